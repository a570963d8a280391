#include "app/usecases/cuff_profiles.h"
#include "app/usecases/reviewing.h"
#include "core/formats/files.h"
#include "tests/app/support/clinic.h"
#include "tests/app/support/cuff.h"
#include "tests/app/support/driver.h"
#include "tests/app/support/programs.h"
#include "tests/app/support/recordings.h"
#include "tests/support/suite.h"

#include <QComboBox>

namespace mesor::test {

class CuffBenchTest : public QObject {
    Q_OBJECT

    static QJsonObject validated(const QStringList& arguments) {
        return cli(QStringList{"validate", "--json"} + arguments).lines().value(0);
    }

private slots:
    void aProfileTakesOutWhatTheReferencesSayIsTheCuffsError() {
        const Folder folder;
        writeRecordings(folder, 12);
        const QString profile = folder.filePath("profile.json"), pdf = folder.filePath("check.pdf");
        QVERIFY(validated({folder.path()})["within_5_and_8"] == false);
        const QJsonObject fitted = validated({folder.path(), "--fit", profile, "--model", "<b>M</b>", "-o", pdf});
        QVERIFY(fitted["within_5_and_8"] == true && fitted["answered"] == 12 && fitted["cross_validated"] == true);
        VERIFY_NEAR(valueAt(validated({folder.path(), "--profile", profile}), "systolic.mean").toDouble(9), 0, 1e-6);
        VERIFY_CONTAINS(pdfPages(pdf).at(0), "<b>M</b>");
        folder.write("reference.csv", QByteArray("file,systolic,diastolic\n0.csv,120,80\nmissing.csv,120,80\n"));
        QVERIFY(validated({folder.path()})["answered"] == 1);
        VERIFY_CONTAINS(cli({"validate", folder.path(), "--fit", folder.filePath("none.json")}).errors, "too few");
        QVERIFY(!QFile::exists(folder.filePath("none.json")));
    }

    void aKeptProfileGoesWithLaterDownloadsOfItsModelAndADoctorCanChooseAValue() {
        const Folder folder;
        const Cuff cuff({"--worn", "--repeats"});
        app::Desk desk(folder.records());
        const CuffProfile profile{cuff.status()["model"].toString().toStdString(), 3, -2, 30, 10};
        app::keepProfile(desk, profile);
        QCOMPARE(cuff.forPatient("download", folder, "P1").code, 0);
        app::removeProfile(desk, qs(profile.model));
        QVERIFY(app::openStudy(desk, 1).subject.study.origin.profile == profile);
        QCOMPARE(cli({"edit", "1", "--db", folder.records(), "--count", "2=unit"}).code, 0);
        QVERIFY(!app::openStudy(desk, 1).subject.analysis.readings.at(1).fromReplay);
        QVERIFY(validated({"--db", folder.records(), "--model", qs(profile.model)})["within_5_and_8"] == true);
        addAccounts(desk);
        desk.signIn("nurse", testPassword);
        QVERIFY_THROWS_EXCEPTION(app::NotAllowed, app::keepProfile(desk, profile));
    }

    void thePageChecksFitsAndKeeps() {
        const Folder folder;
        writeRecordings(folder, 12);
        Driver driver(folder.records());
        driver.trigger("bench");
        driver.chooseFile(folder.path());
        driver.click("benchFolder");
        VERIFY_CONTAINS(driver.text("benchHeadline"), "Not within");
        driver.click("fitProfile");
        VERIFY_CONTAINS(driver.text("benchHeadline"), "Within");
        driver.inNextDialog([&](QWidget&) {
            driver.find<QComboBox>("model").setCurrentText("M-1");
            driver.click("ok");
        });
        driver.click("keepProfile");
        QCOMPARE(app::cuffProfiles(driver.station().desk()).at(0).model, "M-1");
    }

    // A rig is held out by centring the default on the other rigs, each of which counts once.
    void realRigs() {
        NEEDS_REFERENCE_DATA();
        const QString traces = referenceData("cuff-traces");
        const std::map<QString, QJsonObject> rigs{{"A-1", validated({traces, "--rig", "A-1"})},
                                                  {"A-2", validated({traces, "--rig", "A-2"})},
                                                  {"B", validated({traces, "--rig", "B"})},
                                                  {"Vernier", validated({referenceData("cuff-traces-vernier")})}};
        const Folder folder;
        const QJsonObject fitted = validated({traces, "--rig", "A-1", "--fit", folder.filePath("profile.json")});
        for (const QString pressure : {"systolic", "diastolic"}) {
            const auto figure = [&](const QJsonObject& json, const char* name) {
                return valueAt(json, pressure + '.' + name).toDouble(NAN);
            };
            double sum = 0;
            for (const auto& [rig, json] : rigs)
                sum += figure(json, "mean");
            for (const auto& [rig, json] : rigs) {
                const double mean = figure(json, "mean"), heldOut = mean - (sum - mean) / 3;
                qInfo("%s %s: mean %+.1f, held out %+.1f, SD %.1f", qPrintable(rig), qPrintable(pressure), mean,
                      heldOut, figure(json, "sd"));
                QVERIFY(json["answered"] == json["n"] && std::abs(heldOut) <= 10 && figure(json, "sd") <= 8);
            }
            QVERIFY(std::abs(figure(fitted, "mean")) <= 2 && figure(fitted, "sd") <= 5);
        }
    }

    void lateWavesWithKnownRatios() {
        NEEDS_REFERENCE_DATA();
        const QByteArrayList rows =
            readFile(referenceData("late-peak-waves/reference.csv")).trimmed().split('\n').mid(1);
        QCOMPARE(rows.size(), 6);
        for (const QByteArray& row : rows) {
            const double ratio = row.split(',').at(1).trimmed().toDouble();
            VERIFY_NEAR(
                valueAt(
                    cli({"replay", "--json", referenceData("late-peak-waves/" + row.split(',').at(0))}).lines().at(0),
                    "augmentation.ratio_percent")
                    .toDouble(),
                ratio, ratio / 10);
        }
    }

    void aResultNeverReplacesTheRecordingsOrTheirReferences() {
        const Folder folder;
        writeRecordings(folder, 12);
        for (const char* option : {"--fit", "-o"})
            VERIFY_CONTAINS(cli({"validate", folder.path(), option, folder.filePath("reference.csv")}).errors,
                            "was not replaced");
        QVERIFY(validated({folder.path()})["answered"] == 12);
    }

    void theHoldStaysWithTheIndexThroughATable() {
        const Folder folder;
        const QString day = folder.filePath("day.mesor"), table = folder.filePath("day.csv");
        QCOMPARE(cli({"simulate", "--hold", "above-systolic", "-o", day}).code, 0);
        QCOMPARE(cli({"import", day, "--patient", "A", "--db", folder.records()}).code, 0);
        QCOMPARE(cli({"export", "1", "--format", "csv", "-o", table, "--db", folder.records()}).code, 0);
        QVERIFY(analyze(app::readIncoming(table).content.studies.at(0)).augmentationHold == Hold::AboveSystolic);
    }
};

MESOR_SUITE(CuffBenchTest)

} // namespace mesor::test

#include "cuff_bench_test.moc"
