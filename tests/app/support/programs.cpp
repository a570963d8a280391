#include "tests/app/support/programs.h"

#include "core/export/csv_writer.h"
#include "core/formats/files.h"
#include "core/interpretation/interpret.h"
#include "db/database.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QProcess>
#include <QUrl>
#include <QUuid>

namespace mesor::test {

QList<QJsonObject> Finished::lines() const {
    QList<QJsonObject> objects;
    for (const QByteArray& line : output.split('\n'))
        if (!line.isEmpty()) objects << QJsonDocument::fromJson(line).object();
    return objects;
}

Finished runProgram(const QString& program, const QStringList& arguments, const QStringList& environment) {
    QProcess process;
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    for (const QString& setting : environment)
        variables.insert(setting.section('=', 0, 0), setting.section('=', 1));
    process.setProcessEnvironment(variables);
    process.start(program, arguments);
    process.closeWriteChannel();
    const bool exited = process.waitForFinished(300000) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput(),
            QString::fromUtf8(process.readAllStandardError())};
}

QString builtProgram(const QString& name) {
    return MESOR_PROGRAMS "/" + name;
}

Finished cli(const QStringList& arguments, const QStringList& environment) {
    return runProgram(builtProgram("mesor-cli"), arguments, environment);
}

QStringList pdfPages(const QString& path) {
    QStringList pages = QString::fromUtf8(runProgram("pdftotext", {"-layout", path, "-"}).output).split('\f');
    pages.removeLast();
    for (QString& page : pages)
        page = page.normalized(QString::NormalizationForm_KC).simplified();
    return pages;
}

QJsonValue valueAt(const QJsonValue& json, const QString& path) {
    QJsonValue value = json;
    for (const QString& step : path.split('.'))
        value = value.isArray() ? value[step.toInt()] : value[step];
    return value;
}

QString Folder::write(const QString& name, const QByteArray& bytes) const {
    writeFile(filePath(name), bytes);
    return filePath(name);
}

QString Folder::write(const QString& name, const Study& study) const {
    return write(name, writeReadingsCsv(makeCase(study)));
}

bool onServer() {
    return qEnvironmentVariableIsSet("MESOR_TEST_ON_SERVER");
}

QString newServerRecords() {
    QUrl address(qEnvironmentVariable("MESOR_TEST_POSTGRESQL"));
    const QString name = "mesor_test_" + QUuid::createUuid().toString(QUuid::Id128);
    db::Database(address.toString()).run("CREATE DATABASE " + name);
    address.setPath('/' + name);
    return address.toString();
}

QString Folder::records() const {
    if (m_records.isEmpty()) m_records = onServer() ? newServerRecords() : filePath("records.sqlite");
    return m_records;
}

} // namespace mesor::test
