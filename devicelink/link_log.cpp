#include "devicelink/link_log.h"

#include <QDateTime>

namespace mesor::link {

void LinkLog::add(const QString& line) {
    constexpr int mostLines = 5000, longestLine = 300;
    QString plain = line.left(longestLine);
    for (QChar& character : plain)
        if (!character.isPrint()) character = '.';
    const std::lock_guard lock(m_mutex);
    if (m_lines.size() == mostLines) m_lines.removeFirst();
    m_lines << QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs) + ' ' + plain;
}

QString LinkLog::text() const {
    const std::lock_guard lock(m_mutex);
    return m_lines.join('\n');
}

} // namespace mesor::link
