#include "core/wording/check_words.h"

#include "core/wording/values.h"

#include <QCoreApplication>

#include <cmath>

namespace mesor::wording {

namespace {

struct CheckWords {
    Q_DECLARE_TR_FUNCTIONS(CheckWords)
};

QString withItsSign(double value) {
    return (value > 0 ? "+" : "") + number(value, 1);
}

QString withinOrNot(bool within) {
    return within ? CheckWords::tr("Within the limit") : CheckWords::tr("Outside the limit");
}

} // namespace

Badge badge(const UnitCheck& check) {
    if (check.failed()) return {Tone::High, CheckWords::tr("Check failed").toStdString()};
    return check.passed() ? Badge{Tone::Good, CheckWords::tr("Check passed").toStdString()}
                          : Badge{Tone::Neutral, CheckWords::tr("Check not finished").toStdString()};
}

QString describe(const UnitCheck& check) {
    if (check.passedElsewhere) return CheckWords::tr("The check was made elsewhere, by %1.").arg(qs(check.reference));
    QStringList sentences;
    const auto worst =
        std::ranges::max_element(check.points, {}, [](const CheckPoint& point) { return std::abs(point.errorMmHg()); });
    if (worst != check.points.end())
        sentences << CheckWords::tr("The largest error is %1 mmHg, at %2 mmHg (limit ± %3).")
                         .arg(withItsSign(worst->errorMmHg()), number(worst->gaugeMmHg),
                              measured(check.limits.toleranceMmHg));
    if (check.leakMmHgPerMin)
        sentences << CheckWords::tr("It loses %1 mmHg a minute (limit %2).")
                         .arg(number(check.leakMmHgPerMin, 1), measured(check.limits.leakMmHgPerMin));
    if (check.couldNotPump)
        sentences << CheckWords::tr("The pump did not reach the pressure: the unit, a tube or the test volume leaks.");
    return sentences.join(' ');
}

QString describe(const CheckLimits& limits) {
    return CheckWords::tr(
               "The clinic allows ± %1 mmHg and a leak of %2 mmHg a minute, and checks a unit every %n month(s).",
               nullptr, limits.months)
        .arg(measured(limits.toleranceMmHg), measured(limits.leakMmHgPerMin));
}

TextTable checkTable(const UnitCheck& check) {
    if (check.passedElsewhere) return {};
    TextTable table{.header = {CheckWords::tr("Step"), CheckWords::tr("Unit"), CheckWords::tr("Gauge"),
                               CheckWords::tr("Difference")}};
    table.addTextColumn(CheckWords::tr("Result"));
    for (std::size_t i = 0; i < checkTargetsMmHg.size(); ++i) {
        QStringList cells{QString("%1 mmHg").arg(checkTargetsMmHg[i]), absent(), absent(), absent(), {}};
        if (i < check.points.size()) {
            const CheckPoint& point = check.points[i];
            cells = {cells[0], number(point.unitMmHg, 1), number(point.gaugeMmHg, 1), withItsSign(point.errorMmHg()),
                     withinOrNot(check.isWithin(point))};
        }
        table.rows.push_back(cells);
    }
    table.rows.push_back({CheckWords::tr("Leak, mmHg a minute"),
                          number(check.leakMmHgPerMin, 1),
                          {},
                          {},
                          check.leakMmHgPerMin ? withinOrNot(!check.leaksTooFast()) : QString()});
    return table;
}

QString howToSetUpACheck() {
    return CheckWords::tr(
        "Join the unit's tube, a rigid test volume and the reference gauge with a T-piece. Never make this check on an arm: the pressure is held for over a minute.");
}

QString checkMethod() {
    return CheckWords::
        tr("The unit held each pressure in a rigid test volume, and its own value was compared with the gauge's. For the leak it was pumped to %1 mmHg, left for %2 s, and its fall was timed over %3 s. The procedure is Mesor's own, and is no legal verification or certificate.")
            .arg(leakTestMmHg)
            .arg(leakSettleS)
            .arg(leakMeasureS);
}

QString name(CuffState state) {
    switch (state) {
    case CuffState::Zeroing: return CheckWords::tr("Finding zero");
    case CuffState::Pumping: return CheckWords::tr("Pumping");
    case CuffState::Settling: return CheckWords::tr("Settling");
    case CuffState::Holding: return CheckWords::tr("Holding");
    case CuffState::Measuring: return CheckWords::tr("Measuring");
    case CuffState::Emptying: return CheckWords::tr("Emptying");
    case CuffState::Done: break;
    }
    return CheckWords::tr("Empty");
}

QString cuffFault(const std::string& fault) {
    if (fault == "pulse")
        return CheckWords::tr(
            "The unit felt a pulse and emptied the cuff. A check is made on a rigid test volume, never on an arm.");
    if (fault == "leak") return CheckWords::tr("The cuff did not fill. Check the tube and its connector.");
    if (fault == "took too long")
        return CheckWords::tr("The unit emptied the cuff, because its time limit was reached.");
    if (fault == "overpressure")
        return CheckWords::tr("The unit emptied the cuff, because the pressure rose too high.");
    if (fault.empty() || fault == "stopped") return CheckWords::tr("The cuff was emptied before the end.");
    return CheckWords::tr("The unit gave up. Its reason: %1.").arg(qs(fault));
}

QString testReading(const LiveCuff& cuff) {
    if (!cuff.systolic || !cuff.diastolic) return cuffFault(cuff.fault);
    return CheckWords::tr("%1 mmHg, pulse %2").arg(pair(cuff.systolic, cuff.diastolic), number(cuff.pulse));
}

} // namespace mesor::wording
