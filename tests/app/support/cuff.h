#pragma once

#include "tests/app/support/programs.h"

#include <QProcess>

namespace mesor::test {

/// A mesor-cuff that runs for as long as this object lives.
class Cuff {
public:
    explicit Cuff(const QStringList& arguments);
    ~Cuff();

    /// Runs mesor-cli on its port.
    [[nodiscard]] Finished run(const QStringList& arguments) const;
    [[nodiscard]] Finished forPatient(const QString& command, const Folder& folder, const QString& code,
                                      const QStringList& more = {}) const;
    [[nodiscard]] QJsonObject status() const;

    QString port;

private:
    QProcess m_process;
};

} // namespace mesor::test
