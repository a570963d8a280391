#include "devicelink/link_log.h"

#include <QDateTime>
#include <QStringList>

#include <algorithm>

namespace mesor::link {

void LinkLog::add(const QString& line) {
    add(m_words, line.left(300));
}

void LinkLog::addBytes(const QString& line) {
    add(m_bytes, "    " + line.left(1200));
}

void LinkLog::add(std::deque<Entry>& entries, const QString& line) {
    constexpr std::size_t mostLines = 5000;
    QString plain = line;
    for (QChar& character : plain)
        if (!character.isPrint()) character = '.';
    const std::lock_guard lock(m_mutex);
    if (entries.size() == mostLines) entries.pop_front();
    entries.push_back({m_count++, QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs) + ' ' + plain});
}

QString LinkLog::text(bool withBytes) const {
    const std::lock_guard lock(m_mutex);
    std::vector<Entry> entries;
    std::merge(m_words.begin(), m_words.end(), withBytes ? m_bytes.begin() : m_bytes.end(), m_bytes.end(),
               std::back_inserter(entries), [](const Entry& a, const Entry& b) { return a.number < b.number; });
    QStringList lines;
    for (const Entry& entry : entries)
        lines << entry.line;
    return lines.join('\n');
}

} // namespace mesor::link
