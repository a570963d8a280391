#include "core/clinic/alert_table.h"
#include "core/export/csv_writer.h"
#include "core/formats/study_file.h"
#include "core/wording/conclusion.h"
#include "core/wording/labels.h"
#include "core/wording/methods.h"
#include "core/wording/tables.h"
#include "tests/support/patients.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <random>

namespace mesor::test {
namespace {

constexpr unsigned patients = 300;

// Adults and children, worn for hours or days or measured at home, with failures, episodes and naps.
Case randomPatient(std::mt19937& random) {
    const auto between = [&](int least, int most) {
        return static_cast<double>(least + static_cast<int>(random() % (most - least + 1)));
    };
    const auto oneIn = [&](unsigned n) { return random() % n == 0; };
    const double systolic = between(95, 200), diastolic = between(55, static_cast<int>(systolic * 0.6)),
                 fall = between(80, 108) / 100;
    const double bed = oneIn(5) ? between(0, 23) : 23;
    Study study = invent({.awake = {systolic, diastolic},
                          .asleep = {systolic * fall, diastolic * fall},
                          .awakePulse = between(45, 110),
                          .asleepPulse = between(45, 80),
                          .bedHour = bed,
                          .upHour = std::fmod(bed + 8, 24),
                          .fromHour = between(7, 19),
                          .hours = oneIn(4) ? between(5, 72) : 24,
                          .everyMinutes = std::array{15.0, 20.0, 30.0, 60.0}[random() % 4],
                          .scatter = between(1, 12),
                          .seed = static_cast<unsigned>(random())});
    if (oneIn(6))
        study =
            homeDiary(static_cast<int>(between(3, 20)), {systolic, diastolic}, {systolic - between(0, 9), diastolic});
    if (const double from = between(9, 30); oneIn(3))
        study = withEpisode(study, from, from + between(1, 4) / 2, {between(75, 230), 55});
    const bool failing = oneIn(3);
    for (std::size_t i = 3; i < study.readings.size() && failing; ++i)
        if (oneIn(3)) study.readings[i].values = {};

    Review review{.settings = {.guideline = publishedGuidelines()[random() % publishedGuidelines().size()]}};
    if (oneIn(2)) review.settings.dailySleep = {defaultSleep};
    if (oneIn(4)) review.settings.dailySleep.push_back({14 * oneHour, 16 * oneHour});
    if (oneIn(2)) review.treated = oneIn(2);
    if (oneIn(2)) review.officePressure = Pressure{between(115, 170), 85};
    if (oneIn(2)) review.visit.heightCm = between(110, 180);
    if (oneIn(4)) review.visit.indication = Indication::DizzinessOrFainting;
    if (oneIn(10)) review.visit.condition = oneIn(2) ? Condition::Pregnancy : Condition::Dialysis;
    return makeCase(study, review,
                    oneIn(2) ? Patient()
                             : aged(static_cast<int>(oneIn(2) ? between(3, 19) : between(20, 95)), Sex::Female));
}

void forEachPatient(const std::function<void(const Case&, std::mt19937&)>& check) {
    for (unsigned seed = 1; seed <= patients; ++seed) {
        std::mt19937 random(seed);
        check(randomPatient(random), random);
        if (QTest::currentTestFailed()) return qInfo("The seed was %u", seed);
    }
}

QString verdictOf(const Case& subject) {
    return wording::headline(subject) + '\n' + wording::verdictLines(subject).join('\n');
}

/// A number or a pair of pressures in a text.
struct Figure {
    QString text;
    std::vector<double> values;

    // The tables have a decimal more than the sentences, so a figure may have been rounded twice.
    [[nodiscard]] bool couldBe(const Figure& other) const {
        const auto close = [](double a, double b) { return std::abs(a - b) <= 0.55; };
        if (values.size() == 1)
            return std::ranges::any_of(other.values, [&](double each) { return close(each, values[0]); });
        return std::ranges::equal(values, other.values, close);
    }
};

std::vector<Figure> figuresIn(QString text) {
    static const QRegularExpression notFigures(R"(\d{4}-\d\d-\d\d|\d\d:\d\d|20\d\d|NG136|24 hours|stage 2|13–17)"),
        form(R"((\d+(?:\.\d+)?)(?:/(\d+(?:\.\d+)?))?)");
    std::vector<Figure> figures;
    for (const QRegularExpressionMatch& match : form.globalMatch(text.remove(notFigures))) {
        figures.push_back({match.captured(), {match.captured(1).toDouble()}});
        if (match.hasCaptured(2)) figures.back().values.push_back(match.captured(2).toDouble());
    }
    return figures;
}

} // namespace

class PropertiesTest : public QObject {
    Q_OBJECT

private slots:
    void aStrayReadingNeverChangesAVerdict() {
        forEachPatient([](const Case& subject, std::mt19937& random) {
            const double away = (subject.analysis.home ? 49 : 12.1) +
                                static_cast<double>(random() % 4 == 0 ? random() % 40000 : random() % 60);
            const std::vector<Reading>& readings = subject.study.readings;
            const double hour = random() % 2 == 0 ? inHours(readings.front().time.wall - at(0)) - away
                                                  : inHours(readings.back().time.wall - at(0)) + away;
            const Reading stray = random() % 4 == 0 ? reading(hour, {}, {}) : reading(hour, 90 + random() % 150, 60);
            QCOMPARE(verdictOf(makeCase(joined(subject.study, studyOf({stray})), subject.review, subject.patient)),
                     verdictOf(subject));
        });
    }

