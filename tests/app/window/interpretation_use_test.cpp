#include "app/usecases/clinic.h"
#include "app/usecases/importing.h"
#include "app/usecases/patients.h"
#include "core/export/csv_writer.h"
#include "core/formats/files.h"
#include "tests/app/support/clinic.h"
#include "tests/app/support/driver.h"
#include "tests/support/patients.h"
#include "tests/support/suite.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/table_view.h"

#include <QCheckBox>
#include <QComboBox>
#include <QJsonArray>
#include <QJsonDocument>

namespace mesor::test {
namespace {

const Study fallAfterLunch = withEpisode(dayAndNight({145, 88}, {130, 75}), 13, 14.5, {80, 50});
const Study nightWorker = invent({.awake = {130, 80}, .asleep = {108, 61}, .bedHour = 8, .upHour = 15, .fromHour = 18});

Study undated() {
    return later(invent({}), static_cast<int>((placeholderDay - at(0)) / oneDay));
}

} // namespace

class InterpretationUseTest : public QObject {
    Q_OBJECT

private slots:
    void optionsDescribeThePatientAndChooseTheSpan() {
        const Folder folder;
        const QString file = folder.write("a.csv", dayAndNight({127, 70}, {96, 55}));
        const QJsonObject child =
            cli({"analyze", file, "--json", "--born", "2016-01-15", "--sex", "male", "--height", "140"})
                .lines()
                .value(0);
        QCOMPARE(valueAt(child, "verdict.outcome"), "hypertension");
        QVERIFY(valueAt(child, "percentiles.awake.systolic").toDouble() > 95);
        const auto readingsUsed = [&](const QStringList& options) {
            return valueAt(cli(QStringList{"analyze", file, "--json"} + options).lines().value(0), "periods.all.n")
                .toInt();
        };
        QCOMPARE(readingsUsed({"--from", "2025-03-10T12:00", "--to", "2025-03-10 14:00"}), 4);
        QCOMPARE(readingsUsed({"--from", "22:00", "--to", "02:00"}), 8);
        QCOMPARE(readingsUsed({"--to", "2025-03-10"}), 30);
    }

    void aReadingFromAResetClockIsAStray() {
        const Folder folder;
        const Study study = joined(invent({}), later(studyOf({reading(0.1, 120, 80)}), -55 * 365));
        const QJsonObject result = cli({"analyze", folder.write("a.csv", study), "--json"}).lines().value(0);
        QCOMPARE(valueAt(result, "verdict.outcome"), "normal");
        QCOMPARE(valueAt(result, "readings.set_aside"), 1);
    }

    void theReadingsExportKeepsTheSpanAndTheUnknownZone() {
        Study study = joined(invent({.awake = {160, 100}}), invent({.fromHour = 9 + 7 * 24}));
        for (Reading& each : study.readings)
            each.time.utcOffset = Seconds{0};
        study.origin.zoneUnknown = true;
        const QByteArray csv = writeReadingsCsv(makeCase(study, {.settings = {.span = {.to = at(48)}}}));
        VERIFY_CONTAINS(QString::fromUtf8(csv), "T09:00:00+00:00");
        const StudyFile again = readStudyFile(csv, "a.csv");
        QCOMPARE(again.studies.size(), 1U);
        QCOMPARE(analyze(again.studies[0]).verdict.outcome, Outcome::Hypertensive);
        QVERIFY(again.studies[0].origin.zoneUnknown);
        QVERIFY(!readStudyFile(csv, "a.csv", {.zone = "Europe/Berlin"}).studies[0].origin.zoneUnknown);
    }

    void aMoveToSomeoneTheFileDidNotNameGivesACaution() {
        const Folder folder;
        app::Desk desk(folder.filePath("records.sqlite"));
        const app::IncomingFile file{{"a.csv", "a"}, {.studies = {invent({})}, .patients = {{.code = "A"}}}};
        const db::Id id = app::importStudies(desk, file, {"A"}).at(0).studyId;
        QVERIFY(!cautionsOf(app::openStudy(desk, id).subject).contains("identity-differs"));
        app::moveStudy(desk, id, "B");
        VERIFY_CONTAINS(cautionsOf(app::openStudy(desk, id).subject), "identity-differs");
    }

