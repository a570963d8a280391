#include "core/formats/files.h"
#include "core/import/band_file.h"
#include "tests/app/support/programs.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace mesor::test {
namespace {

const QStringList studyFiles{"hypnos.csv",        "mobilograph-1.csv", "mobilograph-2.csv",
                             "mobilograph-3.csv", "mobilograph-4.csv", "seven-days.csv"};

QList<QMap<QString, QString>> tableIn(const QString& name) {
    const QStringList lines =
        QString::fromUtf8(readFile(referenceData("studies/" + name))).remove('\r').split('\n', Qt::SkipEmptyParts);
    const QStringList header = lines[0].split(',');
    QList<QMap<QString, QString>> rows;
    for (const QString& line : lines.mid(1)) {
        QMap<QString, QString>& row = rows.emplace_back();
        for (int i = 0; i < header.size(); ++i)
            row[header[i]] = line.section(',', i, i);
    }
    return rows;
}

// The reference script needs a study name and a wake flag on every row.
QByteArray forTheScript(const QString& name) {
    QString text = "study,time,systolic,diastolic,pulse,awake\n";
    for (const QMap<QString, QString>& row : tableIn(name)) {
        const int hour = row["time"].mid(11, 2).toInt();
        text +=
            QStringList{row.value("study", name), row["time"],  row["systolic"],
                        row["diastolic"],         row["pulse"], row.value("awake", hour >= 7 && hour < 23 ? "1" : "0")}
                .join(',') +
            '\n';
    }
    return text.toUtf8();
}

// The first place where `actual` lacks or contradicts what `expected` holds, or an empty string.
QString difference(const QJsonValue& actual, const QJsonValue& expected, const QString& path) {
    QStringList found;
    for (const QString& key : expected.toObject().keys())
        found << difference(actual[key], expected[key], path + '.' + key);
    for (int i = 0; i < expected.toArray().size(); ++i)
        found << difference(actual[i], expected[i], path + '.' + QString::number(i));
    // The script samples the day every half minute.
    const double tolerance = path.endsWith("hours") ? 0.02 : path.endsWith("area_mmhg_h") ? 1e-3 : 1e-8;
    if (expected.isDouble() ? !actual.isDouble() || std::abs(actual.toDouble() - expected.toDouble()) > tolerance
                            : !expected.isObject() && !expected.isArray() && actual != expected)
        found << path + ": " + actual.toVariant().toString() + " against " + expected.toVariant().toString();
    found.removeAll(QString());
    return found.value(0);
}

QMap<QString, QJsonObject> hypnosResults(const QStringList& options) {
    QMap<QString, QJsonObject> results;
    for (const QJsonObject& line :
         cli(QStringList{"analyze", "--json", referenceData("studies/hypnos.csv")} + options).lines())
        results[line["study"].toString()] = line;
    return results;
}

} // namespace

class RealStudiesTest : public QObject {
    Q_OBJECT

private slots:
    void init() { NEEDS_REFERENCE_DATA(); }

    void figuresAgreeWithTheReferenceScript() {
        if (runProgram("/usr/bin/python3", {"-c", "import numpy"}).code != 0) QSKIP("python3-numpy is not installed");
        const Folder folder;
        Band band = flatBand({135, 72}, {122, 64});
        for (BandRow& row : band.rows)
            row.upper.systolic += row.hour / 2;
        const QString bandFile = folder.write("band.csv", writeBandFile(band));
        for (const QString& name : studyFiles) {
            const QList<QJsonObject> expected =
                runProgram("/usr/bin/python3",
                           {referenceData("../tools/reference.py"), folder.write(name, forTheScript(name)), bandFile})
                    .lines();
            const QList<QJsonObject> actual =
                cli({"analyze", "--json", "--band", bandFile, referenceData("studies/" + name)}).lines();
            QVERIFY(!expected.isEmpty());
            QCOMPARE(actual.size(), expected.size());
            for (int i = 0; i < expected.size(); ++i)
                QCOMPARE(difference(actual[i], expected[i], name), "");
        }
    }

