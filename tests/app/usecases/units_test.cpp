#include "app/usecases/checking.h"
#include "app/usecases/documents.h"
#include "app/usecases/downloading.h"
#include "app/usecases/known_units.h"
#include "app/usecases/preparing.h"
#include "app/usecases/updating.h"
#include "core/export/unit_json.h"
#include "core/wording/known_unit_words.h"
#include "tests/app/support/clinic.h"
#include "tests/devicelink/smp/smp_bench.h"
#include "tests/support/suite.h"

namespace mesor::test {

namespace {

const app::AtTheBench withTrueGauge{[](const LiveCuff&) { return true; },
                                    [](const LiveCuff& live) { return live.simulatedGaugeMmHg; }};

UnitCheck wholeCheck(app::Desk& desk, SmpBench& bench) {
    bench.options.timeScale = 100;
    bench.start();
    app::UnitSession unit({bench.unit->path()}, bench.log);
    UnitCheck check = app::beginCheck(desk, unit, "<b>Gauge</b> 7");
    while (app::hasStepsLeft(check))
        app::takeNextStep(unit, check, withTrueGauge);
    app::keepCheck(desk, unit.key(), check);
    return check;
}

} // namespace

class UnitsTest : public QObject {
    Q_OBJECT

private slots:
    void aUnitIsFollowedOutAndBackAndATechnicianSeesNoPatient() {
        const Folder folder;
        Seconds ahead{0};
        app::Desk desk(folder.records(), [&] { return app::Desk::systemTime() + ahead; });
        addAccounts(desk);
        desk.signIn("nurse", testPassword);
        SmpBench bench;
        bench.start();
        app::UnitSession unit({bench.unit->path()}, bench.log);
        app::prepareUnit(desk, unit, {"Secret-7", {.dayMinutes = 60, .nightMinutes = 60, .hours = 4}});
        VERIFY_CONTAINS(unitJson(app::listUnits(desk).at(0)), R"("patient":"Secret-7")");
        QVERIFY(app::listUnits(desk).at(0).marks.empty());
        ahead = 7 * oneHour;
        desk.signIn("technician", testPassword);
        const KnownUnit out = app::listUnits(desk).at(0);
        QVERIFY(out.has(UnitMark::Overdue) && out.out.value().dueBack && !out.out->patient);
        QVERIFY(!wording::asPlainText(wording::historyTable(app::unitHistory(desk, unit.key()))).contains("Secret"));

        desk.signIn("nurse", testPassword);
        QVERIFY(bench.unit->wear());
        unit.refresh();
        app::downloadStudy(desk, unit, {"Secret-7"});
        // Four hourly attempts, of which the second leaks.
        const KnownUnit back = app::listUnits(desk).at(0);
        QVERIFY(!back.out && back.total().successPercent() == 75 && back.total().leaks == 1);
        const UnitEvent latest = app::unitHistory(desk, unit.key()).at(0);
        QVERIFY(latest.kind == UnitEventKind::Downloaded && latest.by == "nurse" && latest.patientCode == "Secret-7");
        ahead = 367 * oneDay;
        VERIFY_CONTAINS(app::warningBeforeFitting(desk, unit), "has been due since");
    }

    void oneRestlessPatientMarksNoUnit() {
        const Tally good{50, 2}, poor{50, 15};
        std::vector<KnownUnit> units{{.key = "a", .model = "M", .firmware = "1.10.0", .recent = {good, good, good}},
                                     {.key = "b", .model = "M", .firmware = "1.9.0", .recent = {poor, good, good}},
                                     {.key = "c", .model = "N", .firmware = "1.0.0", .recent = {poor, poor, good}}};
        markUnits(units, {}, {});
        QVERIFY(units[0].key == "c" && units[0].marks == std::vector{UnitMark::FailsOften});
        QVERIFY(units[1].key == "b" && units[1].marks == std::vector{UnitMark::BehindOnFirmware});
        QVERIFY(units[2].marks.empty());
    }

    void aCheckFindsTheSensorsErrorAndTheLeak() {
        const Folder folder;
        app::Desk desk(folder.records());
        SmpBench bench;
        bench.options.faults.sensorErrorPercent = 2;
        bench.options.faults.leakMmHgPerMin = 4;
        const UnitCheck check = wholeCheck(desk, bench);
        for (const CheckPoint& point : check.points)
            VERIFY_NEAR(point.errorMmHg(), 0.02 * point.gaugeMmHg, 0.5);
        VERIFY_NEAR(check.leakMmHgPerMin, 4, 0.5);
        QVERIFY(check.failed() && app::listUnits(desk).at(0).lastCheck == check);
        const QString page = pdfPages(folder.write("r.pdf", app::checkRecord(desk, "SIM-000001").pdf)).value(0);
        QVERIFY2(page.contains("Check failed") && page.contains("<b>Gauge</b> 7") && page.contains("Simulated"),
                 qPrintable(page));

        app::saveCheckLimits(desk, {6, 6, 24});
        QVERIFY(app::listUnits(desk).at(0).has(UnitMark::CheckFailed));
        QVERIFY(wholeCheck(desk, bench).passed());
        QCOMPARE(toQt(app::listUnits(desk).at(0).checkDue).date(), toQt(desk.wallClock()).date().addYears(2));
    }

