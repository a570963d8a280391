#include "app/usecases/cuff_profiles.h"
#include "app/usecases/documents.h"
#include "app/usecases/downloading.h"
#include "app/usecases/exporting.h"
#include "app/usecases/inbox.h"
#include "app/usecases/known_units.h"
#include "app/usecases/maintenance.h"
#include "app/usecases/orders.h"
#include "app/usecases/outbox.h"
#include "app/usecases/outgoing.h"
#include "app/usecases/patients.h"
#include "app/usecases/practice.h"
#include "app/usecases/preparing.h"
#include "core/formats/files.h"
#include "core/formats/sha256.h"
#include "core/wording/conclusion.h"
#include "core/wording/own_words.h"
#include "tests/app/support/clinic.h"
#include "tests/support/patients.h"
#include "tests/support/suite.h"

#include <QJsonDocument>

namespace mesor::test {
namespace {

// The fixture was made by Mesor 0.1 from simulated days. It signed the first two: 78/46 awake as "within the limits",
// and 16 readings that are each there twice as "hypertension".
enum : db::Id { Low = 1, Twice, OwnText, Utc, Undated, Sixteen, Stray };

QString oldRecords(const Folder& folder) {
    return folder.write("old.sqlite", readFile(fixture("records-v4-patients.sqlite")));
}

} // namespace

class UpgradeTest : public QObject {
    Q_OBJECT

private slots:
    void signedStudiesKeepTheirResultAndPdf() {
        const Folder folder;
        const QString path = oldRecords(folder);
        const QString signedResults =
            "SELECT outcome, valid, document FROM results WHERE study_id <= 2 ORDER BY study_id";
        const std::vector<db::Row> before = db::Database(path).query(signedResults);
        const QString hash =
            db::Database(path).query("SELECT pdf_sha256 FROM signatures WHERE study_id = 2").at(0)[0].text();

        app::Desk desk(path);
        QCOMPARE(app::checkRecords(desk), QStringList());
        const std::vector<db::Row> after = desk.records().query(signedResults);
        for (std::size_t i = 0; i < before.size(); ++i)
            for (std::size_t column = 0; column < 3; ++column)
                QCOMPARE(after.at(i)[column].text(), before[i][column].text());
        QCOMPARE(sha256Text(reportOf(desk, Twice)), hash);

        const app::OpenedStudy twice = app::openStudy(desk, Twice);
        QVERIFY(twice.signing.isSigned && !twice.signing.engineDiffers);
        QCOMPARE(twice.subject.analysis.counts.valid, 32);
        QCOMPARE(twice.signing.headlineToday, "Inconclusive, points to hypertension");
        QCOMPARE(app::openStudy(desk, Low).signing.headlineToday, "Very low pressure");
    }

    void anExportOfASignedStudyHasOnlyTheWordsThatWereSigned() {
        const Folder folder;
        app::Desk desk(oldRecords(folder));
        app::exportStudy(desk, Low, "fhir", folder.filePath("low.json"), {.zone = QTimeZone::utc()});
        const QJsonValue report =
            valueAt(QJsonDocument::fromJson(readFile(folder.filePath("low.json"))).object(), "entry.1.resource");
        QCOMPARE(report["status"], "final");
        VERIFY_CONTAINS(report["conclusion"].toString(), "Ambulatory pressure is within the limits");
        QVERIFY(!report["conclusion"].toString().contains("Very low"));
    }

    void anAmendmentUsesTodaysRulesAndUndoingAnEditBringsTheSignedResultBack() {
        const Folder folder;
        app::Desk desk(oldRecords(folder));
        const auto outcome = [&] {
            return desk.records().query("SELECT outcome FROM results WHERE study_id = 2").at(0)[0].text();
        };
        change(desk, Twice, [](Review& review) { review.medication = "Added"; });
        QCOMPARE(outcome(), "inconclusive");
        change(desk, Twice, [](Review& review) { review.medication.clear(); });
        QCOMPARE(outcome(), "hypertension");
        QCOMPARE(sign(desk, Low, "Low pressure was not named").amendment, 1);
        QVERIFY(app::openStudy(desk, Low).subject.urgent());
    }

    void undoingANewDateBringsTheSignedDateBack() {
        const Folder folder;
        app::Desk desk(oldRecords(folder));
        const auto start = [&] {
            return desk.records().query("SELECT start_wall FROM studies WHERE id = 1").at(0)[0].text();
        };
        const QString before = start();
        change(desk, Low, [](Review& review) { review.clock.days = std::chrono::days{-30}; });
        QVERIFY(start() != before);
        change(desk, Low, [](Review& review) { review.clock = {}; });
        QCOMPARE(start(), before);
    }

