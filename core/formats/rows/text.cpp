#include "core/formats/rows/text.h"

#include <algorithm>
#include <array>

namespace mesor::table {
namespace {

constexpr std::array<std::string_view, 6> wideSpaces{"\u00A0", "\u2009", "\u200B", "\u202F", "\u3000", "\uFEFF"};

bool isAscii(char c) {
    return static_cast<unsigned char>(c) < 0x80;
}

template <class Has>
std::size_t spaceLength(char edge, Has has) {
    if (isAscii(edge)) return edge <= ' ' ? 1 : 0;
    const auto space = std::find_if(wideSpaces.begin(), wideSpaces.end(), has);
    return space == wideSpaces.end() ? 0 : space->size();
}

std::string withoutAccents(std::string_view text) {
    QString plain;
    for (const QChar c : QString::fromUtf8(text.data(), std::ssize(text)).normalized(QString::NormalizationForm_KD)) {
        if (c.category() == QChar::Punctuation_Dash || c == QChar(0x2212))
            plain += u'-';
        else if (!c.isMark() && c.category() != QChar::Other_Format)
            plain += c.toLower();
    }
    return plain.toStdString();
}

} // namespace

std::string_view trimmed(std::string_view text) {
    while (!text.empty()) {
        const std::size_t length = spaceLength(text.front(), [&](std::string_view s) { return text.starts_with(s); });
        if (length == 0) break;
        text.remove_prefix(length);
    }
    while (!text.empty()) {
        const std::size_t length = spaceLength(text.back(), [&](std::string_view s) { return text.ends_with(s); });
        if (length == 0) break;
        text.remove_suffix(length);
    }
    return text;
}

std::string folded(std::string_view text) {
    if (!std::all_of(text.begin(), text.end(), isAscii)) return withoutAccents(text);
    std::string lower(text);
    for (char& c : lower)
        if (c >= 'A' && c <= 'Z') c += 'a' - 'A';
    return lower;
}

bool isAmong(std::string_view word, std::string_view words) {
    if (word.empty() || word.find(' ') != word.npos) return false;
    for (std::size_t at = words.find(word); at != words.npos; at = words.find(word, at + 1)) {
        const std::size_t end = at + word.size();
        if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' ')) return true;
    }
    return false;
}

bool isBlank(std::string_view cell) {
    if (cell.empty()) return true;
    if (isDigit(cell.front())) return false;
    const std::string word = folded(cell);
    return word.find_first_not_of("-./?_* ") == word.npos ||
           isAmong(word, "na n/a n.a. #n/a <na> nan null none nil missing \\n #nv k.a. n.v. nd n/d n.d. #n/d s/d");
}

std::string_view withoutFormulaGuard(std::string_view cell) {
    if (!cell.starts_with('\'')) return cell;
    const std::size_t first = cell.find_first_not_of("' ");
    const bool guarded = first != cell.npos && std::string_view("=+-@\t\r").find(cell[first]) != cell.npos;
    return cell.substr(guarded ? 1 : 0);
}

QString shown(std::string_view cell) {
    constexpr qsizetype most = 40;
    const std::string_view start = cell.substr(0, 8 * most);
    const QString text = QString::fromUtf8(start.data(), std::ssize(start)).simplified();
    return text.size() > most ? text.left(most) + QChar(0x2026) : text;
}

} // namespace mesor::table
