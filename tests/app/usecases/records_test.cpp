#include "app/usecases/bands.h"
#include "app/usecases/clinic.h"
#include "app/usecases/importing.h"
#include "app/usecases/patients.h"
#include "app/usecases/reviewing.h"
#include "core/export/result_json.h"
#include "core/formats/files.h"
#include "db/edits.h"
#include "tests/app/support/programs.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"

namespace mesor::test {
namespace {

app::IncomingFile incoming(std::vector<Study> studies) {
    return {{"test.csv", QByteArray("as\0received", 11)}, {std::move(studies)}};
}

int rowsIn(app::Desk& desk, const QString& table) {
    return desk.records().query("SELECT COUNT(*) FROM " + table)[0][0].integer();
}

Review fullReview() {
    return {.settings = {publishedGuidelines()[1],
                         3,
                         flatBand({130, 80}, {110, 60}),
                         false,
                         false,
                         {{oneHour, 5 * oneHour}},
                         ValueSource::Replay,
                         true,
                         {},
                         std::nullopt,
                         true},
            .exclusions = {{2, "'; DROP TABLE studies; --"}},
            .diary = {{at(22.5), at(30)}},
            .comments = {{{}, "untimed"}, {at(12), "line\nbreak <b>ü</b>"}},
            .medication = "=1+1",
            .treated = false,
            .officePressure = Pressure{150, 95},
            .conclusion = Conclusion{"own words", "basis", true}};
}

} // namespace

class RecordsTest : public QObject {
    Q_OBJECT

private slots:
    void aStudyAndItsReviewComeBackWhole() {
        const Folder folder;
        Study study = dayAndNight({140.25, 90}, {120, 70});
        study.sleepTimes = {{22 * oneHour, 6 * oneHour}};
        for (Reading& each : study.readings)
            each.time.utcOffset = -5 * oneHour;
        study.readings[3] = {study.readings[3].time, {}, false, "E4", "a remark"};
        db::Id id = 0;
        {
            app::Desk desk(folder.records());
            id = app::importStudies(desk, incoming({study}), {"P'1"}).at(0).studyId;
            app::saveReview(desk, id, app::openStudy(desk, id).revision, fullReview(), "edit");
        }
        app::Desk desk(folder.records());
        const Case subject = app::openStudy(desk, id).subject;
        QVERIFY(subject.study == study);
        QVERIFY(subject.review == fullReview());
        QCOMPARE(subject.patient.code, "P'1");
        QCOMPARE(db::loadSource(desk.records(), id).content, incoming({}).source.content);
        QCOMPARE(desk.records().query("SELECT document FROM results")[0][0].text().toUtf8(), resultJson(subject));
        QCOMPARE(db::editHistory(desk.records(), id).size(), 2U);
    }

    void theSameStudyIsRecognisedFromAnotherFile() {
        const Folder folder;
        app::Desk desk(folder.records());
        Study study = dayAndNight({140, 90}, {120, 70});
        const db::Id id = app::importStudies(desk, incoming({study}), {"A"}).at(0).studyId;
        study.name = "renamed";
        study.readings.push_back(reading(34, {}, {}));
        const app::Imported again = app::importStudies(desk, incoming({study}), {"A"}).at(0);
        QVERIFY(again.alreadyStored);
        QCOMPARE(again.studyId, id);
        QCOMPARE(rowsIn(desk, "studies"), 1);
        QCOMPARE(app::otherOwners(desk, incoming({study}), {"B"}), QStringList{"A"});
    }

    void aFailedImportLeavesNothing() {
        const Folder folder;
        app::Desk desk(folder.records());
        // The second study fails at its very last step.
        desk.records().run("CREATE UNIQUE INDEX one_entry ON audit (action)");
        const app::IncomingFile file = incoming({dayAndNight({140, 90}, {120, 70}), dayAndNight({130, 80}, {110, 60})});
        VERIFY_CONTAINS(refusalOf([&] { app::importStudies(desk, file, {"A", "B"}); }), "Nothing was changed");
        for (const char* table : {"patients", "sources", "studies", "readings", "edits", "results", "audit"})
            QCOMPARE(rowsIn(desk, table), 0);
    }

