#pragma once

// The analysis in core uses only standard C++ types, while the rest of Mesor uses Qt's. This folder converts between
// them. This file has the conversions of text, dates and times, and refuse(), which throws a Refusal with a QString as
// its message. iso_time.h writes times for other programs to read.
//
// A wall time becomes a QDateTime in UTC, although it is not one, so that no time zone or clock change can move it.

#include "core/refusal.h"
#include "core/study/time.h"

#include <QDateTime>
#include <QString>

namespace mesor {

inline QString qs(const std::string& utf8) {
    return QString::fromStdString(utf8);
}

[[noreturn]] inline void refuse(const QString& message) {
    throw Refusal(message.toStdString());
}

inline QDateTime toQt(WallTime time) {
    return QDateTime::fromSecsSinceEpoch(time.time_since_epoch().count(), Qt::UTC);
}

inline WallTime toWall(QDate date, QTime time) {
    return wallTime(date.year(), date.month(), date.day(), time.hour(), time.minute(), time.second());
}

inline QDate toQt(std::chrono::year_month_day date) {
    return toQt(WallTime{std::chrono::local_days{date}}).date();
}

inline std::optional<std::chrono::year_month_day> toDate(QDate date) {
    if (!date.isValid()) return std::nullopt;
    return std::chrono::year{date.year()} / date.month() / date.day();
}

} // namespace mesor
