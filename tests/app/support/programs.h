#pragma once

#include "core/study/study.h"

#include <QJsonObject>
#include <QTemporaryDir>

namespace mesor::test {

struct Finished {
    int code = -1;
    QByteArray output;
    QString errors;

    [[nodiscard]] QList<QJsonObject> lines() const;
};

/// `environment` holds NAME=value settings to add.
Finished runProgram(const QString& program, const QStringList& arguments, const QStringList& environment = {});
Finished cli(const QStringList& arguments, const QStringList& environment = {});
QString builtProgram(const QString& name);

/// The text of each page, as Poppler reads it.
QStringList pdfPages(const QString& path);

/// The value at a dotted path, such as "periods.all.n" or "harmonics.0.a".
QJsonValue valueAt(const QJsonValue& json, const QString& path);

/// Whether this run of the suite keeps its records on the server that MESOR_TEST_POSTGRESQL names.
bool onServer();
/// The address of new, empty records on that server.
QString newServerRecords();

class Folder : public QTemporaryDir {
public:
    QString write(const QString& name, const QByteArray& bytes) const;
    QString write(const QString& name, const Study& study) const;
    /// A file in the folder; or, when the suite is being run on PostgreSQL, a database of its own there.
    [[nodiscard]] QString records() const;

private:
    mutable QString m_records;
};

} // namespace mesor::test