    void draftsOpenWithTheNewRulesAndTheDoctorsTextWhole() {
        const Folder folder;
        app::Desk desk(oldRecords(folder));
        const WorklistEntry first = app::worklist(desk, {}).at(0);
        QVERIFY(first.studyId == OwnText && first.urgent);
        const Case own = app::openStudy(desk, OwnText).subject;
        QCOMPARE(wording::conclusion(own), "In my own words.\nSeen with <b>care</b>.");
        QCOMPARE(findingsOf(own), "very-high");
        QCOMPARE(wording::outdatedConclusionNotice(own), "");

        VERIFY_CONTAINS(cautionsOf(app::openStudy(desk, Utc).subject), "zone-unknown");
        VERIFY_CONTAINS(cautionsOf(app::openStudy(desk, Undated).subject), "date-unknown");
        QCOMPARE(app::openStudy(desk, Sixteen).subject.analysis.guideline->id, "esc");
        const WorklistEntry stray = app::listStudies(desk, {.search = "stray"}).at(0);
        QVERIFY(stray.outcome == Outcome::Hypertensive && stray.start->wall == at(9));
        QVERIFY(!desk.records().first("SELECT 1 FROM studies_to_upgrade"));
    }

    // Five signed studies: times in UTC, a doctor's verdict, a child with a chosen span, a home diary, and signals.
    void recordsOfVersion5OpenWithTheirSignatures() {
        const Folder folder;
        app::Desk desk(folder.write("old.sqlite", readFile(fixture("records-v5.sqlite"))));
        QCOMPARE(app::checkRecords(desk), QStringList());
        std::vector<app::OpenedStudy> studies;
        for (const db::Row& row :
             desk.records().query("SELECT study_id, pdf_sha256 FROM signatures ORDER BY study_id")) {
            const app::OpenedStudy& opened = studies.emplace_back(app::openStudy(desk, row[0].id()));
            QVERIFY(opened.signing.isSigned && !opened.signing.engineDiffers);
            QCOMPARE(sha256Text(reportOf(desk, opened.id)), row[1].text());
            QCOMPARE(wording::outdatedConclusionNotice(opened.subject), "");
        }
        QCOMPARE(studies.size(), 5U);
        QVERIFY(studies[0].signing.latest->acknowledged == std::vector<std::string>{"zone-unknown"});
        QCOMPARE(studies[1].subject.outcome(), Outcome::Normal);
        QCOMPARE(wording::ownWords(studies[1].subject), "Mean 136/80 awake.");
        QVERIFY(studies[2].subject.analysis.childNorms && studies[2].subject.analysis.all.n == 46);
        QVERIFY(studies[3].subject.analysis.homeResult->high() == true);
        QVERIFY(hasSignals(studies[4].subject.study));
    }

    void olderRecordsGetTheirWorklistLinesAndTheirSignedReportsStayWhole() {
        const Folder folder;
        const QString path = folder.write("old.sqlite", readFile(fixture("records-v5.sqlite")));
        db::Database(path).run(
            "UPDATE patients SET family_name = 'O''Brien', search_text = LOWER(code) || ' o''brien' WHERE id = 1");
        app::Desk desk(path);
        QCOMPARE(app::listStudies(desk, {"obrien"}).size(), 1U);
        for (const WorklistEntry& entry : app::listStudies(desk)) {
            QVERIFY(!entry.listing.badges.empty() && entry.printing == Printing::NotWanted);
            QCOMPARE(entry.listing.systolic.has_value(), entry.valid > 0);
            const app::Document onePage = app::reportDocument(desk, *entry.studyId, ReportLength::OnePage);
            QVERIFY(onePage.longerThanAsked && onePage.pdf == reportOf(desk, *entry.studyId));
        }
    }

    // One simulated day, signed and then amended.
    void recordsOfVersion6OpenWithEverySignedLength() {
        const Folder folder;
        app::Desk desk(folder.write("old.sqlite", readFile(fixture("records-v6.sqlite"))));
        QCOMPARE(app::checkRecords(desk), QStringList());
        const WorklistEntry entry = app::listStudies(desk).at(0);
        QVERIFY(entry.state == StudyState::Signed && entry.amendment == 1 && entry.printing == Printing::Waiting);
        for (const ReportLength length : reportLengths) {
            const QString hash = sha256Text(app::reportDocument(desk, 1, length).pdf);
            const QString table = length == ReportLength::Full ? "signatures" : "signed_lengths";
            QVERIFY(desk.records().first("SELECT 1 FROM " + table + " WHERE amendment = 1 AND pdf_sha256 = ?", {hash}));
        }
    }

