#include "core/clinic/identity.h"
#include "core/study/diary_days.h"
#include "core/wording/local_formats.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"

namespace mesor::test {

class IdentityTest : public QObject {
    Q_OBJECT

private slots:
    void spellingIsForgivenAndNothingElse() {
        const Patient record{"P001", "Müller-O'Hara", "Anna Marie", std::chrono::year{1960} / 3 / 4, Sex::Female};
        for (const Patient& same :
             {Patient{"p001"}, {"", "MUELLER OHARA"}, {"", "Muller-O’Hara", "anna"}, {"", "", "A."}})
            QVERIFY2(!contradicts(record, same), (same.code + same.familyName + same.givenName).c_str());
        for (const Patient& other : {Patient{"P01"},
                                     {"", "Müller"},
                                     {"", "", "Ann"},
                                     {"", "", "Marie"},
                                     {.birthDate = std::chrono::year{1960} / 4 / 3},
                                     {.sex = Sex::Male}})
            QVERIFY2(contradicts(record, other), (other.code + other.familyName + other.givenName).c_str());
    }

    void aLikelyDuplicateSharesMoreThanAName() {
        const auto born = [](int year, unsigned month, unsigned day) { return std::chrono::year{year} / month / day; };
        const Patient record{"1", "Prüfling", "Eins", born(1960, 3, 4)};
        QVERIFY(lookAlike(record, {"2", "Pruefling", "Eins"}));
        QVERIFY(lookAlike(record, {"2", "Eins", "Prüfling", born(1960, 3, 4)}));
        QVERIFY(lookAlike(record, {"2", "Prüfling", "Eins", born(1960, 4, 3)}));
        QVERIFY(!lookAlike(record, {"2", "Prüfling", "Eins", born(1990, 3, 4)}));
        QVERIFY(!lookAlike(record, {"2", "Other", "Person", born(1960, 3, 4)}));
    }

    void aTimeAloneFallsWithinTheRecording() {
        const WallSpan recording{at(9), at(33.5)};
        QVERIFY(momentsAt(30 * oneMinute, recording) == std::vector{at(24.5)});
        QVERIFY(momentsAt(195 * oneMinute, recording) == std::vector{at(27.25)});
        QVERIFY(momentsAt(9 * oneHour, recording) == (std::vector{at(9), at(33)}));
        // A recording that ended at 22:00 is nearer to the 23:00 after it than to the one before.
        QVERIFY(momentsAt(23 * oneHour, {at(9), at(22)}) == std::vector{at(23)});
    }

    void timesAreReadAsPeopleWriteThem() {
        for (const char* text : {"19:05", "1905", "19.05", "19h05", "7:05 pm", "7:05p"})
            QVERIFY2(wording::typedTime(text) == 19 * oneHour + 5 * oneMinute, text);
        QVERIFY(wording::typedTime("12 am") == Seconds{0} && wording::typedTime("24:00") == Seconds{0});
        for (const char* text : {"", "25:00", "7:5", "19:60", "13 pm", "noon"})
            QVERIFY2(!wording::typedTime(text), text);
    }

    void aWholeNameInOneFieldIsTheSameName() {
        const Patient record{"1", "Tester", "Eins"};
        QVERIFY(!differsFromRecord({"1", "EINS TESTER"}, record) && corrected(record, {"1", "Eins Tester"}) == record);
        QVERIFY(differsFromRecord({"1", "Zwei Tester"}, record));
    }
};

MESOR_SUITE(IdentityTest)

} // namespace mesor::test

#include "identity_test.moc"
