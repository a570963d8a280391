#pragma once

#include "core/study/analysis.h"
#include "ui/charts/figure.h"

namespace mesor::ui {

enum class DayLayout { Timeline, Folded };

/// Whether the study is so long that folding it onto 24 hours lays readings over one another.
bool longerThanADay(const Analysis& analysis);

/// The x axis of a study, in hours from the start of its first hour: elapsed ones, or those of the clock when folded.
class DayAxis {
public:
    DayAxis() = default;
    DayAxis(const Analysis& analysis, DayLayout layout);

    [[nodiscard]] bool folded() const { return m_layout == DayLayout::Folded; }
    /// The length in hours. It is at least a whole day, so that all of the curve and its areas are in view.
    [[nodiscard]] double length() const { return m_length; }
    [[nodiscard]] double xOf(Instant instant) const;
    [[nodiscard]] double xOf(WallTime wall) const { return xOf(m_clock.instantOf(wall)); }
    [[nodiscard]] WallTime wallAt(double x) const;
    [[nodiscard]] double hourAt(double x) const { return clockHour(wallAt(x)); }
    /// The stretches of the axis that fall in a daily span of the clock.
    [[nodiscard]] std::vector<Span<double>> stretchesOf(double fromHour, double hours) const;
    [[nodiscard]] std::vector<Tick> ticks(double from, double to, int most) const;

private:
    [[nodiscard]] std::vector<Tick> monthTicks(double from, double to, double leastMonths) const;
    [[nodiscard]] std::vector<Span<double>> stretchesOf(WallSpan span) const;

    DayLayout m_layout = DayLayout::Timeline;
    PatientClock m_clock;
    Stamp m_origin;
    double m_length = 24;
};

QPolygonF sample(const Curve& curve, const DayAxis& axis, Span<double> stretch);
/// The outline of the region between two curves.
QPolygonF between(const Curve& one, const Curve& other, const DayAxis& axis, Span<double> stretch);

} // namespace mesor::ui
