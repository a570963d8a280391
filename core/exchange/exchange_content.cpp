#include "core/exchange/exchange_content.h"

#include "core/formats/sha256.h"
#include "core/qt/iso_time.h"
#include "core/wording/conclusion.h"
#include "core/wording/labels.h"
#include "core/wording/own_words.h"
#include "core/wording/statistic_table.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace mesor::exchange {
namespace {

using wording::mmHg, wording::mmHgHours, wording::perCent, wording::perMinute, wording::Unit;

struct Exchange {
    Q_DECLARE_TR_FUNCTIONS(Exchange)
};

QString codeFor(const QString& stem, Quantity quantity) {
    return stem + (quantity == Quantity::Systolic ? "-sys" : "-dia");
}

QString nameFor(const QString& stem, Quantity quantity) {
    switch (quantity) {
    case Quantity::Systolic: return Exchange::tr("%1, systolic").arg(stem);
    case Quantity::Diastolic: return Exchange::tr("%1, diastolic").arg(stem);
    case Quantity::Map: return Exchange::tr("%1, mean pressure").arg(stem);
    default: return Exchange::tr("%1, pulse").arg(stem);
    }
}

struct MeanSource {
    MeanOver over;
    QString code, name, method;
    std::optional<Pressure> pressure;
    Pressure Limits::*limits = nullptr;
    const PeriodStatistics* statistics = nullptr; ///< Null for the weighted mean.
    std::optional<Pressure> homeLimit;
};

Mean meanFrom(const MeanSource& source, const Analysis& analysis) {
    std::vector<Pressure> limits = source.limits ? limitsOf(analysis, source.limits) : std::vector<Pressure>();
    if (source.homeLimit) limits.push_back(*source.homeLimit);
    const bool judged = source.limits && analysis.guideline && analysis.verdict.outcome != Outcome::Inconclusive &&
                        analysis.verdict.outcome != Outcome::NoLimits;
    const std::optional<Pressure> highFrom =
        judged ? analysis.guideline->hypertension.*source.limits : source.homeLimit;
    const auto pressure = [&](Quantity quantity, double Pressure::*which) {
        const double value = roundedTo((*source.pressure).*which, decimalsOfMean(*source.pressure, which, limits));
        return Figure{codeFor(source.code, quantity), nameFor(source.name, quantity), value, mmHg,
                      highFrom ? std::optional(*highFrom.*which) : std::nullopt};
    };
    Mean mean{source.over, source.name, source.method, pressure(Quantity::Systolic, &Pressure::systolic),
              pressure(Quantity::Diastolic, &Pressure::diastolic)};
    const auto add = [&](Quantity quantity, const char* suffix, Unit unit) {
        const std::optional<Weighted>& weighted = analysis.weighted[quantity];
        std::optional<double> value = weighted ? std::optional(weighted->mean) : std::nullopt;
        if (source.statistics) value = source.statistics->mean(quantity);
        if (value)
            mean.others.push_back({source.code + suffix, nameFor(source.name, quantity), roundedTo(*value, 1), unit});
    };
    add(Quantity::Map, "-map", mmHg);
    add(Quantity::Pulse, "-pulse", perMinute);
    return mean;
}

void addPressureIndices(std::vector<Figure>& figures, const Analysis& analysis, Quantity quantity) {
    const auto add = [&](const char* code, const QString& name, double value, Unit unit) {
        figures.push_back({codeFor(code, quantity), nameFor(name, quantity), value, unit});
    };
    const auto addLoad = [&](const char* code, const QString& name, const PeriodStatistics& period) {
        const std::optional<Summary>& summary = period.of[quantity];
        if (summary && summary->loadPercent) add(code, name, roundedTo(*summary->loadPercent, 1), perCent);
    };
    if (const auto dip = analysis.shownDip()) {
        const double fall = quantity == Quantity::Systolic ? dip->systolicPercent : dip->diastolicPercent;
        add("dip", Exchange::tr("Fall in sleep"), roundedTo(fall, decimalsOfDip(fall)), perCent);
    }
    addLoad("load", Exchange::tr("Load of all readings"), analysis.all);
    addLoad("load-awake", Exchange::tr("Load awake"), analysis.awake);
    addLoad("load-asleep", Exchange::tr("Load asleep"), analysis.asleep);
    if (const Circadian& circadian = analysis.circadian[quantity]; circadian.fit && circadian.band) {
        add("area-above", Exchange::tr("Area above the normal band"), roundedTo(circadian.band->above.areaMmHgH, 1),
            mmHgHours);
        add("area-below", Exchange::tr("Area below the normal band"), roundedTo(circadian.band->below.areaMmHgH, 1),
            mmHgHours);
    }
}

QStringList kindOfData(const Case& subject) {
    QStringList lines;
    if (subject.study.simulated) lines << wording::simulatedNotice() + '.';
    if (subject.analysis.home)
        lines << Exchange::tr("Separate readings, not a 24-hour study.");
    else if (!subject.analysis.adequacy.adequate())
        lines << wording::adequacy(subject.analysis);
    return lines;
}

QStringList inFull(const std::vector<Notice>& notices) {
    QStringList lines;
    for (const Notice& notice : notices) {
        const QString text = plainText(qs(notice.text));
        lines << (notice.urgent        ? Exchange::tr("Urgent. %1").arg(text)
                  : notice.provisional ? Exchange::tr("Provisional. %1").arg(text)
                                       : text);
    }
    return lines;
}

} // namespace

