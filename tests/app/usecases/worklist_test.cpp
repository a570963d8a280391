#include "app/usecases/documents.h"
#include "app/usecases/follow_up.h"
#include "app/usecases/patients.h"
#include "tests/app/support/clinic.h"
#include "tests/support/patients.h"
#include "tests/support/suite.h"

namespace mesor::test {
namespace {

QString codesOf(app::Desk& desk, const db::WorklistFilter& filter) {
    QStringList codes;
    for (const WorklistEntry& entry : app::worklist(desk, filter))
        codes << qs(entry.patient.code);
    return codes.join(' ');
}

} // namespace

class WorklistTest : public QObject {
    Q_OBJECT

private slots:
    void searchFindsBirthDatesAndGoesPastApostrophes() {
        using namespace std::chrono;
        const Folder folder;
        app::Desk desk(folder.records());
        app::savePatient(desk, {.patient = {"A", "O’Brien", "Seán", 1958y / March / 14}});
        app::savePatient(desk, {.patient = {"B", "Brienne", "", 1958y / April / 3}});
        app::savePatient(desk, {.patient = {"C", "D'Arcy"}});
        for (const char* search : {"obrien", "O'Brien", "o’brien sean", "1958-03-14", "brien 1958-03-14"})
            QCOMPARE(codesOf(desk, {search}), "A");
        QCOMPARE(codesOf(desk, {"darcy"}), "C");
        QCOMPARE(app::worklist(desk, {"1958"}).size(), 2U);
        for (const auto& [locale, found] : {std::pair{"en_GB", "B"}, {"en_US", ""}}) {
            const InLocale in(locale);
            QCOMPARE(codesOf(desk, {"3/4/1958"}), found);
        }
    }

    void eachColumnSortsBothWays() {
        const Folder folder;
        app::Desk desk(folder.records());
        store(desk, later(dayAndNight({140, 90}, {119, 72}), 1), "B");
        store(desk, dayAndNight({246, 137}, {230, 120}), "C");
        store(desk, later(invent({}), 2), "A");
        using enum WorklistOrder::Key;
        QCOMPARE(codesOf(desk, {}), "C A B");
        for (auto [key, codes] :
             {std::pair{Patient, QString("A B C")}, {Mean, "C B A"}, {Finding, "C B A"}, {Recorded, "A B C"}}) {
            QCOMPARE(codesOf(desk, {.order = {key}}), codes);
            std::reverse(codes.begin(), codes.end());
            QCOMPARE(codesOf(desk, {.order = {key, true}}), codes);
        }
        QCOMPARE(codesOf(desk, {.most = 1, .order = {Mean}}), "C");
    }

    void aReportWaitsToBePrintedUntilAllOfItWentOutAndAgainOnceAmended() {
        const Folder folder;
        app::Desk desk(folder.records());
        const db::Id id = store(desk, invent({}), "A");
        store(desk, later(invent({}), 1), "B");
        const auto print = [&](bool whole) {
            app::printDocuments(desk, {app::reportDocument(desk, id, ReportLength::OnePage)},
                                [whole](const QByteArray&) { return whole; });
        };
        const auto entry = [&] { return app::listStudies(desk, {"A"}).at(0); };
        print(true);
        sign(desk, id);
        print(false);
        const StageCounts counts = app::countStages(desk, {});
        QCOMPARE((std::array{counts.onPatient, counts.toReview, counts.toPrint, counts.signedReports}),
                 (std::array{0, 1, 1, 1}));
        QCOMPARE(app::countStages(desk, "B").signedReports, 0);
        print(true);
        QCOMPARE(entry().printing, Printing::Printed);
        change(desk, id, [](Review& review) { review.medication = "Added"; });
        sign(desk, id, "Medication was missing");
        QVERIFY(entry().amendment == 1 && entry().printing == Printing::Waiting);
        app::waivePrinting(desk, {id});
        QVERIFY(entry().printing == Printing::NotWanted && app::countStages(desk, {}).toPrint == 0);
    }

    void theLastVisitIsTheSamePatientsEarlierStudyOfTheSameKind() {
        const Folder folder;
        app::Desk desk(folder.records());
        const db::Id first = store(desk, dayAndNight({150, 95}, {144, 89}), "A");
        store(desk, later(homeDiary(7, {130, 80}, {130, 80}), 10), "A");
        store(desk, later(invent({}), 20), "B");
        const db::Id second = store(desk, later(invent({}), 30), "A");
        const auto before = [&](db::Id id) {
            const app::OpenedStudy opened = app::openStudy(desk, id);
            return app::lastVisit(desk, opened.patientId, id, opened.subject.analysis);
        };
        QCOMPARE(before(second).value().analysis.means.awake->systolic, 150);
        QVERIFY(!before(first));
    }
};

MESOR_SUITE(WorklistTest)

} // namespace mesor::test

#include "worklist_test.moc"
