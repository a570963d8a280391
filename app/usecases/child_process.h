#pragma once

class QProcess;

namespace mesor::app {

/// Before the process is started: has it ended when this program ends, even by a crash, where the system can.
void endWithThisProgram(QProcess& process);

} // namespace mesor::app