std::vector<Mean> means(const Analysis& analysis) {
    const auto plain = [](const PeriodStatistics& period) {
        return Exchange::tr("Plain mean of the valid readings (n = %1)").arg(period.n);
    };
    std::vector<MeanSource> sources;
    if (analysis.home || !analysis.means.fullDay)
        sources.push_back({MeanOver::Readings, "mean", Exchange::tr("Mean of the readings"), plain(analysis.all),
                           analysis.means.plain, nullptr, &analysis.all});
    else
        sources.push_back({MeanOver::FullDay, "mean-24h", Exchange::tr("Weighted 24-hour mean"),
                           Exchange::tr("Awake and asleep means, weighted by the hours spent in each"),
                           analysis.means.fullDay, &Limits::fullDay});
    if (!analysis.home) {
        sources.push_back({MeanOver::Awake, "mean-awake", Exchange::tr("Awake mean"), plain(analysis.awake),
                           analysis.means.awake, &Limits::awake, &analysis.awake});
        sources.push_back({MeanOver::Asleep, "mean-asleep", Exchange::tr("Asleep mean"), plain(analysis.asleep),
                           analysis.means.asleep, &Limits::asleep, &analysis.asleep});
    }
    static const PeriodStatistics pressuresOnly;
    if (const std::optional<HomeResult>& home = analysis.homeResult) {
        const QString method = Exchange::tr("Plain mean of the judged days, without the first (n = %1)");
        sources.push_back({MeanOver::Readings, "mean-home", Exchange::tr("Home mean"), method.arg(home->statistics.n),
                           home->statistics.meanPressure(), nullptr, &home->statistics,
                           home->adequate() ? home->limit : std::nullopt});
        if (home->morning.n > 0)
            sources.push_back({MeanOver::Readings, "mean-morning", Exchange::tr("Morning mean"),
                               method.arg(home->morning.n), home->morning.mean, nullptr, &pressuresOnly});
        if (home->evening.n > 0)
            sources.push_back({MeanOver::Readings, "mean-evening", Exchange::tr("Evening mean"),
                               method.arg(home->evening.n), home->evening.mean, nullptr, &pressuresOnly});
    }
    std::vector<Mean> result;
    for (const MeanSource& source : sources)
        if (source.pressure) result.push_back(meanFrom(source, analysis));
    return result;
}

