#pragma once

class QProcess;

namespace mesor::app {

/// Makes the process end when this program ends, even by a crash, on systems that can do so. Call it before the process
/// is started.
void endWithThisProgram(QProcess& process);

} // namespace mesor::app