    void anImpossibleOptionGetsAMessageAndChangesNothing_data() {
        QTest::addColumn<QStringList>("options");
        QTest::addColumn<int>("code");
        QTest::addColumn<QString>("cause");
        const auto add = [](const QString& options, int code, const char* cause) {
            QTest::newRow(qPrintable(options)) << options.split(' ') << code << cause;
        };
        add("--height 1.40", 2, "centimetres");
        add("--height nan", 2, "centimetres");
        add("--office 90/150", 2, "possible pressure");
        add("--guideline aha-2022", 2, "esc|");
        add("--treated --untreated", 2, "exclude");
        add("--from 2025-03-11 --to 2025-03-10", 2, "ends before");
        add("--from 2025-02-30", 2, "takes a time");
        add("--from 2026-01-01", 1, "No reading lies");
        add("--shift 25:00", 2, "under 24 hours");
        add("--date 2190-01-01", 1, "future");
        add("--alert slow-pulse=5", 2, "30 to 70");
    }

    void anImpossibleOptionGetsAMessageAndChangesNothing() {
        QFETCH(QStringList, options);
        QFETCH(int, code);
        QFETCH(QString, cause);
        const Folder folder;
        app::Desk desk(folder.records());
        store(desk, invent({}), "A");
        for (const QStringList& command : {QStringList{"analyze", folder.write("a.csv", invent({}))},
                                           {"edit", "1", "--db", folder.records(), "--medication", "Added"}}) {
            const Finished finished = cli(command + options);
            QCOMPARE(finished.code, code);
            VERIFY_CONTAINS(finished.errors, cause);
            QCOMPARE(finished.output, "");
        }
        QCOMPARE(app::openStudy(desk, 1).revision, 1);
    }

    void anImpossibleBirthDateIsRefused() {
        const Folder folder;
        const QString file = folder.write("a.csv", invent({}));
        QCOMPARE(cli({"import", file, "--db", folder.records(), "--patient", "A"}).code, 0);
        for (const auto& [born, cause] :
             {std::pair{"2025-06-01", "after the study"}, {"1880-01-01", "145 years old"}, {"2190-01-01", "future"}}) {
            VERIFY_CONTAINS(cli({"analyze", file, "--born", born}).errors, cause);
            VERIFY_CONTAINS(cli({"patient", "set", "A", "--db", folder.records(), "--born", born}).errors, cause);
        }
        app::Desk desk(folder.records());
        QVERIFY(!app::patientByCode(desk, "A")->patient.birthDate);
    }

    void findingsAndCautionsReachEveryOutputUnderTheDoctorsOwnWords() {
        const Folder folder;
        const QStringList records{"--db", folder.records()};
        cli(QStringList{"import", folder.write("a.csv", fallAfterLunch), "--patient", "A"} + records);
        QCOMPARE(cli(QStringList{"edit", "1", "--comment", "My words.", "--mesors-text", "hide", "--verdict",
                                 "inconclusive", "--reason", "Cuff too small"} +
                     records)
                     .code,
                 0);
        const auto exported = [&](const char* format) {
            cli(QStringList{"export", "1", "--format", format, "--zone", "Europe/Berlin", "-o",
                            folder.filePath(format)} +
                records);
            return folder.filePath(format);
        };
        const QString gdt =
            QString::fromLatin1(readFile(exported("gdt"))).replace(QRegularExpression(R"(\r\n\d{7})"), " ");
        for (const QString& text : {pdfPages(exported("pdf")).value(0), QString(readFile(exported("fhir"))), gdt,
                                    QString(cli(QStringList{"show", "1"} + records).output)})
            for (const char* part : {"Low readings; inconclusive (doctor's verdict)", "Systolic stayed under 90",
                                     "Sleep is assumed", "Cuff too small", "My words."})
                VERIFY_CONTAINS(text, part);
        VERIFY_CONTAINS(readFile(folder.filePath("fhir")), "\"code\": \"low-readings\"");

        cli(QStringList{"cohort", "-o", folder.filePath("cohort.csv")} + records);
        VERIFY_CONTAINS(readFile(folder.filePath("cohort.csv")), ",1,0,low-readings,sleep-assumed,");
        const QJsonObject shown = cli(QStringList{"show", "1", "--json"} + records).lines().value(0);
        QCOMPARE(valueAt(shown, "verdict.outcome"), "inconclusive");
        QCOMPARE(valueAt(shown, "verdict.computed_outcome"), "hypertension");
        QCOMPARE(valueAt(shown, "findings.0.readings"), (QJsonArray{9, 10, 11}));
        const QJsonObject listed = cli(QStringList{"list", "--json"} + records).lines().value(0);
        QVERIFY(listed["urgent"] == true && listed["outcome"] == "inconclusive" &&
                listed["cautions"] == QJsonArray{"sleep-assumed"});
    }

