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

class Folder : public QTemporaryDir {
public:
    QString write(const QString& name, const QByteArray& bytes) const;
    QString write(const QString& name, const Study& study) const;
    [[nodiscard]] QString records() const { return filePath("records.sqlite"); }
};

} // namespace mesor::test
