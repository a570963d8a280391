#include "core/formats/table/known_words.h"

#include "core/formats/rows/text.h"
#include "core/formats/table/headings.h"

#include <QFile>

#include <algorithm>
#include <map>

namespace mesor::table {
namespace {

using Sections = std::map<std::string, std::vector<KnownWord>, std::less<>>;

Sections loadSections() {
    QFile file(":/core/formats/table/known_words.txt");
    file.open(QIODevice::ReadOnly);
    Sections sections;
    std::string section;
    for (const QByteArray& line : file.readAll().split('\n')) {
        if (line.startsWith('[')) section = line.mid(1, line.size() - 2).toStdString();
        if (line.isEmpty() || !isDigit(line[0])) continue;
        for (const QByteArray& word : line.mid(2).split(','))
            sections[section].push_back({parseHeading(std::string_view(word.data(), word.size())).key, line[0] - '0'});
    }
    return sections;
}

} // namespace

const std::vector<KnownWord>& wordsFor(std::string_view section) {
    static const Sections sections = loadSections();
    static const std::vector<KnownWord> none;
    const auto found = sections.find(section);
    return found == sections.end() ? none : found->second;
}

bool isWordFor(std::string_view section, std::string_view text) {
    const std::string key = parseHeading(text).key;
    return std::ranges::any_of(wordsFor(section), [&](const KnownWord& word) { return word.key == key; });
}

bool holdsWordFor(std::string_view section, std::string_view key) {
    return std::ranges::any_of(wordsFor(section),
                               [&](const KnownWord& word) { return key.find(word.key) != key.npos; });
}

std::string withoutWordsFor(std::string_view section, std::string key) {
    for (const KnownWord& word : wordsFor(section))
        if (const std::size_t at = key.find(word.key); at != key.npos) key.erase(at, word.key.size());
    return key;
}

} // namespace mesor::table
