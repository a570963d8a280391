#include "core/formats/table/title_labels.h"

#include "core/formats/rows/text.h"
#include "core/formats/table/known_words.h"
#include "core/formats/table/reading_headings.h"

#include <algorithm>

namespace mesor::table {
namespace {

constexpr std::array<std::size_t, 8> identityRoles{
    ReadingRole::Id,        ReadingRole::Name, ReadingRole::FamilyName, ReadingRole::GivenName,
    ReadingRole::BirthDate, ReadingRole::Sex,  ReadingRole::Age,        ReadingRole::Height};

std::vector<std::string_view> partsBetweenSlashes(std::string_view text) {
    std::vector<std::string_view> parts;
    for (std::size_t from = 0, to = 0; to != text.npos; from = to + 1) {
        to = text.find('/', from);
        parts.push_back(trimmed(text.substr(from, to == text.npos ? to : to - from)));
    }
    return parts;
}

class LabelReader {
public:
    std::optional<Details> read(const std::vector<Row>& rows) {
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const auto follows = [&](std::size_t next) {
                return next < rows.size() && rows[next].line == rows[next - 1].line + 1;
            };
            // More than one row of values is a list of patients, which says nothing of whose the readings are.
            if (headsDetails(rows[i]) && follows(i + 1) &&
                !(follows(i + 2) && isLikeItsRow(rows[i + 2], rows[i + 1]))) {
                for (std::size_t cell = 0; cell < rows[i].cells.size(); ++cell)
                    take(rows[i][cell], std::string(rows[i + 1][cell]));
                ++i;
            } else {
                readAlong(rows[i]);
            }
        }
        return m_contradicts ? std::nullopt : std::optional(m_details);
    }

private:
    [[nodiscard]] std::optional<std::size_t> announced(std::string_view label) const {
        const auto match = m_vocabulary.match(parseHeading(label));
        const auto* role = match ? std::ranges::find(identityRoles, match->role) : identityRoles.end();
        return role == identityRoles.end() ? std::nullopt : std::optional<std::size_t>(role - identityRoles.begin());
    }

    /// After a bare "Patient", one word with a digit in it is taken for a code, and text without digits for a name.
    [[nodiscard]] std::optional<std::size_t> detailOf(std::string_view label, std::string_view value) const {
        const std::optional<std::size_t> detail = announced(label);
        if (detail != Code ||
            !isAmong(parseHeading(label).key, "patient paciente subject participant proband sujet sujeto"))
            return detail;
        const bool hasDigit = std::ranges::any_of(value, isDigit);
        if (hasDigit && value.find(' ') != value.npos) return std::nullopt;
        return hasDigit ? Code : Name;
    }

    /// In a row of labels whose values stand below them, the cell after a label is another label.
    [[nodiscard]] bool isLabel(std::string_view cell) const {
        const Heading heading = parseHeading(cell);
        return cell.find(':') != cell.npos || m_vocabulary.match(heading) ||
               isAmong(heading.key, "weight report details information");
    }

    [[nodiscard]] bool headsDetails(const Row& row) const {
        const auto announces = [&](std::string_view cell) { return cell.find(':') == cell.npos && announced(cell); };
        return std::ranges::adjacent_find(row.cells, [&](std::string_view a, std::string_view b) {
                   return announces(a) && announces(b);
               }) != row.cells.end();
    }

    [[nodiscard]] bool isLikeItsRow(const Row& row, const Row& above) const {
        const auto filled = [](const Row& each) { return std::ssize(each.cells) - std::ranges::count(each.cells, ""); };
        return 2 * filled(row) > filled(above) && !isLabel(row[0]);
    }

    void take(std::string_view label, std::string value) {
        const std::vector<std::string_view> labels = partsBetweenSlashes(label), values = partsBetweenSlashes(value);
        if (labels.size() > 1 && labels.size() == values.size() && !announced(label)) {
            for (std::size_t i = 0; i < labels.size(); ++i)
                takeOne(labels[i], std::string(values[i]));
        } else {
            takeOne(label, std::move(value));
        }
    }

    void takeOne(std::string_view label, std::string value) {
        const std::optional<std::size_t> detail = detailOf(label, value);
        if (!detail || isBlank(value) || isLabel(value)) return;
        std::string& known = m_details[*detail];
        if (*detail == AgeDetail) value += unitOfAge(label);
        // A year of birth may stand beside the whole date.
        if (!known.empty() && (*detail > BirthDate || (*detail == BirthDate && known.find(value) != known.npos)))
            return;
        if (!known.empty() && known != value && !(*detail == BirthDate && value.find(known) != value.npos))
            m_contradicts = true;
        known = std::move(value);
    }