    void doubledRowsNeverChangeAVerdict() {
        forEachPatient([](const Case& subject, std::mt19937& random) {
            Study some = subject.study;
            std::erase_if(some.readings, [&](const Reading& each) { return !hasPressures(each) || random() % 3 == 0; });
            for (const Study& copies : {subject.study, some})
                QCOMPARE(verdictOf(makeCase(joined(subject.study, copies), subject.review, subject.patient)),
                         verdictOf(subject));
        });
    }

    void anotherRowOrderNeverChangesAVerdict() {
        forEachPatient([](const Case& subject, std::mt19937& random) {
            QList<QByteArray> rows = writeReadingsCsv(makeCase(subject.study)).trimmed().replace("\r", "").split('\n');
            std::shuffle(rows.begin() + 1, rows.end(), random);
            const StudyFile file = readStudyFile(rows.join('\n'), "shuffled.csv");
            QCOMPARE(file.studies.size(), 1U);
            QCOMPARE(verdictOf(makeCase(file.studies[0], subject.review, subject.patient)), verdictOf(subject));
        });
    }

    void raisingEveryPressureNeverLowersAVerdict() {
        forEachPatient([](const Case& subject, std::mt19937& random) {
            Study raised = subject.study;
            const auto by = static_cast<double>(1 + random() % 25);
            for (Reading& each : raised.readings)
                if (hasPressures(each))
                    each.values = {*each.values.systolic + by, *each.values.diastolic + by / 2, {}, each.values.pulse};
            const Case higher = makeCase(raised, subject.review, subject.patient);
            QVERIFY(higher.analysis.verdict.pointsTo >= subject.analysis.verdict.pointsTo);
            QVERIFY(higher.outcome() >= subject.outcome());
            QVERIFY(!findingsOf(subject).contains("very-high") || findingsOf(higher).contains("very-high"));
        });
    }

    void noSentenceQuotesAFigureThatTheTablesLack() {
        forEachPatient([](const Case& subject, std::mt19937&) {
            using namespace wording;
            const Analysis& analysis = subject.analysis;
            QString tables = adequacy(analysis) + " 150/95 "; // NICE's stage 2 is a level, as the alerts are.
            for (const TextTable& table : {mainTable(analysis), indicesTable(analysis), contextTable(subject),
                                           nightsTable(analysis), statisticsTable(analysis), methodsTable(subject)})
                tables += asPlainText(table);
            for (const Screened& each : analysis.readings)
                tables += ' ' + pair(each.values.systolic, each.values.diastolic);
            for (const AlertLevel& level : alertLevels())
                tables += ' ' + number(AlertLevels().*level.value);
            tables += " 180/120 160/110";
            const std::vector<Figure> known = figuresIn(tables);
            QString words = conclusion(subject);
            for (const std::vector<Notice>* notices : {&subject.findings, &subject.cautions})
                for (const Notice& notice : *notices)
                    words += ' ' + qs(notice.text);
            for (const Figure& quoted : figuresIn(words))
                QVERIFY2(std::ranges::any_of(known, [&](const Figure& each) { return quoted.couldBe(each); }),
                         qPrintable(quoted.text + " in " + words));
        });
    }

    void theConclusionIsAHeadlineAndAtMostFourLines() {
        forEachPatient([](const Case& subject, std::mt19937&) {
            QVERIFY(!wording::headline(subject).isEmpty() && wording::headline(subject).size() <= 90);
            QVERIFY(wording::conclusion(subject).count('\n') <= 3);
            QVERIFY2(!wording::conclusion(subject).contains(QRegularExpression(R"(%\d|: \.|  )")),
                     qPrintable(wording::conclusion(subject)));
        });
    }
};

MESOR_SUITE(PropertiesTest)

} // namespace mesor::test

#include "properties_test.moc"
