#include "core/import/table_preview.h"
#include "core/interpretation/interpret.h"
#include "core/qt/iso_time.h"
#include "tests/core/formats/table_samples.h"
#include "tests/support/patients.h"
#include "tests/support/studies.h"

#include <QRandomGenerator>

namespace mesor::test {

class UnknownColumnsTest : public QObject {
    Q_OBJECT

    using Cell = std::function<QByteArray(const Reading&, int number)>;

    static QByteArray rowsOf(const Study& study, const Cell& cell) {
        QByteArray text;
        int number = 0;
        for (const Reading& each : study.readings)
            text += isoTime(each.time).toUtf8() + ',' + QByteArray::number(*each.values.systolic) + ',' +
                    QByteArray::number(*each.values.diastolic) + ',' + cell(each, number++) + '\n';
        return text;
    }
    static Cell always(const QByteArray& text) {
        return [text](const Reading&, int) { return text; };
    }
    static Study shifted(Study study, Seconds by) {
        for (Reading& each : study.readings)
            each.time.wall += by;
        return study;
    }
    static QString saidOf(const StudyFile& file) {
        QStringList all = file.warnings + file.remarks;
        for (const Ambiguity& question : file.questions)
            all << question.what();
        return all.join(' ');
    }
    const Study m_high = dayAndNight({150, 95}, {130, 80}), m_low = dayAndNight({115, 70}, {100, 60});

private slots:
    void aColumnThatTellsPeopleApartSplitsTheRows() {
        for (const auto& [heading, later] :
             {std::pair{"user_code", 10 * oneMinute}, {"subjid", oneDay}, {"zork", 10 * oneMinute}}) {
            const StudyFile file =
                readTable(QByteArray("time,sys,dia,") + heading + '\n' + rowsOf(m_high, always("k1")) +
                          rowsOf(shifted(m_low, later), always("k2")));
            QCOMPARE(file.studies.size(), 2U);
            QVERIFY(rowsOf(file.studies[0], always("")) == rowsOf(m_high, always("")) && file.questions.empty());
        }
    }

    void rowsThatMayBeOfTwoPeopleMakeTheVerdictProvisional() {
        const StudyFile file = readTable("time,sys,dia,zork\n" + rowsOf(m_high, always("k1")) +
                                         rowsOf(shifted(m_low, oneDay), always("k2")));
        const Case subject = makeCase(file.studies.at(0));
        QVERIFY(subject.provisional() && file.questions.size() == 1);
        VERIFY_CONTAINS(cautionsOf(subject), "file-unclear");
    }

    void rowsMarkedAsNotValidAreExcludedWithTheColumnAsTheReason() {
        for (const auto& [heading, good, bad] :
             {std::tuple{"valid", "1", "0"}, {"Gültig", "ja", "nein"}, {"zork", "valid", "invalid"}}) {
            const StudyFile file = readTable(
                QByteArray("time,sys,dia,") + heading + '\n' +
                rowsOf(m_low, [yes = good, no = bad](const Reading&, int i) { return i == 4 || i == 9 ? no : yes; }));
            const std::string reason = std::string(heading) + ": " + bad;
            QVERIFY2((file.exclusions.at(0) == std::map<int, std::string>{{5, reason}, {10, reason}}), heading);
        }
    }

    void aMarkOfUnknownMeaningIsAskedAboutAndDecidesOnlyIfItsReadingsDo() {
        const auto provisionalWith = [&](double systolic) {
            Study study = dayAndNight({132, 70}, {100, 60});
            for (const int i : {3, 4, 5, 6})
                study.readings[i].values.systolic = systolic;
            const StudyFile file = readTable("time,sys,dia,edit status\n" + rowsOf(study, [](const Reading&, int i) {
                                                 return i >= 3 && i <= 6 ? "EE" : "";
                                             }));
            const std::vector<Notice> cautions = makeCase(file.studies.at(0)).cautions;
            const auto caution = std::ranges::find(cautions, "file-unclear", &Notice::code);
            return caution != cautions.end() && caution->readings == std::vector{4, 5, 6, 7}
                       ? std::optional(caution->provisional)
                       : std::nullopt;
        };
        // The awake mean is 132 + 4 * (systolic - 132) / 32, against a limit of 135.
        QVERIFY(provisionalWith(140) == false);
        QVERIFY(provisionalWith(170) == true);
    }

    void sleepIsTakenFromAColumnOfAnyName() {
        for (const auto& [heading, awake, asleep] :
             {std::tuple{"Wake/Sleep", "W", "S"}, {"Wake_Sleep", "1", "0"}, {"zork", "day", "night"}}) {
            const QByteArray text = QByteArray("time,sys,dia,") + heading + '\n' +
                                    rowsOf(m_high, [up = awake, down = asleep](const Reading& each, int) {
                                        return each.values.systolic == 150 ? up : down;
                                    });
            const StudyFile file = readTable(text);
            for (const Reading& each : file.studies.at(0).readings)
                QVERIFY2(each.awake == (each.values.systolic == 150), heading);
            QCOMPARE(previewTable(text, {}).value().roles.last(), "awake");
        }
    }

    void datesAreTakenFromAColumnOfAnyName() {
        const Study study =
            readTable(
                "Day_Date,time,sys,dia\n2024-03-14,23:00,120,80\n2024-03-15,00:00,121,80\n2024-03-17,01:00,122,80\n")
                .studies.at(0);
        QVERIFY(study.readings.back().time.wall == wallTime(2024, 3, 17, 1));
    }

