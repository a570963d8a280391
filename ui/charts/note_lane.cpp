#include "ui/charts/note_lane.h"

#include <QFontMetricsF>

#include <algorithm>
#include <optional>

namespace mesor::ui {
namespace {

constexpr double betweenNotes = 8, afterMark = 3;

// Whole words only: half a number would read as another dose.
QString wordsWithin(const QFontMetricsF& metrics, const QString& text, double width) {
    const QString elided = metrics.elidedText(text, Qt::ElideRight, width);
    if (elided == text) return text;
    const qsizetype end = text.lastIndexOf(' ', elided.size() - 1);
    // Some scripts have no spaces.
    if (end < 0)
        return text.contains(' ') || elided.size() < 5 || text.front().script() == QChar::Script_Latin ? QString()
                                                                                                       : elided;
    return elided.isEmpty() ? QString() : text.left(end) + "…";
}

class Lane {
public:
    Lane(const QFont& font, double left, double right, int rows)
        : m_metrics(font), m_half(noteMarkWidth(font) / 2), m_left(left), m_right(right), m_taken(rows) {}

    bool placeWhole(PlacedNote& placed, double widestInLines) {
        placed.text = wordsWithin(m_metrics, placed.note->text, widestInLines * m_metrics.height());
        const double width = m_metrics.horizontalAdvance(placed.text), x = placed.markX;
        const auto placeAt = [&](double left) {
            placed.textLeft = left;
            return take(placed, std::min(left, x - m_half), std::max(left + width, x + m_half) + betweenNotes);
        };
        if (placed.note->kind == Note::Kind::Aside) return placeAt(x - width / 2);
        return placeAt(x + m_half + afterMark) || placeAt(x - m_half - afterMark - width);
    }

    bool placeMark(PlacedNote& placed) { return take(placed, placed.markX - m_half, placed.markX + m_half); }

    void fillInWords(PlacedNote& placed) {
        placed.textLeft = placed.markX + m_half + afterMark;
        double end = m_right;
        for (const auto& [from, to] : m_taken[placed.row])
            if (from > placed.markX) end = std::min(end, from - betweenNotes);
        if (const double room = end - placed.textLeft; room > 2.5 * m_metrics.height())
            placed.text = wordsWithin(m_metrics, placed.note->text, room);
    }

private:
    bool take(PlacedNote& placed, double from, double to) {
        if (from < m_left || to > m_right + betweenNotes) return false;
        for (int row = 0; row < std::ssize(m_taken); ++row)
            if (std::ranges::none_of(m_taken[row],
                                     [&](const auto& other) { return other.first < to && from < other.second; })) {
                m_taken[row].emplace_back(from, to);
                placed.row = row;
                return true;
            }
        return false;
    }

    QFontMetricsF m_metrics;
    double m_half, m_left, m_right;
    std::vector<std::vector<std::pair<double, double>>> m_taken;
};

// An aside is left out where there is no room for it. Any other note that does not fit makes the attempt fail.
std::optional<std::vector<PlacedNote>> withTheirWords(const std::vector<PlacedNote>& wanted, Lane lane,
                                                      double widestInLines) {
    std::vector<PlacedNote> placed;
    for (PlacedNote each : wanted) {
        if (lane.placeWhole(each, widestInLines))
            placed.push_back(each);
        else if (each.note->kind != Note::Kind::Aside)
            return std::nullopt;
    }
    return placed;
}

} // namespace

double noteMarkWidth(const QFont& font) {
    return font.pixelSize() + 3;
}

std::vector<PlacedNote> placeNotes(const std::vector<Note>& notes, const QFont& font,
                                   const std::function<double(double)>& pixelAt, double left, double right, int rows) {
    std::vector<PlacedNote> wanted;
    for (const Note& note : notes)
        if (const double x = pixelAt(note.x); x >= left && x <= right) wanted.push_back({&note, x});
    std::stable_sort(wanted.begin(), wanted.end(),
                     [](const PlacedNote& a, const PlacedNote& b) { return a.note->kind < b.note->kind; });
    for (int tried = 1; tried <= rows; ++tried)
        if (auto placed = withTheirWords(wanted, {font, left, right, tried}, 16)) return *placed;
    for (const double narrower : {11, 8, 6})
        if (auto placed = withTheirWords(wanted, {font, left, right, rows}, narrower)) return *placed;

    Lane lane(font, left, right, rows);
    std::vector<PlacedNote> placed;
    for (PlacedNote each : wanted)
        if (each.note->kind != Note::Kind::Aside && lane.placeMark(each)) placed.push_back(each);
    for (PlacedNote& each : placed)
        lane.fillInWords(each);
    return placed;
}

} // namespace mesor::ui
