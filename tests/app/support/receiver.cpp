#include "tests/app/support/receiver.h"

#include "core/formats/files.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace mesor::test {

Receiver::Receiver(QString scheme) : m_scheme(std::move(scheme)) {
    if (m_scheme.endsWith('s'))
        runProgram("openssl", {"req", "-x509", "-newkey", "rsa:2048", "-nodes", "-days", "2", "-subj", "/CN=127.0.0.1",
                               "-addext", "subjectAltName=IP:127.0.0.1", "-keyout", m_folder.filePath("key"), "-out",
                               m_folder.filePath("certificate")});
    behave("accept");
    m_folder.write("received", QByteArray("\n"));
    comeUp();
}

Receiver::~Receiver() {
    goDown();
}

void Receiver::comeUp() {
    if (m_process.state() != QProcess::NotRunning) return;
    QStringList arguments{MESOR_RECEIVER, m_scheme.startsWith("mllp") ? "mllp" : "fhir", m_folder.path(),
                          QString::number(m_port)};
    if (m_scheme.endsWith('s')) arguments << m_folder.filePath("certificate") << m_folder.filePath("key");
    // Debian's own Python is the one that sees python3-hl7.
    m_process.start("/usr/bin/python3", arguments);
    while (!m_process.canReadLine())
        if (!m_process.waitForReadyRead())
            qFatal("The receiver did not start: %s", m_process.readAllStandardError().constData());
    m_port = m_process.readLine().trimmed().toInt();
}

void Receiver::goDown() {
    m_process.kill();
    m_process.waitForFinished();
}

Destination Receiver::destination() const {
    const bool fhir = m_scheme.startsWith("http");
    return {.address = QString("%1://127.0.0.1:%2%3").arg(m_scheme, QString::number(m_port), fhir ? "/fhir" : ""),
            .patientSystem = fhir ? "urn:oid:2.999.1" : "",
            .token = fhir ? "secret-of-the-test" : "",
            .certificates =
                m_scheme.endsWith('s') ? QString::fromLatin1(readFile(m_folder.filePath("certificate"))) : QString()};
}

void Receiver::behave(const QByteArray& how) const {
    m_folder.write("behaviour", how);
}

QList<QJsonObject> Receiver::received() const {
    return Finished{.output = readFile(m_folder.filePath("received"))}.lines();
}

QList<QJsonObject> Receiver::stored(const QString& type) const {
    QList<QJsonObject> found;
    for (const auto& each : QJsonDocument::fromJson(readFile(m_folder.filePath("store"))).array())
        if (each.toObject().value("resourceType") == type) found << each.toObject();
    return found;
}

} // namespace mesor::test