std::vector<Figure> indices(const Analysis& analysis) {
    std::vector<Figure> figures;
    if (analysis.home) return figures;
    addPressureIndices(figures, analysis, Quantity::Systolic);
    addPressureIndices(figures, analysis, Quantity::Diastolic);
    for (const wording::Statistic& statistic : wording::statistics())
        if (const std::optional<double> value = statistic.exchangeCode ? statistic.valueIn(analysis) : std::nullopt)
            figures.push_back({statistic.exchangeCode, wording::translated(statistic.exchangeName),
                               roundedTo(*value, statistic.decimals), statistic.unit});
    return figures;
}

QStringList cautions(const Case& subject) {
    return kindOfData(subject) + inFull(subject.cautions);
}

QStringList conclusionParagraphs(const Case& subject) {
    QStringList paragraphs = kindOfData(subject);
    if (!subject.mesor01Conclusion) paragraphs << wording::headline(subject) + '.';
    for (const QString& line : wording::verdictLines(subject))
        paragraphs << plainText(line);
    paragraphs << inFull(subject.findings) << inFull(subject.cautions) << plainText(wording::ownWords(subject))
               << wording::outdatedConclusionNotice(subject);
    paragraphs.removeAll(QString());
    return paragraphs;
}

QString title(const Analysis& analysis) {
    return analysis.home ? Exchange::tr("Home blood pressure report")
                         : Exchange::tr("Ambulatory blood pressure report");
}

std::vector<Remark> remarks(const Case& subject) {
    std::vector<Remark> result;
    const auto add = [&](std::optional<Stamp> time, const std::string& text) {
        if (const QString plain = plainText(qs(text)); !plain.isEmpty()) result.push_back({time, plain});
    };
    if (const QString medication = plainText(qs(subject.review.medication)); !medication.isEmpty())
        result.push_back({std::nullopt, Exchange::tr("Medication: %1").arg(medication)});
    const Visit& visit = subject.review.visit;
    if (visit.indication)
        result.push_back({std::nullopt, Exchange::tr("Indication: %1").arg(wording::name(*visit.indication))});
    if (visit.condition) result.push_back({std::nullopt, wording::name(*visit.condition)});
    if (const QString referrer = plainText(qs(visit.referrer)); !referrer.isEmpty())
        result.push_back({std::nullopt, Exchange::tr("Referred by: %1").arg(referrer)});
    for (std::size_t i = 0; i < subject.study.readings.size(); ++i)
        if (const Screened& reading = subject.analysis.readings[i]; !isSetAside(reading.status))
            add(reading.time, subject.study.readings[i].comment);
    const PatientClock& clock = subject.analysis.clock;
    for (const Comment& comment : subject.review.comments)
        add(comment.time ? std::optional(clock.stampAt(clock.instantOf(*comment.time))) : std::nullopt,
            wording::commentText(comment).toStdString());
    const auto moment = [](const Remark& remark) { return remark.time ? remark.time->instant() : Instant::min(); };
    std::stable_sort(result.begin(), result.end(),
                     [&](const Remark& a, const Remark& b) { return moment(a) < moment(b); });
    return result;
}

QByteArray reportKey(const Case& subject) {
    QString facts = qs(subject.patient.code) + '\n' + qs(subject.study.name);
    for (const Reading& reading : subject.study.readings)
        facts += QString("\n%1 %2 %3")
                     .arg(isoTime(reading.time))
                     .arg(reading.values.systolic.value_or(-1))
                     .arg(reading.values.diastolic.value_or(-1));
    return sha256(facts.toUtf8());
}

QString plainText(QString text) {
    static const QRegularExpression lineBreak(R"(\R)");
    text = QString::fromUtf8(text.toUtf8()).replace(lineBreak, "\n");
    // Unusual spaces go too: FHIR's pattern for a string does not admit them.
    for (QChar& c : text)
        if (c != '\n' && (c.category() == QChar::Other_Control || c.isSpace() || c == QChar::ByteOrderMark)) c = ' ';
    return text.trimmed();
}

} // namespace mesor::exchange