    void meansAndSpreadsAgreeWithRsBp() {
        const QMap<QString, QJsonObject> results = hypnosResults({});
        for (const QMap<QString, QString>& row : tableIn("hypnos-by-r-bp.csv")) {
            // That package also drops a diastolic under 40, which these two studies have.
            if (row["study"].startsWith("70424")) continue;
            for (const auto& [ours, theirs] : {std::pair{"all", "_all"}, {"awake", "_wake"}, {"asleep", "_sleep"}}) {
                const QJsonValue period = results[row["study"]]["periods"].toObject()[ours];
                QCOMPARE(period["n"].toInt(), row[QString("N") + theirs].toInt());
                for (const auto& [quantity, code] : {std::pair{"systolic", QString("SBP")}, {"diastolic", "DBP"}}) {
                    VERIFY_NEAR(period[quantity]["mean"].toDouble(), row[code + "_mean" + theirs].toDouble(), 1e-6);
                    VERIFY_NEAR(period[quantity]["sd"].toDouble(), row["SD_" + code + theirs].toDouble(), 1e-6);
                    VERIFY_NEAR(period[quantity]["cv_percent"].toDouble(), row["CV_" + code + theirs].toDouble(), 1e-6);
                }
            }
        }
    }

    void fitsAgreeWithRsCosinor() {
        const QMap<QString, QJsonObject> results = hypnosResults({"--harmonics", "1"});
        for (const QMap<QString, QString>& row : tableIn("hypnos-by-r-cosinor.csv"))
            for (const auto& [ours, theirs] : {std::pair{"n", "n"},
                                               {"mesor", "mesor"},
                                               {"harmonics.0.amplitude", "amplitude"},
                                               {"harmonics.0.peak_h", "peak_clock_h"},
                                               {"r_squared", "R2"},
                                               {"p_no_rhythm", "p_zero_amp"}})
                VERIFY_NEAR(valueAt(results[row["study"]], "circadian." + row["var"] + '.' + ours).toDouble(),
                            row[theirs].toDouble(), 1e-8);
    }

    void ordinaryStudiesStayQuiet() {
        const Folder folder;
        int urgent = 0, doubtful = 0;
        for (const QString& name : studyFiles) {
            const QString path = referenceData("studies/" + name);
            for (const QJsonObject& study : cli({"analyze", "--json", path}).lines())
                urgent += study["urgent"].toBool() ? 1 : 0;
            const QStringList withoutFlags = name == "hypnos.csv" ? QStringList{"--column", "awake="} : QStringList();
            doubtful += static_cast<int>(
                cli(QStringList{"analyze", "--json", path} + withoutFlags).output.count("sleep-doubtful"));
        }
        QVERIFY(urgent <= 1);
        QVERIFY(doubtful <= 2);
    }

    void theInventedCasesComeOutRight() {
        const Finished checked = runProgram("/usr/bin/python3", {referenceData("../tools/check_cases.py"),
                                                                 referenceData("cases"), builtProgram("mesor-cli")});
        QVERIFY2(checked.code == 0, checked.output.constData());
    }

    void everyStudyReachesTheRecordsAndAPdf() {
        const Folder folder;
        for (const QString& name : studyFiles)
            QCOMPARE(
                cli({"import", referenceData("studies/" + name), "--db", folder.records(), "--patient", name}).code, 0);
        const QList<QJsonObject> listed = cli({"list", "--json", "--db", folder.records()}).lines();
        QCOMPARE(listed.size(), 15);
        for (const QJsonObject& entry : listed) {
            const QString id = QString::number(entry["id"].toInt()), pdf = folder.filePath(id + ".pdf");
            QCOMPARE(cli({"export", id, "--db", folder.records(), "--format", "pdf", "-o", pdf}).code, 0);
            const QJsonObject shown = cli({"show", id, "--json", "--db", folder.records()}).lines().value(0);
            const QStringList pages = pdfPages(pdf);
            VERIFY_CONTAINS(pages.value(1),
                            QString::number(valueAt(shown, "periods.all.systolic.mean").toDouble(), 'f', 1));
            VERIFY_CONTAINS(pages.value(0), "M1");
        }
    }
};

MESOR_SUITE(RealStudiesTest)

} // namespace mesor::test

#include "real_studies_test.moc"
