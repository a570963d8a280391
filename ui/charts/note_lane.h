#pragma once

// Lays out the words above a chart so that none covers another.

#include "ui/charts/figure.h"

#include <QFont>
#include <QRectF>

namespace mesor::ui {

struct PlacedNote {
    const Note* note;
    double markX = 0;
    int row = 0;  ///< Counted up from the panels.
    QString text; ///< Cut short, or empty, where the lane is crowded.
    double textLeft = 0;
};

inline constexpr int mostLaneRows = 4;
/// The width of a note's mark.
double noteMarkWidth(const QFont& font);

/// `pixelAt` gives the place of an x value, and notes must stay between `left` and `right`. It takes as few rows as let
/// every note keep its words. If `rows` are too few for that, marks go first and words get the room that is left.
std::vector<PlacedNote> placeNotes(const std::vector<Note>& notes, const QFont& font,
                                   const std::function<double(double)>& pixelAt, double left, double right, int rows);

} // namespace mesor::ui