    void aMadeUpDateIsPrintedAndSentNowhere() {
        const Folder folder;
        app::Desk desk(folder.records());
        store(desk, undated(), "A");
        for (const char* format : {"pdf", "fhir", "gdt"})
            QCOMPARE(
                cli({"export", "1", "--db", folder.records(), "--format", format, "-o", folder.filePath(format)}).code,
                0);
        const QString printed = pdfPages(folder.filePath("pdf")).join(' ');
        VERIFY_CONTAINS(printed, "date of the study is not known");
        for (const QString& text :
             {printed, QString(readFile(folder.filePath("fhir"))), QString(readFile(folder.filePath("gdt"))),
              QString(cli({"list", "--db", folder.records()}).output)})
            QVERIFY(!text.contains(QRegularExpression("2000-01|012000|\\d Jan")));
    }

    void aProvisionalVerdictIsSignedOnlyWithAnAcknowledgementThatIsKept() {
        const Folder folder;
        app::Desk desk(folder.records());
        const db::Id id = store(desk, nightWorker, "A");
        VERIFY_CONTAINS(refusalOf([&] { sign(desk, id); }), "provisional");
        QCOMPARE(cli({"sign", "1", "--db", folder.records(), "--signer", "Test signer", "--acknowledge"}).code, 0);
        QVERIFY(app::signaturesOf(desk, id).at(0).acknowledged == std::vector<std::string>{"sleep-doubtful"});
        VERIFY_CONTAINS(pdfPages(folder.write("r.pdf", reportOf(desk, id))).value(0),
                        "acknowledging: sleep times doubtful");
        VERIFY_CONTAINS(cli({"edit", "1", "--db", folder.records(), "--likely-sleep"}).errors, "--amend");
    }

    void aNurseMayCorrectTimesAndDetailsButNotJudge() {
        const Folder folder;
        app::Desk desk(folder.records());
        const db::Id id = store(desk, invent({}), "A");
        addAccounts(desk);
        desk.signIn("nurse", testPassword);
        change(desk, id, [](Review& review) {
            review.visit = {.heightCm = 170,
                            .indication = Indication::TreatmentCheck,
                            .referrer = "Test practice",
                            .arm = ArmSide::Left,
                            .cuff = CuffSize::Large};
            review.clock.shift = oneHour;
        });
        QCOMPARE(app::openStudy(desk, id).subject.review.visit.cuff, CuffSize::Large);
        VERIFY_CONTAINS(
            refusalOf([&] {
                change(desk, id, [](Review& review) { review.verdict = OwnVerdict{Outcome::Normal, "Why"}; });
            }),
            "not allowed");
        VERIFY_CONTAINS(refusalOf([&] { app::saveClinicAlertLevels(desk, {}); }), "not allowed");
    }

    void theClinicsAlertLevelsGoToNewStudiesOnly() {
        const Folder folder;
        app::Desk desk(folder.records());
        const Study study = dayAndNight({172, 100}, {150, 90});
        const db::Id earlier = store(desk, study, "A");
        QCOMPARE(cli({"alerts", "--db", folder.records(), "--set", "very-high-systolic=170"}).code, 0);
        QVERIFY(app::openStudy(desk, store(desk, study, "B")).subject.urgent());
        QVERIFY(!app::openStudy(desk, earlier).subject.urgent());
    }

    void aFileOfSomeoneElseKeepsItsCautionUntilItIsMovedToThem() {
        const Folder folder;
        app::Desk desk(folder.records());
        app::importStudies(desk, {{"a.csv", "content"}, {.studies = {invent({})}, .patients = {{"B"}}}}, {"A"});
        VERIFY_CONTAINS(cautionsOf(app::openStudy(desk, 1).subject), "identity-differs");
        app::moveStudy(desk, 1, "B");
        QCOMPARE(cautionsOf(app::openStudy(desk, 1).subject), "sleep-assumed");
    }

    void urgentStudiesLeadTheWorklistAndShowTheirReadings() {
        const Folder folder;
        {
            app::Desk desk(folder.records());
            store(desk, fallAfterLunch, "Urgent");
            store(desk, later(invent({}), 3), "Later");
        }
        Driver driver(folder.records());
        QCOMPARE(driver.cell("worklist", 0, 2), "! Low readings\n▲ Hypertension\nSleep times assumed");
        driver.press(Qt::Key_Return);
        driver.click("showReadings");
        QCOMPARE(driver.find<ui::TableView>("readings").currentRow(), 8);
    }

