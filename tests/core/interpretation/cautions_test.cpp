#include "core/export/csv_writer.h"
#include "core/formats/study_file.h"
#include "core/interpretation/anonymous.h"
#include "core/qt/iso_time.h"
#include "core/storage/archive.h"
#include "core/study/corrections.h"
#include "core/wording/conclusion.h"
#include "core/wording/values.h"
#include "tests/support/patients.h"
#include "tests/support/suite.h"

namespace mesor::test {
namespace {

StudyFile fileOf(const Study& study, const std::function<QString(WallTime)>& written) {
    QString text = "time,systolic,diastolic,pulse\n";
    for (const Reading& each : study.readings)
        text += QString("%1,%2,%3,%4\n")
                    .arg(written(each.time.wall))
                    .arg(*each.values.systolic)
                    .arg(*each.values.diastolic)
                    .arg(*each.values.pulse);
    return readStudyFile(text.toUtf8(), "test.csv");
}

} // namespace

class CautionsTest : public QObject {
    Q_OBJECT

private slots:
    void assumedSleepIsSaidButIsNotProvisional() {
        const Case subject = makeCase(invent({}));
        QCOMPARE(cautionsOf(subject), "sleep-assumed");
        QVERIFY(!subject.provisional());
        VERIFY_CONTAINS(wording::conclusion(subject), "Sleep is assumed at 23:00–07:00");
    }

    void aNightWorkersSleepIsFoundAndOfferedButNotApplied() {
        for (unsigned seed = 1; seed <= 20; ++seed) {
            const double bed = 4 + seed % 12;
            const Study study = invent({.awake = {130, 80},
                                        .asleep = {110, 63},
                                        .bedHour = bed,
                                        .upHour = bed + 7,
                                        .fromHour = bed + 9,
                                        .scatter = 8,
                                        .seed = seed});
            const Case subject = makeCase(study);
            QCOMPARE(cautionsOf(subject), "sleep-doubtful sleep-assumed");
            QVERIFY(subject.provisional());
            QCOMPARE(subject.analysis.sleep.source, SleepSource::Default);
            const DailySpan likely = subject.cautions[0].likelySleep.value();
            VERIFY_NEAR(inHours(likely.from), bed, 0.5);
            VERIFY_NEAR(inHours(likely.to), bed + 7, 0.5);

            Review accepted;
            setDailySleep(accepted, {likely}, SleepRemark::EstimatedFromReadings);
            QCOMPARE(cautionsOf(makeCase(study, accepted)), "sleep-assumed");
            QCOMPARE(makeCase(study, accepted).analysis.dipping->dipClass, DipClass::Dipper);
        }
    }

    void aRiserWhosePulseFallsAndALateSleeperAreNotDoubtful() {
        for (unsigned seed = 1; seed <= 20; ++seed) {
            QCOMPARE(
                cautionsOf(makeCase(invent({.awake = {128, 75}, .asleep = {142, 83}, .scatter = 12, .seed = seed}))),
                "sleep-assumed");
            QCOMPARE(
                cautionsOf(makeCase(invent({.bedHour = 1, .upHour = 9, .fromHour = 11, .scatter = 6, .seed = seed}))),
                "sleep-assumed");
        }
    }

    void aShortStudyNeverSpeaksOfTheWholeDayOrADip() {
        const Case subject = makeCase(invent({.fromHour = 18, .hours = 7, .everyMinutes = 15}), withDiary());
        QCOMPARE(cautionsOf(subject), "short");
        const QString text = wording::headline(subject) + wording::conclusion(subject);
        QVERIFY2(!text.contains("24 h") && !text.contains("dipper") && !text.contains("normal"), qPrintable(text));
    }

    // Fifteen readings of 115 and one of 235 average 122.5.
    void oneArtefactThatMakesTheDiagnosisIsProvisionalAndStaysCounted() {
        const Case subject =
            makeCase(withEpisode(dayAndNight({125, 75}, {115, 62}), 26, 26.5, {235, 140}), withDiary());
        QCOMPARE(subject.outcome(), Outcome::Hypertensive);
        QCOMPARE(cautionsOf(subject), "one-reading-decides");
        QVERIFY(subject.provisional() && subject.cautions[0].readings == std::vector{35});
        QCOMPARE(
            cautionsOf(makeCase(withEpisode(dayAndNight({145, 75}, {115, 62}), 26, 26.5, {235, 140}), withDiary())),
            "");
    }

    void straysAndCopiesAreNamed() {
        const Case subject =
            makeCase(joined(invent({}), studyOf({reading(-60, 120, 80), invent({}).readings[0]})), withDiary());
        QCOMPARE(cautionsOf(subject), "stray-readings duplicates");
        QVERIFY(subject.cautions[0].readings == std::vector{1} && subject.cautions[1].readings == std::vector{3});
    }

    void timesInUtcAreProvisionalUntilAPersonSettlesThem() {
        const Study study = fileOf(invent({}), [](WallTime time) { return isoTime({time}) + 'Z'; }).studies.at(0);
        QCOMPARE(cautionsOf(makeCase(study, withDiary())), "zone-unknown");
        QVERIFY(makeCase(study).provisional());
        QCOMPARE(cautionsOf(makeCase(study, withDiary({.clock = {.shift = Seconds{0}}}))), "");
        QVERIFY(readStudyFile(writeReadingsCsv(makeCase(study)), "again.csv").studies.at(0).origin.zoneUnknown);
    }

