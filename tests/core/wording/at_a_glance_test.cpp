#include "core/wording/at_a_glance.h"
#include "core/wording/conclusion.h"
#include "core/wording/doses.h"
#include "core/wording/labels.h"
#include "core/wording/own_words.h"
#include "core/wording/patient_summary.h"
#include "core/wording/replay_labels.h"
#include "core/wording/tables.h"
#include "core/wording/values.h"
#include "tests/support/patients.h"
#include "tests/support/suite.h"

namespace mesor::test {

class AtAGlanceTest : public QObject {
    Q_OBJECT

private slots:
    // Two thirds of the day awake: (2 × 140 + 119) / 3 = 133, and the fall is 21 / 140.
    void eachFigureStandsWithTheLimitThatItReaches() {
        const auto figures = wording::keyFigures(makeCase(dayAndNight({140, 90}, {119, 66}), withDiary()));
        QStringList shown;
        for (const wording::KeyFigure& figure : figures)
            shown << figure.value + ' ' + wording::withSign(figure.badge);
        QCOMPARE(shown, (QStringList{"133/82 ▲ high ≥ 130/80", "140/90 ▲ high ≥ 135/85", "119/66 △ elevated ≥ 110/60",
                                     "15 % dipper"}));
    }

    void aMissingNightIsNotMeasuredAndNeverGreen() {
        const Case subject = makeCase(invent({.hours = 12}));
        const auto figures = wording::keyFigures(subject);
        QCOMPARE(figures[2].value, wording::absent());
        QCOMPARE(figures[2].badge.text, "not measured");
        for (const wording::KeyFigure& figure : figures)
            QVERIFY(figure.badge.tone != Tone::Good);
        QVERIFY(wording::toneOf(subject) != Tone::Good);
    }

    void whatIsUrgentLeadsAndTakesTheGreenAway() {
        QCOMPARE(wording::toneOf(makeCase(invent({}), withDiary())), Tone::Good);
        const Case fall = makeCase(withEpisode(invent({}), 13, 14.5, {82, 48}), withDiary());
        QCOMPARE(wording::toneOf(fall), Tone::Urgent);
        QCOMPARE(wording::glanceLines(fall).at(0).badge->tone, Tone::Urgent);
        for (const Badge& badge : wording::badges(fall))
            QVERIFY(badge.tone != Tone::Good);
    }

    void aDoubtOfThePatientStandsUnderTheHeadline() {
        Study study = invent({});
        study.origin.amongOtherWearings = true;
        VERIFY_CONTAINS(wording::glanceLines(makeCase(study)).back().text, "this patient's");
    }

    // The readings of 13:00 and 13:30 are the ninth and the tenth.
    void anExcludedFallIsStillMentioned() {
        Study study = dayAndNight({125, 78}, {110, 65});
        for (const int position : {8, 9})
            study.readings[position] = reading(9 + position / 2.0, 72 + position, 48);
        const Case subject = makeCase(study, {.exclusions = {{9, "Arm raised"}, {10, "Arm raised"}}});
        QVERIFY(!subject.urgent());
        VERIFY_CONTAINS(wording::glanceLines(subject).at(1).text,
                        "(systolic 80 to 81) were excluded by hand: Arm raised.");
    }

    // Two readings a day for 800 days. The latest week is judged, and its first day dropped.
    void aLongDiaryNamesTheDaysThatAreAveraged() {
        std::vector<Reading> readings;
        readings.reserve(1600);
        for (int i = 0; i < 1600; ++i)
            readings.push_back(reading(8 + 12.0 * i, 120, 75));
        const Case subject = makeCase(studyOf(readings), {}, {.birthDate = std::chrono::year{1960} / 1 / 1});
        VERIFY_CONTAINS(wording::patientSummary(subject, true).aboutTheNumbers, "from 2027-05-13 to 2027-05-18");
        VERIFY_CONTAINS(wording::patientFacts(subject), "age 67");
    }