    void aStaleEditIsRefused() {
        const Folder folder;
        app::Desk desk(folder.records());
        const db::Id id = app::importStudies(desk, incoming({dayAndNight({140, 90}, {120, 70})}), {"A"}).at(0).studyId;
        const int revision = app::openStudy(desk, id).revision;
        app::saveReview(desk, id, revision, {.medication = "first"}, "edit");
        VERIFY_CONTAINS(refusalOf([&] { app::saveReview(desk, id, revision, {.medication = "second"}, "edit"); }),
                        "Someone else");
        QCOMPARE(app::openStudy(desk, id).subject.review.medication, "first");
    }

    void searchIgnoresCaseAndAccentsAndTakesWildcardsAsText() {
        const Folder folder;
        app::Desk desk(folder.records());
        app::savePatient(desk, {.patient = {"A_1", "Prüfling", "Éins"}});
        app::savePatient(desk, {.patient = {"AB1", "100%"}});
        const auto found = [&](const QString& text) { return app::worklist(desk, {.search = text}).size(); };
        QCOMPARE(found("eins, PRUF"), 1U);
        QCOMPARE(found("a_1"), 1U);
        QCOMPARE(found("%"), 1U);
        QCOMPARE(found("a"), 2U);
        VERIFY_CONTAINS(refusalOf([&] { app::savePatient(desk, {.patient = {"AB1"}}); }), "already has this code");
    }

    void aCorrectedBirthDateChangesTheStoredVerdict() {
        const Folder folder;
        app::Desk desk(folder.records());
        app::importStudies(desk, incoming({dayAndNight({140, 90}, {120, 70})}), {"A"});
        QCOMPARE(app::listStudies(desk).at(0).outcome, Outcome::Hypertensive);
        db::StoredPatient stored = app::patientByCode(desk, "A").value();
        stored.patient.birthDate = std::chrono::year{2015} / 1 / 1;
        app::savePatient(desk, stored);
        QCOMPARE(app::listStudies(desk).at(0).outcome, Outcome::NoLimits);
    }

    void aFilesBirthDateFillsInAKnownPatientAndAFutureOneGivesNoVerdict() {
        const Folder folder;
        app::Desk desk(folder.records());
        app::savePatient(desk, {.patient = {"A"}});
        app::IncomingFile file = incoming({dayAndNight({140, 90}, {120, 70})});
        file.content.patients = {{.birthDate = std::chrono::year{2015} / 1 / 1}};
        app::importStudies(desk, file, {"A"});
        QCOMPARE(app::listStudies(desk).at(0).outcome, Outcome::NoLimits);
        QCOMPARE(analyze(file.content.studies[0], {}, {.birthDate = std::chrono::year{2025} / 6 / 1}).verdict.outcome,
                 Outcome::NoLimits);
    }

    void newStudiesTakeTheClinicsLimits() {
        const Folder folder;
        app::Desk desk(folder.records());
        const Guideline own{"clinic:wide", "wide", {{150, 95}, {150, 95}, {140, 90}}};
        app::saveGuideline(desk, own);
        app::saveClinic(desk, {{}, own});
        app::importStudies(desk, incoming({dayAndNight({140, 90}, {120, 70})}), {"A"});
        QCOMPARE(app::listStudies(desk).at(0).outcome, Outcome::Normal);
    }

    // The fixture holds 32 readings of 140/90 and 16 of 120/70, of which the second is excluded.
    void recordsOfVersion1OpenWhole() {
        const Folder folder;
        app::Desk desk(folder.write("old.sqlite", readFile(fixture("records-v1.sqlite"))));
        const Case subject = app::openStudy(desk, 1).subject;
        QVERIFY(subject.study == dayAndNight({140, 90}, {120, 70}));
        QVERIFY(subject.review == fullReview());
        QVERIFY(subject.patient ==
                (Patient{"FIXTURE", "Simulated", "Patient", std::chrono::year{1960} / 12 / 31, Sex::Female}));
        QVERIFY(app::bands(desk) == std::vector{flatBand({130, 80}, {110, 60})});
        QCOMPARE(app::letterhead(desk).name, "Test clinic");
        QCOMPARE(app::listStudies(desk).at(0).valid, 47);
    }
};

MESOR_SUITE(RecordsTest)

} // namespace mesor::test

#include "records_test.moc"
