#include "app/cli/commands.h"

int main(int argc, char** argv) {
    return mesor::cli::run(argc, argv);
}
