#include "core/wording/tables.h"

#include "core/wording/conclusion.h"
#include "core/wording/labels.h"

#include <QCoreApplication>

namespace mesor::wording {
namespace {

struct Tables {
    Q_DECLARE_TR_FUNCTIONS(Tables)
};

constexpr std::array pressures{Quantity::Systolic, Quantity::Diastolic};
constexpr std::array fitted{Quantity::Systolic, Quantity::Diastolic, Quantity::Pulse, Quantity::Augmentation};

template <class T>
std::optional<double> field(const std::optional<T>& holder, std::optional<double> T::*member) {
    return holder ? (*holder).*member : std::nullopt;
}

template <class T>
QString pairOf(const PerQuantity<std::optional<T>>& of, std::optional<double> T::*member, int decimals) {
    return pair(field(of[Quantity::Systolic], member), field(of[Quantity::Diastolic], member), decimals);
}

QString range(const Confidence& confidence, int decimals) {
    return Tables::tr("%1 to %2").arg(number(confidence.low, decimals), number(confidence.high, decimals));
}

QString excessText(const Analysis& analysis, Excess BandComparison::*side) {
    const Circadian &systolic = analysis.circadian[Quantity::Systolic],
                    &diastolic = analysis.circadian[Quantity::Diastolic];
    if (!systolic.fit || !systolic.band) return absent();
    const Excess &high = (*systolic.band).*side, &low = (*diastolic.band).*side;
    return Tables::tr("%1 mmHg·h, over %2 h")
        .arg(pair(high.areaMmHgH, low.areaMmHgH, 1), pair(high.hours, low.hours, 1));
}

QString levelText(const Analysis& analysis, std::optional<Level> level, Pressure Limits::*period) {
    if (!level || !analysis.adequacy.adequate()) return absent();
    return level == Level::Elevated ? name(*level) + " ≥ " + pair((*analysis.guideline->elevated).*period)
                                    : name(*level);
}

bool hasAugmentation(const Analysis& analysis) {
    return analysis.all.of[Quantity::Augmentation].has_value();
}

} // namespace

TextTable mainTable(const Analysis& analysis, bool brief) {
    if (analysis.home)
        return {.header = {QString(), Tables::tr("n"), Tables::tr("Mean, mmHg"), Tables::tr("SD"), Tables::tr("Pulse")},
                .rows = {{Tables::tr("All readings"), QString::number(analysis.all.n), pair(analysis.means.plain, 1),
                          pairOf(analysis.all.of, &Summary::sd, 1), number(analysis.all.mean(Quantity::Pulse))}}};
    TextTable table{.header = {QString(), Tables::tr("n"), Tables::tr("Mean, mmHg"), Tables::tr("Limit"),
                               Tables::tr("Level"), Tables::tr("SD"), Tables::tr("Load, %"), Tables::tr("Pulse")},
                    .textColumns = {0, 4}};
    const auto add = [&](const QString& title, const PeriodStatistics& statistics, const std::optional<Pressure>& mean,
                         Pressure Limits::*period, std::optional<Level> level) {
        table.rows.push_back({title, QString::number(statistics.n), meanAgainstLimits(mean, analysis, period),
                              analysis.guideline ? pair(analysis.guideline->hypertension.*period) : absent(),
                              levelText(analysis, level, period), pairOf(statistics.of, &Summary::sd, 1),
                              pairOf(statistics.of, &Summary::loadPercent, 0),
                              number(statistics.mean(Quantity::Pulse))});
    };
    add(Tables::tr("24 h, weighted"), analysis.all, analysis.means.fullDay, &Limits::fullDay, analysis.verdict.fullDay);
    const std::optional<Weighted>& pulse = analysis.weighted[Quantity::Pulse];
    table.rows[0][5] = pairOf(analysis.weighted, &Weighted::sd, 1);
    table.rows[0][6].clear();
    table.rows[0][7] = pulse ? number(pulse->mean) : absent();
    add(name(Period::Awake), analysis.awake, analysis.means.awake, &Limits::awake, analysis.verdict.awake);
    add(name(Period::Asleep), analysis.asleep, analysis.means.asleep, &Limits::asleep, analysis.verdict.asleep);
    if (brief) {
        table.header.resize(5);
        for (QStringList& row : table.rows)
            row.resize(5);
        return table;
    }
    add(Tables::tr("All readings"), analysis.all, analysis.means.plain, &Limits::fullDay, std::nullopt);
    table.rows[3][3].clear();
    table.rows[3][4].clear();
    return table;
}

TextTable indicesTable(const Analysis& analysis) {
    TextTable table{.textColumns = {0, 1}};
    if (analysis.home) return table;
    const std::optional<Dipping>& dip = analysis.dipping;
    QString dipText = dip ? dipPercent(dip->systolicPercent) + '/' + number(dip->diastolicPercent, 1) + " %" : absent();
    if (dip && analysis.adequacy.adequate()) dipText += ", " + name(dip->dipClass);
    table.rows = {{Tables::tr("Dip in sleep"), dipText},
                  {Tables::tr("Above band, X > M1"), excessText(analysis, &BandComparison::above)},
                  {Tables::tr("Below band, X < M2"), excessText(analysis, &BandComparison::below)},
                  {Tables::tr("Morning surge"),
                   analysis.surge.sleepTrough
                       ? Tables::tr("%1 mmHg from the trough, %2 from before waking")
                             .arg(number(analysis.surge.sleepTrough), number(analysis.surge.preWaking))
                       : absent()},
                  {Tables::tr("Stiffness index, AASI"), number(analysis.aasi, 2)}};
    if (hasAugmentation(analysis))
        table.rows.push_back(
            {Tables::tr("Brachial augmentation"), Tables::tr("%1 % awake at pulse %2, %3 % asleep at pulse %4")
                                                      .arg(number(analysis.awake.mean(Quantity::Augmentation), 1),
                                                           number(analysis.awake.mean(Quantity::Pulse)),
                                                           number(analysis.asleep.mean(Quantity::Augmentation), 1),
                                                           number(analysis.asleep.mean(Quantity::Pulse)))});
    return table;
}

TextTable contextTable(const Case& subject) {
    const Review& review = subject.review;
    TextTable table{.rows = {{Tables::tr("Sleep"), sleepTimes(subject)},
                             {Tables::tr("Normal band"), bandTitle(subject.analysis)},
                             {Tables::tr("Limits"), subject.analysis.guideline ? qs(subject.analysis.guideline->name)
                                                                               : Tables::tr("none for this age")}},
                    .textColumns = {0, 1}};
    if (subject.analysis.home) table.rows.clear();
    if (hasSignals(subject.study)) table.rows.insert(table.rows.begin(), {Tables::tr("Values"), valuesInUse(subject)});
    if (review.officePressure)
        table.rows.push_back({Tables::tr("Office pressure"), pair(review.officePressure) + " mmHg"});
    if (review.treated)
        table.rows.push_back({Tables::tr("Treatment"), *review.treated ? Tables::tr("treated for hypertension")
                                                                       : Tables::tr("not treated for hypertension")});
    if (!review.medication.empty()) table.rows.push_back({Tables::tr("Medication"), qs(review.medication)});
    return table;
}

TextTable statisticsTable(const Analysis& analysis) {
    TextTable table{.title = Tables::tr("Statistics"),
                    .header = {QString(), Tables::tr("Period"), Tables::tr("n"), Tables::tr("Mean"), Tables::tr("SD"),
                               Tables::tr("CV, %"), Tables::tr("Min"), Tables::tr("Max"), Tables::tr("ARV"),
                               Tables::tr("Load, %")},
                    .textColumns = {0, 1}};
    for (const Quantity quantity : allQuantities) {
        QString title = name(quantity);
        for (const auto& [period, statistics] :
             {std::pair{Tables::tr("All"), &analysis.all}, std::pair{name(Period::Awake), &analysis.awake},
              std::pair{name(Period::Asleep), &analysis.asleep}})
            if (const std::optional<Summary>& s = statistics->of[quantity])
                table.rows.push_back({std::exchange(title, {}), period, QString::number(s->n), number(s->mean, 1),
                                      number(s->sd, 1), number(s->cvPercent, 1), number(s->min), number(s->max),
                                      number(s->arv, 1), number(s->loadPercent)});
    }
    return table;
}

TextTable regressionTable(const Analysis& analysis) {
    TextTable table{.title = Tables::tr("Circadian regression X"),
                    .header = {QString(), Tables::tr("n"), Tables::tr("Mesor"), Tables::tr("95 % limits"),
                               Tables::tr("R²"), Tables::tr("Test for no rhythm")},
                    .textColumns = {0, 5}};
    for (const Quantity quantity : fitted) {
        if (!analysis.all.of[quantity] || analysis.home) continue;
        const Circadian& circadian = analysis.circadian[quantity];
        if (const std::optional<Regression>& fit = circadian.fit)
            table.rows.push_back({name(quantity), QString::number(fit->n), number(fit->curve.mesor, 1),
                                  range(fit->mesorConfidence, 1), number(fit->rSquared, 2),
                                  !fit->pNoRhythm           ? absent()
                                  : *fit->pNoRhythm < 0.001 ? "p < 0.001"
                                                            : "p = " + number(fit->pNoRhythm, 3)});
        else
            table.rows.push_back({name(quantity), QString::number(analysis.all.of[quantity]->n), absent(), absent(),
                                  absent(),
                                  Tables::tr("Not fitted: %1").arg(explain(*circadian.obstacle, analysis.harmonics))});
    }
    return table;
}

TextTable harmonicsTable(const Analysis& analysis) {
    TextTable table{.title = Tables::tr("Harmonics of X"),
                    .header = {QString(), Tables::tr("Period"), "a", "b", Tables::tr("Amplitude"),
                               Tables::tr("95 % limits"), Tables::tr("Peak"), Tables::tr("95 % limits")}};
    for (const Quantity quantity : fitted) {
        const std::optional<Regression>& fit = analysis.circadian[quantity].fit;
        for (int k = 1; fit && k <= analysis.harmonics; ++k) {
            const Harmonic& term = fit->curve.harmonics[k - 1];
            const HarmonicConfidence& confidence = fit->confidence[k - 1];
            table.rows.push_back(
                {k == 1 ? name(quantity) : QString(), Tables::tr("%1 h").arg(24 / k), number(term.a, 2),
                 number(term.b, 2), number(term.amplitude(), 1), range(confidence.amplitude, 1),
                 fit->rSquared ? clockTime(term.peakHour(k)) : absent(),
                 confidence.peakHour
                     ? Tables::tr("%1 to %2")
                           .arg(clockTime(confidence.peakHour->low), clockTime(confidence.peakHour->high))
                     : Tables::tr("any time")});
        }
    }
    return table;
}

TextTable excessTable(const Analysis& analysis) {
    TextTable table{
        .title = Tables::tr("Outside the normal band"),
        .header = {QString(), Tables::tr("Side"), Tables::tr("Span"), Tables::tr("Hours"), Tables::tr("Area, mmHg·h")},
        .textColumns = {0, 1, 2}};
    for (const Quantity quantity : pressures) {
        const std::optional<BandComparison>& band = analysis.circadian[quantity].band;
        if (!band) continue;
        for (const auto& [side, excess] : {std::pair{"X > M1", &band->above}, std::pair{"X < M2", &band->below}})
            for (const ExcessSpan& span : excess->spans)
                table.rows.push_back({name(quantity), side,
                                      span.hours() >= 24
                                          ? Tables::tr("all day")
                                          : clockTime(span.fromHour) + QStringLiteral("–") + clockTime(span.toHour),
                                      number(span.hours(), 1), number(span.areaMmHgH, 1)});
    }
    return table;
}

TextTable hourlyTable(const Analysis& analysis) {
    TextTable table{.title = Tables::tr("Hourly means"), .header = {Tables::tr("From"), Tables::tr("n")}};
    std::vector<Quantity> shown(allQuantities.begin(), allQuantities.end() - (hasAugmentation(analysis) ? 0 : 1));
    for (const Quantity quantity : shown)
        table.header << name(quantity);
    const int firstHour = analysis.points.empty() ? 0 : static_cast<int>(clockHour(analysis.points.front().time.wall));
    for (int step = 0; step < 24; ++step) {
        const int hour = (firstHour + step) % 24;
        QStringList row{clockTime(hour), QString::number(analysis.hourly[hour].n)};
        for (const Quantity quantity : shown)
            row << number(analysis.hourly[hour].mean[quantity]);
        table.rows.push_back(row);
    }
    return table;
}

TextTable readingsTable(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    TextTable table{.title = Tables::tr("Readings"),
                    .header = {Tables::tr("No."), Tables::tr("Time"), Tables::tr("Sys"), Tables::tr("Dia"),
                               Tables::tr("Mean"), Tables::tr("Pulse")}};
    if (hasAugmentation(analysis)) table.header << Tables::tr("AI, %");
    table.header << Tables::tr("Period") << Tables::tr("Note");
    table.textColumns = {static_cast<int>(table.header.size()) - 2, static_cast<int>(table.header.size()) - 1};
    for (std::size_t i = 0; i < analysis.readings.size(); ++i) {
        const Screened& reading = analysis.readings[i];
        const Vitals& values = reading.values;
        QStringList row{QString::number(i + 1),
                        dateTime(reading.time.wall),
                        measured(values.systolic),
                        measured(values.diastolic),
                        values.map || !values.systolic ? number(values.map)
                                                       : '(' + number(valueOf(values, Quantity::Map)) + ')',
                        number(values.pulse)};
        if (hasAugmentation(analysis)) row << number(values.augmentation);
        table.rows.push_back(row << name(reading.period) << readingNote(subject, i));
    }
    return table;
}

std::vector<Comment> allComments(const Case& subject) {
    std::vector<Comment> comments = subject.review.comments;
    for (const Reading& reading : subject.study.readings)
        if (!reading.comment.empty()) comments.push_back({reading.time.wall, reading.comment});
    std::stable_sort(comments.begin(), comments.end(),
                     [](const Comment& a, const Comment& b) { return a.time < b.time; });
    return comments;
}

TextTable commentsTable(const Case& subject) {
    TextTable table{.title = Tables::tr("Comments"),
                    .header = {Tables::tr("No."), Tables::tr("Time"), Tables::tr("Comment")},
                    .textColumns = {2}};
    for (const Comment& comment : allComments(subject))
        table.rows.push_back({QString::number(table.rows.size() + 1), comment.time ? dateTime(*comment.time) : absent(),
                              qs(comment.text)});
    return table;
}

} // namespace mesor::wording
