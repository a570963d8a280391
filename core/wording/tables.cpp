#include "core/wording/tables.h"

#include "core/study/reading_level.h"
#include "core/wording/labels.h"
#include "core/wording/statistic_table.h"
#include "core/wording/stored_words.h"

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

QString percentiles(const std::optional<Pressure>& mean, const PeriodNorms& norms) {
    if (!mean) return absent();
    const auto one = [](double percentile) {
        return percentile > 99 ? ">99" : percentile < 1 ? "<1" : numberNear(percentile, 0, {95});
    };
    return one(norms.systolic.percentileOf(mean->systolic)) + '/' + one(norms.diastolic.percentileOf(mean->diastolic));
}

struct MeanRow {
    QString title;
    QString n, mean, limit, level, percentile, sd, load, pulse;
};

MeanRow plainRow(const QString& title, const PeriodStatistics& statistics) {
    return {.title = title,
            .n = QString::number(statistics.n),
            .mean = pair(statistics.meanPressure(), 1),
            .sd = pairOf(statistics.of, &Summary::sd, 1),
            .load = pairOf(statistics.of, &Summary::loadPercent, 0),
            .pulse = number(statistics.mean(Quantity::Pulse))};
}

std::vector<MeanRow> ambulatoryRows(const Analysis& analysis, bool brief) {
    std::vector<MeanRow> rows;
    const auto addJudged = [&](MeanRow row, const std::optional<Pressure>& mean, std::optional<Level> level,
                               Pressure Limits::*period, PeriodNorms ChildNorms::*norms) {
        row.mean = meanAgainstLimits(mean, analysis, period);
        row.limit = limitPair(analysis.guideline ? analysis.guideline->limit(period) : std::nullopt);
        row.level = levelText(analysis, level, period);
        if (analysis.childNorms) row.percentile = percentiles(mean, (*analysis.childNorms).*norms);
        rows.push_back(row);
    };
    if (const std::optional<Weighted>& pulse = analysis.weighted[Quantity::Pulse]; analysis.roundTheClock)
        addJudged({.title = Tables::tr("24 h, weighted"),
                   .n = QString::number(analysis.all.n),
                   .sd = pairOf(analysis.weighted, &Weighted::sd, 1),
                   .pulse = pulse ? number(pulse->mean) : absent()},
                  analysis.means.fullDay, analysis.verdict.fullDay, &Limits::fullDay, &ChildNorms::fullDay);
    addJudged(plainRow(name(Period::Awake), analysis.awake), analysis.means.awake, analysis.verdict.awake,
              &Limits::awake, &ChildNorms::awake);
    addJudged(plainRow(name(Period::Asleep), analysis.asleep), analysis.means.asleep, analysis.verdict.asleep,
              &Limits::asleep, &ChildNorms::asleep);
    if (brief) return rows;
    if (analysis.napping.n > 0) rows.push_back(plainRow(Tables::tr("Naps"), analysis.napping));
    MeanRow all = plainRow(Tables::tr("All readings"), analysis.all);
    all.mean = meanAgainstLimits(analysis.means.plain, analysis, &Limits::fullDay);
    rows.push_back(all);
    return rows;
}

std::vector<MeanRow> homeRows(const Analysis& analysis) {
    std::vector<MeanRow> rows;
    if (const std::optional<HomeResult>& home = analysis.homeResult) {
        MeanRow judged = plainRow(Tables::tr("Judged days"), home->statistics);
        if (const auto mean = home->statistics.meanPressure(); mean && home->limit)
            judged.mean = pairNear(*mean, {*home->limit});
        judged.limit = limitPair(home->limit);
        judged.level =
            home->adequate() && home->high() ? name(*home->high() ? Level::Hypertensive : Level::Normal) : absent();
        rows.push_back(judged);
        for (const auto& [title, part] :
             {std::pair{Tables::tr("Morning"), home->morning}, {Tables::tr("Evening"), home->evening}})
            if (analysis.timesKnown)
                rows.push_back({title, QString::number(part.n), part.n > 0 ? pair(part.mean, 1) : absent()});
        if (home->statistics.n == 0) rows.push_back(plainRow(Tables::tr("First day"), home->firstDay));
    }
    rows.push_back(plainRow(Tables::tr("All readings"), analysis.all));
    return rows;
}