    void aDoseIsAnItemWithATimeOfDay() {
        QStringList found;
        for (const wording::Dose& dose :
             wording::dosesIn("Ramipril 2.5 mg at 08:00 and 8:30 pm; Aspirin\nDoxazosin 4 mg, at 12:15 am, Zinc 25:61"))
            found << dose.drug + '@' + QString::number(dose.timeOfDay / oneMinute);
        QCOMPARE(found, (QStringList{"Ramipril 2.5 mg@480", "Ramipril 2.5 mg@1230", "Doxazosin 4 mg@15"}));
        found.clear();
        for (const wording::Dose& dose :
             wording::dosesIn("Amlodipine 5 mg 8 pm; Bisoprolol 2.50 mg at 07.30; Digoxin at 0.25 mg; Zinc 6.45am"))
            found << dose.drug + '@' + QString::number(dose.timeOfDay / oneMinute);
        QCOMPARE(found, (QStringList{"Amlodipine 5 mg@1200", "Bisoprolol 2.50 mg@450", "Zinc@405"}));
        found.clear();
        for (const wording::Dose& dose :
             wording::dosesIn("Amlodipin 5 mg um 12 Uhr; Zink 15.00 Uhr; HCT 12,5 mg um 18:30 Uhr"))
            found << dose.drug + '@' + QString::number(dose.timeOfDay / oneMinute);
        QCOMPARE(found, (QStringList{"Amlodipin 5 mg@720", "Zink@900", "HCT 12,5 mg@1110"}));
    }

    void thePatientIsNeverReassuredPastAFinding() {
        const auto summary = [](const Study& study) { return wording::patientSummary(makeCase(study), false); };
        QCOMPARE(summary(invent({})).headline, "On average, your blood pressure was not high.");
        QCOMPARE(summary(dayAndNight({140, 90}, {119, 72})).headline, "On average, your blood pressure was high.");
        for (const Study& urgent : {withEpisode(invent({}), 13, 14.5, {82, 48}), dayAndNight({246, 137}, {230, 120}),
                                    dayAndNight({78, 46}, {75, 44})}) {
            const wording::PatientSummary words = summary(urgent);
            QVERIFY(!(words.headline + words.result.join(' ')).contains("not high"));
            VERIFY_CONTAINS(words.whatNext.at(0), "should not wait");
            VERIFY_CONTAINS(words.result.join(' '), "not yet signed");
        }
        const wording::PatientSummary few = summary(invent({.awake = {160, 100}, .hours = 6}));
        VERIFY_CONTAINS(few.headline, "too few readings");
        VERIFY_CONTAINS(few.result.at(0), "were high");
    }

    void aReplayLooksSoundOnlyWhenSomethingConfirmsIt() {
        Replay replay{.reading = MeasuredReading()};
        const Reading fromUnit = reading(9, 120, 80);
        QCOMPARE(wording::replayTrust(replay).tone, Tone::Neutral);
        QCOMPARE(wording::replayTrust(replay, &fromUnit).tone, Tone::Good);
        replay.flags = {Flag::DiffersFromUnit};
        VERIFY_CONTAINS(wording::replayTrust(replay, &fromUnit).sentence, "with care");
        VERIFY_CONTAINS(wording::replayTrust({.declined = Decline::LowSignal}, &fromUnit).sentence,
                        "Do not rely on the unit's 120/80");
    }

    void aDoctorsVerdictIsMarkedApartFromMesorsFindings() {
        const Study study = withEpisode(dayAndNight({140, 90}, {119, 72}), 15, 16, {215, 118});
        const Case subject =
            makeCase(study, {.verdict = wording::ownVerdict(makeCase(study), Outcome::Normal, "Pain")});
        VERIFY_CONTAINS(wording::headline(subject), "(doctor's verdict); very high readings");
        VERIFY_CONTAINS(wording::patientSummary(subject, true).headline, "not high");
    }

    void aHomeDiaryHasItsLatestRemarksFirstAndAHabitOnlyOnce() {
        Study study = homeDiary(7, {124, 76}, {120, 74});
        for (Reading& each : study.readings)
            each.comment = "Left arm";
        study.readings.front().comment = "Dizzy";
        const std::vector<Comment> comments = wording::allComments(makeCase(study));
        QVERIFY(comments.size() == 2 && comments[0].text == "Left arm (27 times)" && comments[1].text == "Dizzy");
    }
};

MESOR_SUITE(AtAGlanceTest)

} // namespace mesor::test

#include "at_a_glance_test.moc"
