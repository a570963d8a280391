#include "core/formats/table/layout.h"

#include "core/formats/rows/text.h"
#include "core/formats/table/written_time.h"
#include "core/qt/qt_values.h"

#include <QCoreApplication>

#include <algorithm>
#include <bit>
#include <exception>

namespace mesor::table {
namespace {

struct Layouts {
    Q_DECLARE_TR_FUNCTIONS(Layouts)
};

/// Limits on the search for the heading. The first two apply to each source, and the third to all together. A cell
/// counts as its bytes plus one.
constexpr std::size_t mostTitleRows = 500, mostTitleBytes = 400'000, mostSearchedBytes = 5 * mostTitleBytes;

using Top = std::vector<KeptRow>;

std::ptrdiff_t filledCells(const KeptRow& row) {
    return std::count_if(row.cells.begin(), row.cells.end(), [](const std::string& cell) { return !cell.empty(); });
}

template <class MatchCell>
QStringList missingBy(const Row& row, const Vocabulary& vocabulary, MatchCell match) {
    std::vector<bool> found(vocabulary.roles);
    for (const std::string_view cell : row.cells)
        if (const auto matched = cell.empty() ? std::nullopt : match(cell)) found[matched->role] = true;
    return vocabulary.unmet(found);
}

/// Keeps the rows with text in `top`, up to a heading that is recognised, and says whether there was one.
bool readToHeading(RowSource& source, const Vocabulary& vocabulary, Top& top, std::size_t& searchedBytes) {
    const std::size_t end = std::min(searchedBytes + mostTitleBytes, mostSearchedBytes);
    for (Row row; top.size() < mostTitleRows && searchedBytes < end && source.next(row);) {
        if (std::all_of(row.cells.begin(), row.cells.end(), std::mem_fn(&std::string_view::empty))) continue;
        for (const std::string_view cell : row.cells)
            searchedBytes += cell.size() + 1;
        top.push_back({row.line, {row.cells.begin(), row.cells.end()}});
        if (missingFrom(row, vocabulary).isEmpty()) return true;
    }
    return false;
}

Layout layoutWithHeadingAt(std::unique_ptr<RowSource>& source, const Top& top, std::size_t heading) {
    return {std::move(source), {top.begin(), top.begin() + static_cast<std::ptrdiff_t>(heading)}, top[heading]};
}

bool isValue(std::string_view cell) {
    if (cell.empty() || cell.size() > 80) return false;
    const std::size_t slash = cell.find('/');
    return parseMeasure(cell) || parseTime(cell) ||
           (slash != cell.npos && parseMeasure(trimmed(cell.substr(0, slash))) &&
            parseMeasure(trimmed(cell.substr(slash + 1))));
}

/// A bit for each of the first columns that holds a number or a time.
std::uint64_t valueColumns(const KeptRow& row) {
    std::uint64_t columns = 0;
    for (std::size_t i = 0; i < std::min<std::size_t>(row.cells.size(), 64); ++i)
        if (isValue(row.cells[i])) columns |= std::uint64_t{1} << i;
    return columns;
}

/// Which columns hold numbers or times in the rows that look most like data. It locates a table whose heading is not
/// recognised.
struct Shape {
    std::uint64_t columns = 0;
    std::size_t firstRow = 0;
    int values = 0;
};

Shape shapeOf(const Top& top) {
    std::map<std::uint64_t, Shape> shapes;
    Shape best;
    for (std::size_t i = 0; i < top.size(); ++i) {
        const std::uint64_t columns = valueColumns(top[i]);
        if (std::popcount(columns) < 2) continue;
        Shape& shape = shapes.try_emplace(columns, Shape{columns, i}).first->second;
        shape.values += std::popcount(columns);
        if (shape.values > best.values) best = shape;
    }
    return best;
}

Layout byShape(std::unique_ptr<RowSource>& source, const Top& top, const Shape& shape) {
    // Failed readings at the start have fewer values than the rest, but they do have a time.
    const auto isData = [&](const KeptRow& row) {
        const std::uint64_t shared = valueColumns(row) & shape.columns;
        return std::popcount(shared) > 1 ||
               (shared != 0 && std::countr_zero(shared) == std::countr_zero(shape.columns));
    };
    const auto isUnit = [](const std::string& cell) { return parseUnit(cell).has_value(); };
    std::size_t first = shape.firstRow;
    while (first > 0 && isData(top[first - 1]))
        --first;
    const KeptRow& usual = top[shape.firstRow];
    const auto isHeading = [&](const KeptRow& row) {
        return filledCells(row) >= std::max<std::ptrdiff_t>(2, filledCells(usual) / 2) && valueColumns(row) == 0 &&
               row.cells.size() >= std::bit_width(shape.columns);
    };
    if (first > 1 && std::any_of(top[first - 1].cells.begin(), top[first - 1].cells.end(), isUnit) &&
        isHeading(top[first - 2]))
        return layoutWithHeadingAt(source, top, first - 2);
    if (first > 0 && isHeading(top[first - 1])) return layoutWithHeadingAt(source, top, first - 1);

    std::size_t width = usual.cells.size();
    for (std::size_t i = first; source->isSheet() && i < top.size(); ++i)
        width = std::max(width, top[i].cells.size());
    Layout layout = layoutWithHeadingAt(source, top, first);
    layout.heading = {top[first].line - 1, std::vector<std::string>(width)};
    return layout;
}

Layout unrecognised(Sources& sources, const std::vector<Top>& tops, const Vocabulary& vocabulary) {
    const auto asChosen = [&](std::string_view cell) {
        return vocabulary.matchAsChosen(QString::fromUtf8(cell.data(), std::ssize(cell)).simplified(), cell);
    };
    for (std::size_t s = 0; s < tops.size() && !vocabulary.chosen.empty(); ++s)
        for (std::size_t i = 0; i < tops[s].size(); ++i)
            if (missingBy(tops[s][i].view(), vocabulary, asChosen).isEmpty())
                return layoutWithHeadingAt(sources[s], tops[s], i);

    std::vector<Shape> shapes;
    int mostValues = 0;
    for (const Top& top : tops)
        mostValues = std::max(mostValues, shapes.emplace_back(shapeOf(top)).values);
    // The likelier separators come first. A space also splits dates from times, and so finds more values.
    for (std::size_t s = 0; s < tops.size() && mostValues > 0; ++s)
        if (2 * shapes[s].values >= mostValues) return byShape(sources[s], tops[s], shapes[s]);

    for (std::size_t s = 0; s < tops.size(); ++s)
        for (std::size_t i = 0; i < tops[s].size(); ++i)
            if (tops[s][i].cells.size() > 1 && sources[s]->keepsEmptyCells() &&
                missingFrom(tops[s][i].view(), vocabulary).size() < std::ssize(vocabulary.needs))
                return layoutWithHeadingAt(sources[s], tops[s], i);
    return {};
}

} // namespace

std::vector<std::string> Layout::headings() const {
    const auto last = std::find_if_not(heading.cells.rbegin(), heading.cells.rend(), std::mem_fn(&std::string::empty));
    return {heading.cells.begin(), last == heading.cells.rend() ? heading.cells.end() : last.base()};
}

QStringList missingFrom(const Row& row, const Vocabulary& vocabulary) {
    return missingBy(row, vocabulary, [&](std::string_view cell) { return vocabulary.match(parseHeading(cell)); });
}

Layout findLayout(Sources sources, const Vocabulary& vocabulary) {
    std::vector<Top> tops(sources.size());
    std::size_t searchedBytes = 0;
    std::exception_ptr refused;
    Layout layout;
    for (std::size_t s = 0; s < sources.size(); ++s) {
        try {
            if (!readToHeading(*sources[s], vocabulary, tops[s], searchedBytes)) continue;
        } catch (const Refusal&) {
            if (sources[s]->isSheet()) throw;
            // Split at the wrong separator, a good line can exceed a limit. So the refusal is kept, and thrown only if
            // no other separator finds a heading.
            refused = std::current_exception();
            continue;
        }
        if (layout.source)
            layout.otherSheets += sources[s]->sheetName();
        else
            layout = layoutWithHeadingAt(sources[s], tops[s], tops[s].size() - 1);
        if (!layout.source->isSheet()) break;
    }
    constexpr std::size_t mostRowsAside = 60;
    for (std::size_t s = 0; layout.source && layout.otherSheets.isEmpty() && s < sources.size(); ++s)
        if (sources[s] && sources[s]->isSheet() && tops[s].size() <= mostRowsAside)
            layout.asides.insert(layout.asides.end(), tops[s].begin(), tops[s].end());
    if (layout.source) return layout;
    if (refused) std::rethrow_exception(refused);
    if (searchedBytes == 0) refuse(Layouts::tr("The file is empty."));
    return unrecognised(sources, tops, vocabulary);
}

} // namespace mesor::table
