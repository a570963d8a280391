#pragma once

namespace mesor::link {

/// mesor-cuff. It returns 0 when it is told to end, 1 if it cannot start, and 2 on wrong usage.
int runCuffProgram(int argc, char** argv);

} // namespace mesor::link
