#pragma once

#include "db/database.h"

#include <functional>

namespace mesor::app {

/// Someone at work on a set of records. Every use case starts from one, in the window and on the command line alike.
class Desk {
public:
    using Clock = std::function<Instant()>;

    explicit Desk(const QString& location, Clock clock = systemTime);
    /// Goes over to other records. If they are refused, the present ones stay open.
    void open(const QString& location);

    /// The same desk on a connection of its own, since a connection serves only the thread that opened it.
    [[nodiscard]] Desk forThisThread() const;

    [[nodiscard]] db::Database& records() const { return *m_records; }
    [[nodiscard]] Instant now() const { return m_clock(); }

    static Instant systemTime();

private:
    std::unique_ptr<db::Database> m_records;
    Clock m_clock;
};

/// In the user's data folder.
QString defaultRecordsPath();
/// Names the program to Qt, which derives the data folder from it, and loads a translation if there is one.
void setUpApplication();

} // namespace mesor::app