    // OLD was signed and then merged into KEPT, who wears one unit and has brought back another without its signals.
    void recordsOfVersion7OpenWithTheirMergeFittingAndAwaitedSignals() {
        const Folder folder;
        app::Desk desk(folder.write("old.sqlite", readFile(fixture("records-v7.sqlite"))));
        QCOMPARE(app::checkRecords(desk), QStringList());
        QCOMPARE(app::patientByCode(desk, "old").value().patient.code, "KEPT");
        QVERIFY(app::openStudy(desk, 1).signing.isSigned);
        QCOMPARE(app::currentFittings(desk).at(0).notes.medication, "Simulated tablet at 08:00");
        QCOMPARE(app::awaitedSignals(desk).at(0).studyId, 2);
        const std::vector<KnownUnit> units = app::listUnits(desk);
        QVERIFY(units.size() == 2 && units[0].out.has_value() != units[1].out.has_value() && units[0].simulated);
        QCOMPARE(app::unitHistory(desk, app::awaitedSignals(desk).at(0).unitSerial).at(0).kind,
                 UnitEventKind::Downloaded);
    }

    // A simulated day, held above systolic and signed with the unit's value for reading 3; a profile; a waiting file.
    void recordsOfVersion8OpenWithTheirInboxProfileAndChosenValue() {
        const Folder folder;
        app::Desk desk(folder.write("old.sqlite", readFile(fixture("records-v8.sqlite"))));
        QCOMPARE(app::checkRecords(desk), QStringList());
        const app::OpenedStudy opened = app::openStudy(desk, 1);
        QVERIFY(opened.signing.isSigned && !opened.signing.engineDiffers);
        QCOMPARE(opened.subject.review.chosenValues.at(3), ValueSource::Unit);
        QVERIFY(opened.subject.analysis.augmentationHold == Hold::AboveSystolic);
        QCOMPARE(app::cuffProfiles(desk).at(0).model, "Simulated cuff");
        QVERIFY(app::openWaitingFile(desk, app::listInbox(desk).files.at(0).id).content.startsWith("time,"));
    }

    // P1's report was delivered for its order, and its amendment waits. P2's order waits. A unit was updated and
    // checked.
    void recordsOfVersion9OpenWithTheirOutboxOrdersAndUnit() {
        const Folder folder;
        app::Desk desk(folder.write("old.sqlite", readFile(fixture("records-v9.sqlite"))));
        QCOMPARE(app::checkRecords(desk), QStringList());
        const std::vector<Delivery> sent = app::listDeliveries(desk, false);
        QVERIFY(sent.size() == 2 && sent[0].state == DeliveryState::Delivered &&
                sent[1].state == DeliveryState::Waiting);
        const app::OutgoingReport waiting = app::signedReport(desk.records(), 1, 1, sent[1].language);
        QVERIFY(waiting.identifier == qs(sent[1].identifier) && waiting.order.value().number.front() == "A-1");
        QCOMPARE(app::openOrders(desk).at(0).patient.code, "P2");
        QVERIFY(app::answerPath(desk, 1).endsWith("PRAXMESO.gdt"));
        const KnownUnit unit = app::listUnits(desk).at(0);
        QVERIFY(unit.runningFirmware() == "1.1.0" && unit.lastCheck.value().passed());
    }

    void oneDamagedStudyDoesNotHoldBackTheOthers() {
        const Folder folder;
        const QString path = oldRecords(folder);
        db::Database(path).run("UPDATE edits SET review = 'damaged' WHERE study_id = 4");
        app::Desk desk(path);
        QVERIFY(app::worklist(desk, {}).at(0).urgent);
        QVERIFY(desk.records().ids("SELECT study_id FROM studies_to_upgrade") == std::vector<db::Id>{Utc});
    }

    // Its one study was signed from a table with cSBP and AIx columns, when that index was still called brachial.
    void anotherMakersIndexGetsItsSiteAndTheReportStaysSigned() {
        const Folder folder;
        app::Desk desk(folder.write("old.sqlite", readFile(fixture("records-v7-index.sqlite"))));
        const app::OpenedStudy opened = app::openStudy(desk, 1);
        QVERIFY(opened.signing.isSigned && !opened.signing.engineDiffers);
        QVERIFY(opened.subject.analysis.augmentationSite == AugmentationSite::Central &&
                opened.subject.analysis.central->all.systolic == 110);
    }
};

MESOR_SUITE(UpgradeTest)

} // namespace mesor::test

#include "upgrade_test.moc"
