#include "tests/app/support/cuff.h"

#include "app/usecases/child_process.h"

namespace mesor::test {

Cuff::Cuff(const QStringList& arguments) {
    app::endWithThisProgram(m_process);
    m_process.start(builtProgram("mesor-cuff"), arguments);
    while (!m_process.canReadLine() && m_process.waitForReadyRead(120000)) {
    }
    port = QString::fromLocal8Bit(m_process.readLine()).trimmed();
}

Cuff::~Cuff() {
    m_process.kill();
    m_process.waitForFinished();
}

Finished Cuff::run(const QStringList& arguments) const {
    return cli(arguments + QStringList{"--port", port});
}

Finished Cuff::forPatient(const QString& command, const Folder& folder, const QString& code,
                          const QStringList& more) const {
    return run(QStringList{command, "--db", folder.records(), "--patient", code} + more);
}

QJsonObject Cuff::status() const {
    return run({"identify", "--json"}).lines().value(0);
}

} // namespace mesor::test
