#pragma once

namespace mesor::app {

/// The whole program: reads the command line, opens the records and runs the window.
int launchWindow(int argc, char** argv);

} // namespace mesor::app