    void aMeaningfulColumnUnderAnUnknownHeadingIsUsedRightlyOrNamed() {
        for (quint32 seed = 1; seed <= 300; ++seed) {
            QRandomGenerator random(seed);
            QByteArray heading = "q";
            for (int i = 0; i < 5; ++i)
                heading += static_cast<char>('a' + random.bounded(26));
            const QList<std::pair<QByteArray, QByteArray>> words{
                {"1", "0"}, {"A", "B"}, {"yes", "no"}, {"ok", "bad"}, {"wake", "sleep"}, {"", "x"}, {"17", "23"}};
            const std::pair<QByteArray, QByteArray>& marks = words[random.bounded(words.size())];
            const auto noisy = [&](Study study) {
                for (Reading& each : study.readings)
                    *each.values.systolic += random.bounded(21) - 10;
                return study;
            };
            const Study first = noisy(m_high),
                        second = noisy(shifted(m_low, random.bounded(2) == 0 ? oneDay : 7 * oneMinute));
            const auto isNight = [](const Reading& each) { return each.values.diastolic == 80; };
            const int kind = random.bounded(3);
            const StudyFile file = readTable(
                "time,sys,dia," + heading + '\n' +
                (kind == 0 ? rowsOf(first, always(marks.first)) + rowsOf(second, always(marks.second))
                           : rowsOf(first, [&](const Reading& each, int i) {
                                 return (kind == 1 ? isNight(each) : i % 11 == 3) ? marks.second : marks.first;
                             })));
            const bool right =
                kind == 0 ? file.studies.size() == 2 && rowsOf(file.studies[0], always("")) == rowsOf(first, always(""))
                : kind == 1 ? std::ranges::all_of(file.studies[0].readings,
                                                  [&](const Reading& each) { return each.awake == !isNight(each); })
                            : file.reviewOf(0).exclusions.size() == 5;
            QVERIFY2(right || saidOf(file).contains('"' + heading + '"'), qPrintable(QString::number(seed)));
        }
    }

    void aChildStaysAChildWithoutAClearBirthDate() {
        for (const char* title : {"Date of birth,03/04/2016", "Age,8"}) {
            const StudyFile file =
                readTable(title + QByteArray("\ntime,sys,dia,comment\n") + rowsOf(m_low, always("")));
            const Case subject = makeCase(file.studies.at(0), {}, file.patientOf(0));
            QVERIFY2(!subject.patient.birthDate && subject.analysis.ageYears == 8 &&
                         subject.outcome() == Outcome::NoLimits,
                     title);
            const Case ofAnAdult = makeCase(file.studies.at(0), {}, {.birthDate = std::chrono::year{1960} / 1 / 1});
            QVERIFY(ofAnAdult.provisional() && cautionsOf(ofAnAdult).contains("age-differs"));
        }
    }

    void columnsAreNotAdvisedWhereNoneCouldHelp() {
        VERIFY_CONTAINS(refusalOf([] { readTable("name,colour\nchair,red\ntable,blue\n"); }), "No heading row");
        VERIFY_CONTAINS(refusalOf([] { readTable("date,weight\n2024-03-14,80\n2024-03-15,81\n"); }),
                        "No row has both a time and two numbers");
    }

    void labelsAnywhereInTheFileNameItsPatientOrRaiseAQuestion() {
        const QByteArray first = "time,sys,dia,comment\n" + rowsOf(m_low, always(""));
        const StudyFile two = readTable("Patient ID: A1\n" + first + "\nPatient ID: A2\ntime,sys,dia,comment\n" +
                                        rowsOf(shifted(m_high, oneDay), always("")));
        QVERIFY(two.patients.empty() && makeCase(two.studies.at(0)).provisional());
        for (const QByteArray& text :
             QByteArrayList{"Patient's name: Tester, Eins\n" + first, first + "Name: Tester, Eins\n"})
            QVERIFY((readTable(text).patientOf(0) == Patient{"", "Tester", "Eins"}));
        QCOMPARE(readTable("time,sys,dia,Age (months)\n" + rowsOf(m_low, always("84"))).studies.at(0).origin.ageYears,
                 7);
    }

    void aColumnOfUnknownCodesDoesWhatAPersonSaysItDoes() {
        const QByteArray text = "time,sys,dia,zork\n" + rowsOf(m_high, [](const Reading& each, int) {
                                    return each.values.systolic == 150 ? "1" : "2";
                                });
        QCOMPARE(readTable(text, {.columns = {{"zork", "valid"}}}).reviewOf(0).exclusions.size(), 16U);
        QCOMPARE(std::ranges::count(readTable(text, {.columns = {{"zork", "asleep"}}}).studies.at(0).readings, false,
                                    &Reading::awake),
                 16);
    }

    void zerosForAFailedWaveAreNoIndex() {
        const Study study =
            readTable("time,sys,dia,cSBP,AIx\n09:00,120,80,110,0\n10:00,120,80,0,0\n11:00,120,80,111,22\n")
                .studies.at(0);
        QVERIFY(study.readings[0].values.augmentation == 0 && !study.readings[1].values.augmentation);
    }
};

MESOR_SUITE(UnknownColumnsTest)

} // namespace mesor::test

#include "unknown_columns_test.moc"
