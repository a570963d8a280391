#include "core/bench/profile_fit.h"
#include "core/import/reference_file.h"
#include "core/storage/profile_document.h"
#include "tests/support/suite.h"

namespace mesor::test {

class BenchTest : public QObject {
    Q_OBJECT

    // Four readings for each person, who all read too high by their own amount. The references run from 110/70 to
    // 140/100.
    static Bench peopleWithErrors(const std::vector<double>& errors, int each = 4, double step = 10) {
        Bench bench{"model"};
        for (std::size_t person = 0; person < errors.size(); ++person)
            for (int i = 0; i < each; ++i) {
                const Pressure truth{110 + step * i, 70 + step * i},
                    read{truth.systolic + errors[person], truth.diastolic - 3};
                bench.comparisons.push_back({"", std::to_string(person), truth, read, read});
            }
        return bench;
    }

private slots:
    void theFiguresAreThoseOfReadingLessReference() {
        Bench bench = peopleWithErrors({-4, 6, 16}, 1);
        bench.comparisons.push_back({.reference = {120, 80}});
        const Agreement agreement = agreementOf(bench.comparisons);
        QVERIFY(agreement.n == 4 && agreement.answered == 3 && !agreement.meetsCriterion() &&
                agreement.diastolic->meetCriterion());
        VERIFY_NEAR(agreement.systolic->mean, 6, 1e-9);
        VERIFY_NEAR(agreement.systolic->sd, 10, 1e-9);
        VERIFY_NEAR(agreement.systolic->meanAbsolute, 26.0 / 3, 1e-9);
        VERIFY_NEAR(agreement.systolic->percentWithin[0], 100.0 / 3, 1e-9);
        VERIFY_NEAR(agreement.systolic->percentWithin[2], 200.0 / 3, 1e-9);
        QVERIFY(!agreementOf({}).systolic && !agreementOf({}).meetsCriterion());
    }

    void eachPersonIsScoredByAProfileFittedToTheOthers() {
        const ProfileFit fit = fitProfile(peopleWithErrors({7, 9, 14}));
        // Without the third person the offset is -8, so they keep 6 of their 14. The profile itself has the mean of
        // all.
        VERIFY_NEAR(agreementByPerson(fit.bench.comparisons).at(2).second.systolic->mean, 6, 1e-9);
        QVERIFY((fit.bench.profile == CuffProfile{"model", -10, 3, 12, 3}));
        QVERIFY(profileFrom(toJson(*fit.bench.profile)) == fit.bench.profile && !profileFrom({{"cuff_profile", 1}}));
    }

    void tooFewTooNarrowOrTooScatteredDataGiveNoProfile() {
        using enum WhyNoProfile;
        for (const auto& [bench, why] : {std::pair{peopleWithErrors({1, 2, 3}, 3), TooFewReadings},
                                         {peopleWithErrors({1, 2}, 6), TooFewPeople},
                                         {peopleWithErrors({1, 2, 3}, 4, 2), TooNarrow},
                                         {peopleWithErrors({30, 31, 32}), OffsetTooLarge},
                                         {peopleWithErrors({-10, 0, 10}), MissesCriterion}}) {
            const ProfileFit fit = fitProfile(bench);
            QVERIFY(fit.declined == why && !fit.bench.profile);
        }
    }

    void referencesAreReadLikeAnyTableAndStayInTheirFolder() {
        const ReferenceReading read = readReferenceFile("File;SYS (mmHg);DIA;Subject\na.csv;120,5;80;S1\n").at(0);
        QVERIFY(read.file == "a.csv" && read.person == "S1" && (read.pressure == Pressure{120.5, 80}));
        for (const auto& [rows, cause] : {std::pair{"../a.csv,120,80", "no file in the folder"},
                                          {"a.csv,120,80\na.csv,121,80", "twice"},
                                          {"a.csv,,80", "not a possible"},
                                          {"a.csv,80,120", "not under"}})
            VERIFY_CONTAINS(
                refusalOf([text = rows] { readReferenceFile(QByteArray("file,systolic,diastolic\n") + text + '\n'); }),
                cause);
    }

    void aFewGoodAnswersAmongManyDeclinesDoNotPass() {
        Bench bench = peopleWithErrors({1, 2, 3});
        QVERIFY(agreementOf(bench.comparisons).passes());
        bench.comparisons.resize(16, {.reference = {120, 80}});
        QVERIFY(agreementOf(bench.comparisons).meetsCriterion() && !agreementOf(bench.comparisons).passes());
    }

    void anErrorThatGrowsWithThePressureIsFound() {
        Bench bench = peopleWithErrors({1, 2, 3});
        QVERIFY(!driftOfErrors(bench.comparisons, &Pressure::systolic));
        for (Comparison& each : bench.comparisons)
            each.reading->systolic += (each.reference.systolic - 125) / 2;
        VERIFY_NEAR(driftOfErrors(bench.comparisons, &Pressure::systolic).value_or(0), 15, 1e-6);
    }
};

MESOR_SUITE(BenchTest)

} // namespace mesor::test

#include "bench_test.moc"