    void aCheckOnAnArmOrWithoutTheFirmwareIsRefusedAndNotKept() {
        const Folder folder;
        app::Desk desk(folder.records());
        SmpBench onArm, released;
        onArm.options.faults.onArm = true;
        released.options.firstProtocol = true;
        VERIFY_CONTAINS(refusalOf([&] { wholeCheck(desk, onArm); }), "felt a pulse");
        VERIFY_CONTAINS(refusalOf([&] { wholeCheck(desk, released); }), "cannot hold a pressure");
        QVERIFY(!app::listUnits(desk).at(0).lastCheck);
        app::noteCheckElsewhere(desk, "SIM-000001", {2020, 2, 29}, "The maker", true);
        QCOMPARE(app::listUnits(desk).at(0).checkDue, wallTime(2021, 2, 28, 0));
    }

    void anOpenUpdateIsSettledWhenTheUnitIsNextSeen() {
        const Folder folder;
        app::Desk desk(folder.records());
        SmpBench bench;
        bench.start();
        app::UnitSession unit({bench.unit->path()}, bench.log, [&](const QString&, const auto& step) {
            step({.isCancelled = [&] { return bench.log.text().contains("Restart: done"); }});
        });
        const link::FirmwareImage image = bench.image("1.1.0");
        QCOMPARE(app::installFirmware(&desk, unit, image, app::planUpdate(&desk, unit, image)).outcome,
                 UpdateOutcome::NotKnown);
        VERIFY_CONTAINS(unitJson(app::listUnits(desk).at(0)), R"("firmware":null)");
        const auto seen = [&] {
            app::noteUnit(desk, app::UnitSession({bench.unit->path()}, bench.log));
            return app::listUnits(desk).at(0).lastUpdate.value().outcome;
        };
        QTRY_COMPARE(seen(), UpdateOutcome::OnTrial);
        bench.unit->switchOffAndOn();
        QTRY_VERIFY(!bench.unit->truth().onTrial);
        QCOMPARE(seen(), UpdateOutcome::WentBack);
    }

    void aUnitLeftInRecoveryIsMarkedAndItsUpdateIsNotGivenToTheNextOnItsCable() {
        const Folder folder;
        app::Desk desk(folder.records());
        SmpBench bench;
        const link::FirmwareImage image = bench.image("1.1.0");
        const auto plugIn = [&](int seed, BootMode mode, const link::PublicKey& key) {
            bench.options.seed = seed;
            bench.options.boot = mode;
            bench.options.key = key;
            bench.start();
            return app::UnitSession({bench.unit->path()}, bench.log);
        };
        app::UnitSession unit = plugIn(1, BootMode::Swap, bench.key.publicKey());
        app::prepareUnit(desk, unit, {"A"});
        unit = plugIn(1, BootMode::Recovery, link::SigningKey().publicKey());
        const UpdateTerms terms = app::planUpdate(&desk, unit, image);
        VERIFY_CONTAINS(app::warningBeforeRecovery(desk, unit, image), "not been downloaded");
        QCOMPARE(app::installFirmware(&desk, unit, image, terms).outcome, UpdateOutcome::NotKnown);
        const std::string nameless = unit.key();

        unit = plugIn(2, BootMode::Swap, bench.key.publicKey());
        app::installFirmware(&desk, unit, image, app::planUpdate(&desk, unit, image));
        const KnownUnit first = app::openUnit(desk, "SIM-000001");
        QVERIFY(first.has(UnitMark::InRecovery) && first.runningFirmware().empty());
        QVERIFY(app::openUnit(desk, nameless).has(UnitMark::UpdateOpen));
        QCOMPARE(app::unitHistory(desk, "SIM-000002").size(), 2U);
    }

    void aCheckThatIsBrokenOffByATypoEmptiesTheCuff() {
        const Folder folder;
        app::Desk desk(folder.records());
        SmpBench bench;
        bench.options.timeScale = 100;
        bench.start();
        app::UnitSession unit({bench.unit->path()}, bench.log);
        UnitCheck check = app::beginCheck(desk, unit, "Gauge");
        const app::AtTheBench mistyping{withTrueGauge.watch,
                                        [](const LiveCuff&) -> std::optional<double> { refuse("typo"); }};
        QCOMPARE(refusalOf([&] { app::takeNextStep(unit, check, mistyping); }), "typo");
        app::takeNextStep(unit, check, withTrueGauge);
        QCOMPARE(check.points.size(), 1U);
    }

    void aReadingCanBeReplayedAsSoonAsItsSignalsHaveCome() {
        const Folder folder;
        app::Desk desk(folder.records());
        SmpBench bench(true);
        bench.start();
        app::UnitSession unit({bench.unit->path()}, bench.log);
        const db::Id study = app::downloadReadings(desk, unit, {"A"}).studyId;
        unit.setRunner([&](const QString&, const auto& step) {
            step({.isCancelled = [&] { return bench.log.text().count("hash is right") >= 2; }});
        });
        QVERIFY_THROWS_EXCEPTION(Cancelled, app::downloadSignals(desk, unit));
        int arrived = 0;
        for (std::size_t position = 0; position < 4; ++position)
            arrived += app::signalsSoFar(desk, study, position).isEmpty() ? 0 : 1;
        QCOMPARE(arrived, 1);
        app::doWithoutSignals(desk, study);
    }
};

MESOR_SUITE(UnitsTest)

} // namespace mesor::test

#include "units_test.moc"
