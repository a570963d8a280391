#include "devicelink/virtual/cuff_program.h"

int main(int argc, char** argv) {
    return mesor::link::runCuffProgram(argc, argv);
}