// The indices that need readings round the clock.
std::vector<QStringList> dayAndNightRows(const Analysis& analysis) {
    const std::optional<Dipping>& dip = analysis.dipping;
    QString dipText = dip ? dipPercent(dip->systolicPercent) + '/' + number(dip->diastolicPercent, 1) + " %" : absent();
    if (dip && analysis.adequacy.adequate()) dipText += ", " + name(dip->dipClass);
    const MorningSurge& surge = analysis.surge;
    const QString surgeText = surge.sleepTrough ? Tables::tr("%1 mmHg from the trough, %2 from before waking")
                                                      .arg(number(surge.sleepTrough), number(surge.preWaking))
                                                : absent();
    return {{Tables::tr("Fall in sleep (dip)"), dipText},
            {Tables::tr("Above the band"), excessText(analysis, &BandComparison::above)},
            {Tables::tr("Below the band"), excessText(analysis, &BandComparison::below)},
            {Tables::tr("Morning surge"), surgeText}};
}

QString withUnit(std::optional<double> value, const Statistic& statistic) {
    const QString text = number(value, statistic.decimals);
    return value && std::string_view(statistic.unit.ucum) != ratio.ucum ? text + ' ' + statistic.unit.text : text;
}

// Writes sorted numbers as ranges, such as "3–5, 9".
QString numberRanges(const std::vector<int>& numbers) {
    QStringList ranges;
    for (std::size_t first = 0, i = 0; i < numbers.size(); ++i) {
        if (i + 1 < numbers.size() && numbers[i + 1] == numbers[i] + 1) continue;
        ranges << (first == i ? number(numbers[i]) : number(numbers[first]) + u'–' + number(numbers[i]));
        first = i + 1;
    }
    constexpr int mostShown = 8;
    return (ranges.size() > mostShown ? ranges.mid(0, mostShown) << QStringLiteral("…") : ranges).join(", ");
}

QString fittingDetails(const Visit& visit) {
    QStringList parts;
    if (visit.arm) parts << name(*visit.arm);
    if (visit.cuff) parts << name(*visit.cuff);
    return parts.join(" · ");
}

QString clockCorrection(const ClockCorrection& clock) {
    QStringList parts;
    if (clock.days.count() != 0) parts << Tables::tr("the date was set by hand");
    if (const Seconds shift = clock.shift.value_or(Seconds{0}); shift != Seconds{0})
        parts << (shift > Seconds{0} ? Tables::tr("the times were moved on by %1 min")
                                     : Tables::tr("the times were moved back by %1 min"))
                     .arg(std::chrono::abs(shift) / oneMinute);
    return parts.join("; ");
}

} // namespace

TextTable mainTable(const Analysis& analysis, bool brief) {
    struct Column {
        QString heading;
        QString MeanRow::*cell;
        bool isText = false;
    };
    std::vector<Column> columns{{QString(), &MeanRow::title, true},
                                {Tables::tr("n"), &MeanRow::n},
                                {Tables::tr("Mean, mmHg"), &MeanRow::mean},
                                {Tables::tr("Limit"), &MeanRow::limit},
                                {Tables::tr("Level"), &MeanRow::level, true}};
    if (analysis.childNorms) columns.push_back({Tables::tr("Percentile"), &MeanRow::percentile});
    if (!brief) {
        columns.push_back({Tables::tr("SD"), &MeanRow::sd});
        if (!analysis.home) columns.push_back({Tables::tr("Load, %"), &MeanRow::load});
        columns.push_back({Tables::tr("Pulse"), &MeanRow::pulse});
    }

    TextTable table{.textColumns = {}};
    for (const Column& column : columns) {
        if (column.isText)
            table.addTextColumn(column.heading);
        else
            table.header << column.heading;
    }
    for (const MeanRow& row : analysis.home ? homeRows(analysis) : ambulatoryRows(analysis, brief)) {
        QStringList& cells = table.rows.emplace_back();
        for (const Column& column : columns)
            cells << row.*column.cell;
    }
    return table;
}

QStringList childPercentiles(const Analysis& analysis) {
    const std::optional<ChildNorms>& norms = analysis.childNorms;
    if (!norms || analysis.home) return {};
    return {percentiles(analysis.means.fullDay, norms->fullDay), percentiles(analysis.means.awake, norms->awake),
            percentiles(analysis.means.asleep, norms->asleep)};
}

