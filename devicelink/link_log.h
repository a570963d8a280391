#pragma once

#include <QStringList>

#include <mutex>

namespace mesor::link {

/// What went over the line, for a technician. It holds commands, outcomes and the unit's own log text; never a
/// patient's identity or readings. Any thread may use it.
class LinkLog {
public:
    void add(const QString& line);
    [[nodiscard]] QString text() const;

private:
    mutable std::mutex m_mutex;
    QStringList m_lines;
};

} // namespace mesor::link
