#pragma once

// The folder ui/charts makes the charts of the screens and the report. A chart is a Figure: plain geometry, such as
// lines, regions and labels, in panels that share an x axis. day_figure.h and distribution_figures.h build Figures from
// a study, follow_up_figure.h from several studies, and replay_figures.h from one measurement's signals.
//
// figure_plot.h draws a Figure on the screen or on a page. Only its source includes QCustomPlot, whose header is slow
// to compile, and figure_marks.h and note_lane.h paint the parts that QCustomPlot does not. FigureView adds zooming,
// panning, selecting and dragging.

#include "ui/widgets/theme.h"

#include <QPolygonF>
#include <QString>

#include <functional>
#include <vector>

namespace mesor::ui {

enum class Mark { None, Reading, Dot, TriangleDown, TriangleUp, Ring, Halo, Square, Diamond, Cross };

struct Series {
    QString legend; ///< Empty to stay out of the legend.
    Ink ink = Ink::Text;
    Qt::PenStyle line = Qt::SolidLine;
    double width = 1;
    Mark mark = Mark::None;
    QString tag;                ///< Written beside the line's right end.
    QPolygonF points;           ///< A NaN height breaks the line.
    double strength = 1;        ///< Of the line's ink, as for tintOf().
    bool behind = false;        ///< Its marks are so many that they are drawn faintly, under the lines.
    bool tagsItsHeight = false; ///< The tag is the line's value there.
};

inline constexpr double bandStrength = 0.16, excessStrength = 0.42;

struct Region {
    QString legend;
    Ink ink = Ink::Band;
    double strength = bandStrength;
    QPolygonF outline;
    bool hatched = false; ///< For paper, where its colour may print as the same grey as the band's.
};

/// A stretch of the x axis, tinted over the panel's whole height.
struct Stripe {
    QString legend;
    Ink ink = Ink::Sleep;
    double from = 0;
    double to = 0;
};

struct Label {
    QString text;
    Ink ink = Ink::Text;
    QPointF at;
    /// Which way the label lies from its point. Labels that would overlap move apart.
    Qt::Alignment side = Qt::AlignCenter;
};

struct Panel {
    /// The title and the remarks stand in a line over the panel, where they cover nothing.
    QString title;
    Ink ink = Ink::Muted;
    std::vector<std::pair<QString, Ink>> remarks;
    bool hasScale = true;
    double low = 0;
    double high = 1;
    double stretch = 1;
    std::vector<Stripe> stripes;
    std::vector<Region> regions;
    std::vector<Series> series;
    std::vector<Label> labels;

    /// Sets the range to hold every series and region, with a margin, and to be at least this tall.
    void fitRange(double leastHeight);
    /// Keeps the range as it is set, and widens it by whole steps only where a series or region needs more.
    void widenRange(double step);
};

struct Tick {
    double x = 0;
    QString label;
};

/// Words in the lane above the panels, at a place on the x axis.
struct Note {
    enum class Kind { Comment, Dose, Aside };
    Kind kind = Kind::Comment;
    double x = 0;
    QString text;
    int number = 0; ///< Of a comment.
};

/// A line across all panels.
struct Rule {
    double x = 0;
    Ink ink = Ink::Muted;
    Qt::PenStyle line = Qt::SolidLine;
};

/// Panels, one over another, on one x axis.
struct Figure {
    QString xTitle;
    double low = 0;
    double high = 1;
    double narrowestZoom = 1;
    /// At most `most` ticks between two x values. Empty for plain numbers.
    std::function<std::vector<Tick>(double from, double to, int most)> ticks;
    std::vector<Panel> panels;
    std::vector<Note> notes;
    std::vector<Rule> rules;
    std::vector<double> handles; ///< Places on the x axis that can be dragged.
    bool hasLegend = true;
    QString watermark; ///< A warning at the end of the legend, such as "Simulated data".

    /// Moves everything along the x axis.
    void shift(double distance);
};

} // namespace mesor::ui
