#include "core/wording/follow_up.h"

#include "core/wording/at_a_glance.h"
#include "core/wording/conclusion.h"
#include "core/wording/labels.h"

#include <QCoreApplication>

#include <functional>

namespace mesor::wording {
namespace {

struct FollowUp {
    Q_DECLARE_TR_FUNCTIONS(FollowUp)
};

// One figure or a systolic and a diastolic one; none where the study lacks it.
using Figures = std::vector<double>;

Figures figuresOf(const std::optional<Pressure>& pressure) {
    return pressure ? Figures{pressure->systolic, pressure->diastolic} : Figures();
}

Figures figuresOf(std::optional<double> value) {
    return value ? Figures{*value} : Figures();
}

Figures areas(const Analysis& analysis, Excess BandComparison::*side) {
    const Circadian &high = analysis.circadian[Quantity::Systolic], &low = analysis.circadian[Quantity::Diastolic];
    return high.fit && high.band ? Figures{((*high.band).*side).areaMmHgH, ((*low.band).*side).areaMmHgH} : Figures();
}

QString text(const Figures& figures) {
    QStringList parts;
    for (const double figure : figures)
        parts << number(figure, 1);
    return parts.isEmpty() ? absent() : parts.join('/');
}

QString change(const Figures& before, const Figures& after) {
    if (before.empty() || after.empty()) return absent();
    QStringList parts;
    for (std::size_t i = 0; i < after.size(); ++i)
        parts << (after[i] - before[i] >= 0.05 ? "+" : "") + number(after[i] - before[i], 1);
    return parts.join('/');
}

bool sameBand(const Case& one, const Case& other) {
    return one.review.settings.band == other.review.settings.band && one.analysis.harmonics == other.analysis.harmonics;
}

} // namespace

TextTable followUpTable(const std::vector<Case>& studies) {
    TextTable table{.header = {QString()}};
    for (std::size_t i = 0; i < studies.size(); ++i) {
        table.header << QString("%1: %2").arg(i + 1).arg(studyDate(studies[i].analysis.start.wall));
        if (i > 0) table.header << FollowUp::tr("Change");
    }
    const auto add = [&](const QString& title, const std::function<Figures(const Analysis&)>& of,
                         bool needsSameBand = false) {
        QStringList row{title};
        for (std::size_t i = 0; i < studies.size(); ++i) {
            row << text(of(studies[i].analysis));
            if (i > 0)
                row << (needsSameBand && !sameBand(studies[i - 1], studies[i])
                            ? absent()
                            : change(of(studies[i - 1].analysis), of(studies[i].analysis)));
        }
        if (row.count(absent()) < row.size() - 1) table.rows.push_back(row);
    };
    add(FollowUp::tr("24-h mean, mmHg"), [](const Analysis& a) { return figuresOf(a.means.fullDay); });
    add(FollowUp::tr("Awake"), [](const Analysis& a) { return figuresOf(a.means.awake); });
    add(FollowUp::tr("Asleep"), [](const Analysis& a) { return figuresOf(a.means.asleep); });
    add(FollowUp::tr("Fall in sleep, %"), [](const Analysis& a) {
        return a.shownDip() ? Figures{a.dipping->systolicPercent, a.dipping->diastolicPercent} : Figures();
    });
    add(
        FollowUp::tr("Above the band, mmHg·h"), [](const Analysis& a) { return areas(a, &BandComparison::above); },
        true);
    add(
        FollowUp::tr("Below the band, mmHg·h"), [](const Analysis& a) { return areas(a, &BandComparison::below); },
        true);
    QStringList smoothness{FollowUp::tr("Smoothness index"), QString()};
    for (std::size_t i = 1; i < studies.size(); ++i) {
        const auto index = [&](Quantity quantity) {
            return smoothnessIndex(studies[i - 1].analysis.hourly, studies[i].analysis.hourly, quantity);
        };
        smoothness << QString() << pair(index(Quantity::Systolic), index(Quantity::Diastolic), 2);
    }
    if (studies.size() > 1) table.rows.push_back(smoothness);
    add(FollowUp::tr("Pulse"), [](const Analysis& a) { return figuresOf(a.all.mean(Quantity::Pulse)); });
    // Indices of different sites or holds cannot be compared, so each has a row.
    const auto titleOf = [](const Analysis& a) {
        return augmentationTitle(a.augmentationSite, a.augmentationHold) + ", %";
    };
    QStringList titles;
    for (const Case& each : studies)
        titles << titleOf(each.analysis);
    titles.removeDuplicates();
    for (const QString& title : titles)
        add(title, [&](const Analysis& a) {
            return titleOf(a) == title ? figuresOf(a.all.mean(Quantity::Augmentation)) : Figures();
        });
    add(FollowUp::tr("Central systolic (the monitor's), mmHg"),
        [](const Analysis& a) { return a.central ? figuresOf(a.central->all.systolic) : Figures(); });
    add(FollowUp::tr("Pulse-wave velocity (the monitor's), m/s"),
        [](const Analysis& a) { return a.central ? figuresOf(a.central->all.pulseWaveVelocity) : Figures(); });
    return table;
}

TextTable followUpKey(const std::vector<Case>& studies) {
    TextTable table{.header = {FollowUp::tr("No."), FollowUp::tr("Start"), FollowUp::tr("Finding"),
                               FollowUp::tr("Band"), FollowUp::tr("Medication")},
                    .textColumns = {0, 1, 2, 3, 4}};
    for (const Case& each : studies) {
        const QString unnamed =
            each.review.treated == false ? FollowUp::tr("not treated") : FollowUp::tr("not recorded");
        table.rows.push_back({QString::number(table.rows.size() + 1),
                              (each.analysis.timesKnown ? studyStart : studyDate)(each.analysis.start.wall),
                              headline(each), each.analysis.bandName.empty() ? absent() : qs(each.analysis.bandName),
                              each.review.medication.empty() ? unnamed : qs(each.review.medication)});
    }
    return table;
}

QString followUpSummary(const std::vector<Case>& studies) {
    if (studies.size() < 2) return FollowUp::tr("A comparison needs two studies.");
    QStringList sentences;
    const Case &first = studies.front(), &last = studies.back();
    if (first.analysis.means.fullDay && last.analysis.means.fullDay)
        sentences << FollowUp::tr("From %1 to %2 the 24-hour mean went from %3 to %4 mmHg (%5).")
                         .arg(studyDate(first.analysis.start.wall), studyDate(last.analysis.start.wall),
                              pair(first.analysis.means.fullDay, 1), pair(last.analysis.means.fullDay, 1),
                              change(figuresOf(first.analysis.means.fullDay), figuresOf(last.analysis.means.fullDay)));
    for (std::size_t i = 0; i < studies.size(); ++i) {
        if (!studies[i].analysis.adequacy.adequate())
            sentences << FollowUp::tr("Study %1 is not adequate, so its figures are uncertain.").arg(i + 1);
        if (std::ranges::any_of(studies[i].cautions, doubtsWhoseStudy))
            sentences.prepend(FollowUp::tr("Study %1 may be someone else's: check that first.").arg(i + 1));
        if (studies[i].provisional())
            sentences << FollowUp::tr("Study %1 is provisional: %2.")
                             .arg(QString::number(i + 1), qs(studies[i].cautions.front().label));
        if (i > 0 && !sameBand(studies[i - 1], studies[i]))
            sentences << FollowUp::tr("Studies %1 and %2 differ in band or harmonics, so their areas are not compared.")
                             .arg(i)
                             .arg(i + 1);
    }
    return sentences.join(' ');
}

} // namespace mesor::wording