    void timesWithoutDatesShowNoDate() {
        const Study study = fileOf(invent({}), [](WallTime time) { return wording::clockTime(time); }).studies.at(0);
        QCOMPARE(cautionsOf(makeCase(study, withDiary())), "date-unknown");
        QCOMPARE(wording::dateTime(study.readings.back().time.wall), "day 2, 08:30");
        QCOMPARE(cautionsOf(makeCase(study, withDiary({.clock = {.days = std::chrono::days{9000}}}))), "");
    }

    void aWrongClockIsProvisionalOnlyIfItMatters() {
        Study study = invent({.awake = {140, 90}, .asleep = {119, 70}});
        const auto withDrift = [&](Seconds drift) {
            study.origin.clockDrift = drift;
            return makeCase(study, withDiary());
        };
        QCOMPARE(cautionsOf(withDrift(14 * oneMinute)), "");
        QCOMPARE(cautionsOf(withDrift(-15 * oneMinute)), "clock-wrong");
        QVERIFY(!withDrift(-15 * oneMinute).provisional());
        QVERIFY(withDrift(5 * oneHour).provisional());
    }

    void replayThatDiffersThroughoutIsProvisionalWhereItDecides() {
        const auto replayedHigherBy = [](double mmHg, Pressure awake) {
            Study study = dayAndNight(awake, {110, 60});
            for (Reading& each : study.readings)
                each.replayed = Replayed{{*each.values.systolic + mmHg, each.values.diastolic}};
            return makeCase(study, withDiary());
        };
        QCOMPARE(cautionsOf(replayedHigherBy(4, {130, 75})), "");
        QCOMPARE(cautionsOf(replayedHigherBy(8, {130, 75})), "replay-disagrees");
        QVERIFY(replayedHigherBy(8, {130, 75}).provisional());
        QVERIFY(!replayedHigherBy(8, {160, 75}).provisional());
    }

    void twoWearingsInAFileAreTwoStudiesThatSaySo() {
        const StudyFile file =
            fileOf(joined(invent({}), invent({.fromHour = 100})), [](WallTime time) { return isoTime({time}); });
        QCOMPARE(file.studies.size(), 2U);
        QCOMPARE(file.studies[1].name, "test.csv (2)");
        QCOMPARE(cautionsOf(makeCase(file.studies[0], withDiary())), "several-wearings");
    }

    void aDoubtAboutOnePatientStaysWithThatPatient() {
        QByteArray text = "patient,born,time,systolic,diastolic\n";
        for (const char* hour : {"09", "10", "11"})
            text +=
                QString("A,1950-01-01,2025-03-10T%1:00,120,80\nB,1/2/03,2025-03-10T%1:00,120,80\n").arg(hour).toUtf8();
        const StudyFile file = readStudyFile(text, "two.csv");
        QVERIFY(file.studies.at(0).origin.doubts.empty());
        VERIFY_CONTAINS(cautionsOf(makeCase(file.studies.at(1))), "import-warning");
    }

    void someoneElsesNameIsACautionThatNeverShowsIt() {
        Study study = invent({});
        study.origin.named = Patient{.familyName = "Stranger"};
        const Case subject = makeCase(study, withDiary(), {.familyName = "Owner"});
        QCOMPARE(cautionsOf(subject), "identity-differs");
        QVERIFY(!wording::conclusion(subject).contains("Stranger"));
        QCOMPARE(cautionsOf(makeCase(study, withDiary(), {.familyName = "Stranger"})), "");

        const Case anonymous = withoutIdentity(subject);
        const QByteArray archive = writeArchive({anonymous.study});
        QVERIFY(!archive.contains("Stranger"));
        QCOMPARE(cautionsOf(makeCase(readArchive(archive).study, withDiary())), "identity-differs");
    }

    void anAnonymousCaseKeepsItsFindingsWithoutTheWordsNearThem() {
        const Review review{
            .comments = {{at(13), "Secret"}}, .medication = "Secret at 12:00", .visit = {.referrer = "Secret"}};
        const Case subject = withoutIdentity(makeCase(withEpisode(invent({}), 13, 14, {80, 50}), review));
        QCOMPARE(findingsOf(subject), "low-readings");
        QVERIFY(!wording::conclusion(subject).contains("Secret") && subject.review.visit.referrer.empty());
    }

    void generalLimitsAreSaidToBeGeneralForDialysisAndTheVeryOld() {
        const Study high = dayAndNight({145, 80}, {130, 70});
        QCOMPARE(cautionsOf(makeCase(high, withDiary({.visit = {.condition = Condition::Dialysis}}))),
                 "general-limits");
        QCOMPARE(cautionsOf(makeCase(high, withDiary(), aged(91))), "general-limits");
        QCOMPARE(cautionsOf(makeCase(invent({}), withDiary(), aged(91))), "");
    }
};

MESOR_SUITE(CautionsTest)

} // namespace mesor::test

#include "cautions_test.moc"
