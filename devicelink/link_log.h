#pragma once

#include <QString>

#include <deque>
#include <mutex>

namespace mesor::link {

/// What happened on the line, in words for a technician, with the bytes on request. It never holds a patient's
/// identity, token or readings. Any thread may use it.
class LinkLog {
public:
    void add(const QString& line);
    void addBytes(const QString& line);
    [[nodiscard]] QString text(bool withBytes = false) const;

private:
    struct Entry {
        quint64 number;
        QString line;
    };
    void add(std::deque<Entry>& entries, const QString& line);

    mutable std::mutex m_mutex;
    quint64 m_count = 0;
    /// Kept apart, so that the bytes of a long download do not push the words out.
    std::deque<Entry> m_words, m_bytes;
};

} // namespace mesor::link