    /// Where a second label begins in what follows the first one's colon. It is the longest that is known, or one word.
    [[nodiscard]] std::size_t startOfNextLabel(std::string_view text) const {
        constexpr int mostWordsInALabel = 4;
        std::size_t colon = text.find(':');
        while (colon != text.npos && (colon == 0 || isDigit(text[colon - 1])))
            colon = text.find(':', colon + 1);
        if (colon == text.npos) return colon;
        const std::string_view before = text.substr(0, text.find_last_not_of(' ', colon - 1) + 1);
        std::size_t best = before.rfind(' ') + 1;
        std::size_t start = best;
        for (int words = 2; words <= mostWordsInALabel && start > 1 && before[start - 2] != ' '; ++words) {
            start = before.rfind(' ', start - 2) + 1;
            if (m_vocabulary.match(parseHeading(before.substr(start)))) best = start;
        }
        return best;
    }

    /// Takes all but the last of the labels in one cell, and returns what is left.
    std::string_view takeLeadingLabels(std::string_view cell) {
        constexpr std::size_t longestLine = 400;
        for (std::size_t colon = cell.find(':'); colon != cell.npos && cell.size() <= longestLine;
             colon = cell.find(':')) {
            const std::string_view rest = cell.substr(colon + 1);
            const std::size_t next = startOfNextLabel(rest);
            if (next == rest.npos) break;
            const std::string_view value = rest.substr(0, next);
            take(cell.substr(0, colon), std::string(trimmed(value.substr(0, value.find_last_not_of(" ,;|-") + 1))));
            cell = rest.substr(next);
        }
        return cell;
    }

    void readAlong(const Row& row) {
        for (std::size_t i = 0; i < row.cells.size(); ++i) {
            const std::string_view cell = takeLeadingLabels(row[i]);
            const std::size_t colon = cell.find(':');
            const bool inOneCell = colon != cell.npos && colon + 1 < cell.size();
            // `Device,Name,X200` does not name a patient.
            if (colon == cell.npos && i % 2 == 1 && !row[i - 1].empty()) continue;
            const std::string_view label = cell.substr(0, colon), next = row[i + (inOneCell ? 1 : 2)];
            std::string value(inOneCell ? trimmed(cell.substr(colon + 1)) : row[i + 1]);
            // A comma that separates cells also tears "Family, Given" apart.
            if (detailOf(label, value) == Name && !isBlank(value) && !isLabel(value) && value.find(',') == value.npos &&
                row[i + (inOneCell ? 2 : 3)].empty() && !givenNameIn(next).empty()) {
                value.append(", ").append(givenNameIn(next));
                takeLabelAfterAName(next);
            }
            take(label, std::move(value));
        }
    }

    [[nodiscard]] std::string_view givenNameIn(std::string_view cell) const {
        const std::size_t next = startOfNextLabel(cell);
        const std::string_view name = trimmed(cell.substr(0, next));
        const bool beforeAKnownLabel = next == cell.npos || announced(cell.substr(next, cell.find(':', next) - next));
        return beforeAKnownLabel && std::ranges::none_of(name, isDigit) && !isLabel(name) &&
                       !isWordFor("cell.female", name) && !isWordFor("cell.male", name)
                   ? name
                   : std::string_view();
    }

    void takeLabelAfterAName(std::string_view cell) {
        const std::size_t start = startOfNextLabel(cell);
        if (start == 0 || start == cell.npos) return;
        const std::string_view label = cell.substr(start, cell.find(':', start) - start),
                               rest = cell.substr(start + label.size() + 1);
        take(label, std::string(trimmed(rest.substr(0, startOfNextLabel(rest)))));
    }

    Vocabulary m_vocabulary = readingVocabulary();
    Details m_details;
    bool m_contradicts = false;
};

} // namespace

std::size_t roleOfDetail(std::size_t detail) {
    return identityRoles.at(detail);
}

std::optional<Details> detailsInLabels(const std::vector<Row>& rows) {
    return LabelReader().read(rows);
}

const char* unitOfAge(std::string_view heading) {
    const Heading parsed = parseHeading(heading);
    return (parsed.key + parsed.note).find("mo") != std::string::npos || parsed.note == "m" ? " months" : "";
}

} // namespace mesor::table