TextTable nightsTable(const Analysis& analysis) {
    TextTable table{.title = Tables::tr("Each night"),
                    .header = {Tables::tr("From"), Tables::tr("To"), Tables::tr("n"), Tables::tr("Mean, mmHg"),
                               Tables::tr("Systolic fall, %"), Tables::tr("Class")},
                    .textColumns = {0, 1, 5}};
    if (analysis.nights.size() < 2 || !analysis.roundTheClock) return table;
    for (const Night& night : analysis.nights)
        table.rows.push_back(
            {dateTime(night.span.from.wall), clockTime(night.span.to.wall), QString::number(night.asleep.n),
             pair(night.asleep.mean, 1), night.dipPercent ? dipPercent(*night.dipPercent) : absent(),
             night.dipPercent && night.asleep.n >= leastReadingsToPointTo ? name(classifyDip(*night.dipPercent))
                                                                          : absent()});
    return table;
}

TextTable noticesTable(const Case& subject) {
    TextTable table{.title = Tables::tr("Findings and cautions"),
                    .header = {Tables::tr("Kind"), Tables::tr("What"), Tables::tr("Readings")},
                    .textColumns = {0, 1, 2}};
    for (const Notice& finding : subject.findings)
        table.rows.push_back({finding.urgent ? Tables::tr("Urgent") : Tables::tr("Finding"), qs(finding.text),
                              numberRanges(finding.readings)});
    for (const Notice& caution : subject.cautions)
        table.rows.push_back({caution.provisional ? Tables::tr("Provisional") : Tables::tr("Caution"), qs(caution.text),
                              numberRanges(caution.readings)});
    return table;
}

TextTable indicesTable(const Analysis& analysis) {
    TextTable table{.textColumns = {0, 1}};
    if (analysis.home) return table;
    if (analysis.roundTheClock) table.rows = dayAndNightRows(analysis);
    for (const Statistic& statistic : statistics())
        if (statistic.title)
            table.rows.push_back({translated(statistic.title), withUnit(statistic.valueIn(analysis), statistic)});
    if (const std::optional<FirstHour>& hour = analysis.firstHour)
        table.rows.push_back({Tables::tr("First hour"),
                              Tables::tr("%1 mmHg (n = %2); the rest of the awake time %3")
                                  .arg(pair(hour->first.mean, 1), number(hour->first.n), pair(hour->rest.mean, 1))});
    if (hasAugmentation(analysis))
        table.rows.push_back({augmentationTitle(analysis.augmentationSite, analysis.augmentationHold),
                              Tables::tr("%1 % awake at pulse %2, %3 % asleep at pulse %4")
                                  .arg(number(analysis.awake.mean(Quantity::Augmentation), 1),
                                       number(analysis.awake.mean(Quantity::Pulse)),
                                       number(analysis.asleep.mean(Quantity::Augmentation), 1),
                                       number(analysis.asleep.mean(Quantity::Pulse)))});
    return table;
}

TextTable contextTable(const Case& subject) {
    const Review& review = subject.review;
    TextTable table{
        .rows = {{Tables::tr("Sleep"), sleepTimes(subject)},
                 {Tables::tr("Normal band"), bandTitle(subject.analysis)},
                 {Tables::tr("Limits"), subject.analysis.guideline ? storedWords(subject.analysis.guideline->name)
                                                                   : Tables::tr("none for this patient")}},
        .textColumns = {0, 1}};
    if (subject.analysis.home) table.rows.clear();
    if (hasSignals(subject.study)) table.rows.insert(table.rows.begin(), {Tables::tr("Values"), valuesInUse(subject)});
    const auto addUnlessEmpty = [&](const QString& title, const QString& text) {
        if (!text.isEmpty()) table.rows.push_back({title, text});
    };
    if (const ChosenSpan& span = review.settings.span; span.from || span.to)
        table.rows.push_back(
            {Tables::tr("Span"),
             Tables::tr("chosen by hand, from a recording of %1 readings").arg(subject.study.readings.size())});
    addUnlessEmpty(Tables::tr("Clock"), clockCorrection(review.clock));
    addUnlessEmpty(Tables::tr("Indication"), review.visit.indication ? name(*review.visit.indication) : QString());
    addUnlessEmpty(Tables::tr("Referred by"), qs(review.visit.referrer));
    addUnlessEmpty(Tables::tr("Fitting"), fittingDetails(review.visit));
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
    std::vector<std::pair<QString, const PeriodStatistics*>> periods{{Tables::tr("All"), &analysis.all}};
    if (analysis.homeResult)
        periods.emplace_back(Tables::tr("Judged days"), &analysis.homeResult->statistics);
    else
        periods.insert(periods.end(), {{name(Period::Awake), &analysis.awake},
                                       {name(Period::Asleep), &analysis.asleep},
                                       {Tables::tr("Naps"), &analysis.napping}});
    for (const Quantity quantity : allQuantities) {
        QString title = name(quantity);
        for (const auto& [period, statistics] : periods)
            if (const std::optional<Summary>& s = statistics->of[quantity])
                table.rows.push_back({std::exchange(title, {}), period, QString::number(s->n), number(s->mean, 1),
                                      number(s->sd, 1), number(s->cvPercent, 1), number(s->min), number(s->max),
                                      number(s->arv, 1), number(s->loadPercent)});
    }
    return table;
}

