#pragma once

namespace mesor::app {

/// Runs `mesor` from start to end: reads the command line, opens the records and runs the window.
int launchWindow(int argc, char** argv);

} // namespace mesor::app