    void oneClickUsesTheLikelySleepAndUndoTakesItBack() {
        const Folder folder;
        Driver driver(folder.records());
        driver.importFile(folder.write("a.csv", nightWorker), "A");
        QCOMPARE(driver.text("outcome"), "Night-time hypertension, sleep assumed (provisional)");
        driver.click("useLikelySleep");
        QCOMPARE(driver.text("outcome"), "Elevated pressure");
        VERIFY_CONTAINS(driver.text("noticeText"), "08:00–15:00, as pulse and pressure suggest");
        driver.trigger("undo");
        driver.inNextDialog([&](QWidget&) {
            driver.type("signer", "Test signer", Qt::Key_Return);
            VERIFY_CONTAINS(driver.text("problem"), "provisional");
            driver.find<QCheckBox>("acknowledge").setChecked(true);
            driver.click("ok");
        });
        driver.trigger("sign");
        QVERIFY(app::openStudy(driver.station().desk(), 1).signing.isSigned);
    }

    void theDateTheClockAndTheSpanAreSetInTheWindow() {
        const Folder folder;
        Driver driver(folder.records());
        driver.importFile(folder.write("a.csv", undated()), "A");
        driver.inNextDialog([&](QWidget&) {
            driver.type("studyDate", "2190-01-01", Qt::Key_Return);
            VERIFY_CONTAINS(driver.text("problem"), "future");
            driver.type("studyDate", "2025-03-10", Qt::Key_Return);
        });
        driver.click("remedyDate");
        driver.inNextDialog([&](QWidget&) {
            driver.find<ui::WallTimeEdit>("trueStart").setWall(at(10));
            driver.click("ok");
        });
        driver.trigger("shiftClock");
        driver.inNextDialog([&](QWidget&) {
            driver.find<ui::WallTimeEdit>("spanTo").setWall(at(8));
            driver.click("ok");
            VERIFY_CONTAINS(driver.text("problem"), "ends before it begins");
            driver.find<ui::WallTimeEdit>("spanTo").setWall(at(20));
            driver.click("ok");
        });
        driver.trigger("span");
        VERIFY_CONTAINS(driver.text("studyFacts"), "2025-03-10 10:00 to 2025-03-10 20:00");
    }

    void aSpaceDoesNotClearTheWarningOnAnOldComment() {
        const Folder folder;
        Driver driver(folder.records());
        driver.importFile(folder.write("a.csv", fallAfterLunch), "A");
        driver.type("conclusion", "As expected.");
        driver.find<ui::TableView>("readings").setCurrentRow(8);
        driver.inNextDialog([&](QWidget&) { driver.type("reason", "Moved", Qt::Key_Return); });
        driver.click("exclude");
        driver.type("conclusion", "As expected. ");
        VERIFY_CONTAINS(driver.text("outdated"), "have changed");
        VERIFY_CONTAINS(refusalOf([&] { sign(driver.station().desk(), 1); }), "have changed");
        driver.click("keepConclusion");
        QVERIFY(!driver.shows("outdated"));
    }

    void aChildGetsAVerdictOnceANurseEntersTheHeight() {
        const Folder folder;
        Driver driver(folder.records());
        driver.importFile(folder.write("a.csv", dayAndNight({127, 70}, {96, 55})), "A");
        cli({"patient", "set", "A", "--db", folder.records(), "--born", "2016-01-15", "--sex", "male"});
        driver.trigger("back");
        driver.press(Qt::Key_Return);
        VERIFY_CONTAINS(driver.text("verdictLines"), "needs the height");
        driver.click("enterDetails");
        driver.type("height", "14");
        VERIFY_CONTAINS(driver.text("visitProblem"), "not a possible height");
        driver.type("height", "140");
        driver.click("confirmSleep");
        driver.trigger("review");
        QCOMPARE(driver.text("outcome"), "Hypertension");
        QVERIFY(!driver.shows("noticeText"));
    }

    void followUpGivesTheSmoothnessIndex() {
        const Folder folder;
        app::Desk desk(folder.records());
        store(desk, dayAndNight({150, 90}, {150, 90}), "A");
        store(desk, later(halfHourly([](double hour) { return Pressure{hour < 12 ? 142.0 : 138.0, 85}; }), 30), "A");
        VERIFY_CONTAINS(cli({"follow-up", "--db", folder.records(), "--patient", "A"}).output, "4.89/–");
        VERIFY_NEAR(valueAt(cli({"follow-up", "--db", folder.records(), "--patient", "A", "--json"}).lines().value(1),
                            "smoothness_index.systolic")
                        .toDouble(),
                    5 / std::sqrt(24.0 / 23), 1e-9);
    }
};

MESOR_SUITE(InterpretationUseTest)

} // namespace mesor::test

#include "interpretation_use_test.moc"
