#include "app/usecases/clinic.h"
#include "app/usecases/documents.h"
#include "app/usecases/patients.h"
#include "core/study/children.h"
#include "core/wording/at_a_glance.h"
#include "core/wording/conclusion.h"
#include "core/wording/language.h"
#include "core/wording/stored_words.h"
#include "tests/app/support/clinic.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"

namespace mesor::test {
namespace {

// Both periods are over ESC 2024's limits, 135/85 awake and 120/70 asleep, in both pressures.
Study highAllDay() {
    return dayAndNight({150, 95}, {130, 80});
}

QString firstPageOf(const QByteArray& pdf) {
    const Folder folder;
    return pdfPages(folder.write("page.pdf", pdf)).value(0).simplified();
}

void reportIn(app::Desk& desk, const QString& language) {
    app::ClinicSettings settings;
    settings.letterhead.language = language;
    app::saveClinic(desk, settings);
}

QStringList chipsOfFirstStudy(app::Desk& desk) {
    const std::vector<WorklistEntry> entries = app::worklist(desk, {});
    QStringList texts;
    for (const Badge& badge : entries.at(0).listing.badges)
        texts << qs(badge.text);
    return texts;
}

// What other programs read of a study that is stored, signed and exported under a screen in this language.
QStringList forProgramsUnder(const QString& language) {
    const wording::InLanguage screen(language);
    const Folder folder;
    app::Desk desk(folder.records());
    const db::Id id = store(desk, highAllDay(), "A");
    QStringList texts;
    for (const db::Row& row : desk.records().query("SELECT headline, findings, cautions FROM results"))
        texts << row[0].text() << row[1].text() << row[2].text();
    sign(desk, id);
    return texts << QString::fromUtf8(app::openStudy(desk, id).signedResult);
}

} // namespace

class LanguageTest : public QObject {
    Q_OBJECT

private slots:
    void countsHaveTheirPlurals_data() {
        QTest::addColumn<QString>("language");
        QTest::addColumn<QString>("one");
        QTest::addColumn<QString>("two");
        QTest::newRow("English") << "en"
                                 << "1 reading"
                                 << "2 readings";
        QTest::newRow("German") << "de"
                                << "1 Messung"
                                << "2 Messungen";
    }
    void countsHaveTheirPlurals() {
        QFETCH(QString, language);
        const wording::InLanguage screen(language);
        const Case subject =
            makeCase(studyOf({reading(10, 120, 80), reading(12, 122, 80), reading(26, 110, 70)}), {}, {});
        QTEST(wording::keyFigures(subject)[1].basis, "two");
        QTEST(wording::keyFigures(subject)[2].basis, "one");
    }

    void aGermanConclusionNamesThePressuresAndPeriodsThatDecided() {
        const wording::InLanguage screen("de");
        VERIFY_CONTAINS(wording::conclusion(makeCase(dayAndNight({120, 70}, {110, 72}), {}, {})),
                        "Hypertonie nach ESC 2024. Zu hoch: diastolisch in der Schlafphase.");
        VERIFY_CONTAINS(wording::conclusion(makeCase(dayAndNight({112, 64}, {102, 56}), {}, {})),
                        "Kein Mittelwert erreicht die Grenzwerte für Hypertonie (ESC 2024).");
    }

    void mesorsStoredWordsAreTranslatedAndAPersonsAreNot() {
        const wording::InLanguage screen("de");
        QCOMPARE(wording::storedWords(teenGuideline().name), "AHA 2022 für 13–17 Jahre");
        QCOMPARE(wording::storedWords(irregularBeatMark), "Unregelmäßiger Herzschlag");
        QCOMPARE(wording::storedWords("Headache"), "Headache");
    }

    void anEnglishScreenPrintsGermanPages() {
        const Folder folder;
        app::Desk desk(folder.records());
        const db::Id id = store(desk, highAllDay(), "A");
        reportIn(desk, "de");
        const QString page = firstPageOf(reportOf(desk, id));
        VERIFY_CONTAINS(page, "Hypertonie nach ESC 2024");
        VERIFY_CONTAINS(page, "Schlafzeit 23:00–07:00 angenommen");
        VERIFY_CONTAINS(page, "10.03.2025");
        VERIFY_CONTAINS(firstPageOf(app::patientSummaryDocument(desk, id).pdf),
                        "Ihr Blutdruck war im Durchschnitt zu hoch.");
        QCOMPARE(wording::headline(app::openStudy(desk, id).subject), "Hypertension");
    }

    void aGermanScreenPrintsEnglishPages() {
        const wording::InLanguage screen("de");
        const Folder folder;
        app::Desk desk(folder.records());
        const db::Id id = store(desk, highAllDay(), "A");
        reportIn(desk, wording::english);
        sign(desk, id);
        const QString page = firstPageOf(reportOf(desk, id));
        VERIFY_CONTAINS(page, "Hypertension by ESC 2024");
        VERIFY_CONTAINS(page, "Sleep is assumed at 23:00–07:00");
        QCOMPARE(wording::headline(app::openStudy(desk, id).subject), "Hypertonie");
    }

    void theResultsTableAndJsonDoNotFollowTheScreen() {
        const QStringList english = forProgramsUnder(wording::english);
        QCOMPARE(english.value(0), "Hypertension");
        VERIFY_CONTAINS(english.value(3), "sleep-assumed");
        QCOMPARE(forProgramsUnder("de"), english);
    }

    void theWorklistsChipsFollowTheScreenAndEachEdit() {
        const Folder folder;
        app::Desk desk(folder.records());
        const db::Id id = store(desk, highAllDay(), "A");
        {
            const wording::InLanguage screen("de");
            QCOMPARE(chipsOfFirstStudy(desk), QStringList({"Hypertonie", "Schlafzeiten angenommen"}));
            QCOMPARE(app::studiesOfPatient(desk, app::reloadStudy(desk, id).patientId).at(0).headline, "Hypertonie");
            change(desk, id, [](Review& review) { review.treated = true; });
            QCOMPARE(chipsOfFirstStudy(desk).value(0), "Unkontrollierte Hypertonie");
        }
        QCOMPARE(chipsOfFirstStudy(desk), QStringList({"Uncontrolled hypertension", "Sleep times assumed"}));
    }

    void aSignedStudyStaysSignedInAnotherLanguage_data() {
        QTest::addColumn<QString>("signedIn");
        QTest::addColumn<QString>("openedIn");
        QTest::newRow("English, then German") << "en"
                                              << "de";
        QTest::newRow("German, then English") << "de"
                                              << "en";
    }
    void aSignedStudyStaysSignedInAnotherLanguage() {
        QFETCH(QString, signedIn);
        QFETCH(QString, openedIn);
        const wording::InLanguage first(signedIn);
        const Folder folder;
        app::Desk desk(folder.records());
        const db::Id id = store(desk, highAllDay(), "A");
        reportIn(desk, signedIn);
        sign(desk, id);
        const QByteArray pdf = reportOf(desk, id);

        const wording::InLanguage second(openedIn);
        reportIn(desk, openedIn);
        const SigningState signing = app::openStudy(desk, id).signing;
        QVERIFY(signing.isSigned);
        QCOMPARE(qs(signing.headlineToday), "");
        QCOMPARE(refusalOf([&] { app::requireSummaryToAgree(signing); }), "(not refused)");
        QCOMPARE(app::listStudies(desk).at(0).state, StudyState::Signed);
        QCOMPARE(reportOf(desk, id), pdf);
    }
};

MESOR_SUITE(LanguageTest)

} // namespace mesor::test

#include "language_test.moc"