TextTable regressionTable(const Analysis& analysis) {
    TextTable table{.title = Tables::tr("Daily rhythm (X): the circadian regression"),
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
                                  : *fit->pNoRhythm < 0.001 ? "p < " + number(0.001, 3)
                                                            : "p = " + number(fit->pNoRhythm, 3)});
        else
            table.rows.push_back({name(quantity), QString::number(analysis.all.of[quantity]->n), absent(), absent(),
                                  absent(),
                                  Tables::tr("Not fitted: %1").arg(explain(*circadian.obstacle, analysis.harmonics))});
    }
    return table;
}

TextTable harmonicsTable(const Analysis& analysis) {
    TextTable table{.title = Tables::tr("Harmonics of the daily rhythm"),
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
        for (const auto& [side, excess] : {std::pair{Tables::tr("Above the band"), &band->above},
                                           std::pair{Tables::tr("Below the band"), &band->below}})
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
    std::vector<Quantity> shown(allQuantities.begin(), allQuantities.end());
    if (!hasAugmentation(analysis)) std::erase(shown, Quantity::Augmentation);
    for (const Quantity quantity : shown)
        table.header << name(quantity);
    const int firstHour = static_cast<int>(clockHour(analysis.start.wall));
    for (int step = 0; step < 24; ++step) {
        const int hour = (firstHour + step) % 24;
        QStringList row{clockTime(hour), QString::number(analysis.hourly[hour].n)};
        for (const Quantity quantity : shown)
            row << number(analysis.hourly[hour].mean[quantity]);
        table.rows.push_back(row);
    }
    return table;
}

QString markedValue(const Case& subject, const Screened& reading, Quantity quantity) {
    const QString value = measured(valueOf(reading.values, quantity));
    switch (levelOf(subject, reading, quantity)) {
    case ReadingLevel::High: return "▲ " + value;
    case ReadingLevel::Low: return "▼ " + value;
    case ReadingLevel::Ordinary: break;
    }
    return value;
}

QString keyToMarkedValues(const Case& subject) {
    const QString high = Tables::tr("▲ at or above the limit of its period");
    const Screened veryLow{.values = {0, 0}};
    if (levelOf(subject, veryLow, Quantity::Systolic) != ReadingLevel::Low) return high;
    return high + " · " +
           Tables::tr("▼ systolic under %1").arg(measured(subject.review.settings.alerts.lowReadingSystolic));
}

TextTable extremesTable(const Analysis& analysis) {
    TextTable table{.textColumns = {0, 2}};
    const auto add = [&](const QString& title, const Screened& point) {
        table.rows.push_back(
            {title, pair(point.values.systolic, point.values.diastolic), timeInStudy(analysis, point.time.wall)});
    };
    if (const std::optional<Extremes> day = extremesOf(analysis, Period::Awake)) {
        const auto byDay = [&](const Screened& point, const QString& atHome, const QString& awake,
                               const QString& inANap) {
            add(analysis.home ? atHome : point.period == Period::Nap ? inANap : awake, point);
        };
        byDay(*day->highest, Tables::tr("Highest"), Tables::tr("Highest awake"), Tables::tr("Highest, in a nap"));
        byDay(*day->lowest, Tables::tr("Lowest"), Tables::tr("Lowest awake"), Tables::tr("Lowest, in a nap"));
    }
    if (const std::optional<Extremes> night = extremesOf(analysis, Period::Asleep)) {
        add(Tables::tr("Highest asleep"), *night->highest);
        add(Tables::tr("Lowest asleep"), *night->lowest);
    }
    return table;
}

TextTable readingsTable(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    TextTable table{.title = Tables::tr("Readings"),
                    .header = {Tables::tr("No."), Tables::tr("Time"), Tables::tr("Sys"), Tables::tr("Dia"),
                               Tables::tr("Mean", "arterial pressure"), Tables::tr("Pulse")},
                    .textColumns = {}};
    if (hasAugmentation(analysis)) table.header << Tables::tr("Augmentation, %");
    table.addTextColumn(Tables::tr("Period"));
    table.addTextColumn(Tables::tr("Note"));
    for (std::size_t i = 0; i < analysis.readings.size(); ++i) {
        const Screened& reading = analysis.readings[i];
        const Vitals& values = reading.values;
        QStringList row{QString::number(i + 1),
                        readingTime(analysis, reading.time.wall),
                        markedValue(subject, reading, Quantity::Systolic),
                        markedValue(subject, reading, Quantity::Diastolic),
                        values.map || !values.systolic ? number(values.map)
                                                       : '(' + number(valueOf(values, Quantity::Map)) + ')',
                        number(values.pulse)};
        if (hasAugmentation(analysis)) row << number(values.augmentation);
        table.rows.push_back(row << (analysis.home || isSetAside(reading.status) ? absent() : name(reading.period))
                                 << readingNote(subject, i));
    }
    return table;
}

QStringList background(const Review& review) {
    QStringList parts;
    if (review.visit.indication) parts << name(*review.visit.indication);
    if (review.visit.condition) parts << name(*review.visit.condition);
    if (review.officePressure) parts << Tables::tr("Office %1").arg(pair(review.officePressure));
    if (review.treated) parts << (*review.treated ? Tables::tr("Treated") : Tables::tr("Not treated"));
    if (!review.visit.referrer.empty()) parts << Tables::tr("Referred by %1").arg(isolated(qs(review.visit.referrer)));
    return parts;
}

QString diaryLine(const Analysis& analysis, const Comment& comment) {
    const QString words = isolated(qs(comment.text).simplified());
    return comment.time ? timeInStudy(analysis, *comment.time) + ' ' + words : words;
}

std::vector<Comment> allComments(const Case& subject) {
    std::vector<Comment> comments = subject.review.comments;
    for (Comment& comment : comments)
        comment = {comment.time, commentText(comment).toStdString()};
    std::map<std::string_view, std::vector<WallTime>> withReadings;
    for (std::size_t i = 0; i < subject.study.readings.size(); ++i) {
        const Screened& reading = subject.analysis.readings[i];
        if (const std::string& text = subject.study.readings[i].comment; !text.empty() && !isSetAside(reading.status))
            withReadings[text].push_back(reading.time.wall);
    }
    constexpr std::size_t mostRepeatsListed = 5;
    const bool home = subject.analysis.home;
    for (const auto& [text, times] : withReadings) {
        if (home && times.size() > mostRepeatsListed)
            comments.push_back({times.back(), Tables::tr("%1 (%n time(s))", nullptr, static_cast<int>(times.size()))
                                                  .arg(storedWords(text))
                                                  .toStdString()});
        else
            for (const WallTime time : times)
                comments.push_back({time, storedWords(text).toStdString()});
    }
    std::stable_sort(comments.begin(), comments.end(), [home](const Comment& a, const Comment& b) {
        return home && a.time && b.time ? b.time < a.time : a.time < b.time;
    });
    return comments;
}

TextTable commentsTable(const Case& subject) {
    TextTable table{.title = Tables::tr("Diary"),
                    .header = {Tables::tr("No."), Tables::tr("Time"), Tables::tr("Comment")},
                    .textColumns = {2}};
    int timed = 0;
    for (const Comment& comment : allComments(subject))
        table.rows.push_back({comment.time ? QString::number(++timed) : QString(),
                              comment.time ? readingTime(subject.analysis, *comment.time) : absent(),
                              qs(comment.text)});
    return table;
}

} // namespace mesor::wording
