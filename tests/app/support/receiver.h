#pragma once

#include "core/clinic/delivery.h"
#include "tests/app/support/programs.h"

#include <QProcess>

namespace mesor::test {

/// A hospital's receiver on loopback, which runs for as long as this object lives. receiver.py has its behaviours.
class Receiver {
public:
    /// The scheme is mllp, mllps, http or https. With TLS, it gets a new certificate.
    explicit Receiver(QString scheme = "mllp");
    ~Receiver();

    /// With the right token and certificate.
    [[nodiscard]] Destination destination() const;
    void behave(const QByteArray& how) const;
    void goDown();
    void comeUp();
    [[nodiscard]] QList<QJsonObject> received() const;
    /// The FHIR server's resources of this type.
    [[nodiscard]] QList<QJsonObject> stored(const QString& type) const;

private:
    QString m_scheme;
    Folder m_folder;
    int m_port = 0;
    QProcess m_process;
};

} // namespace mesor::test
