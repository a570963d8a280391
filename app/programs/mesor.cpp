#include "app/window/launch.h"

int main(int argc, char** argv) {
    return mesor::app::launchWindow(argc, argv);
}
