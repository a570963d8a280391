#pragma once

// Between core's plain values and Qt's. Wall times travel as UTC QDateTimes, which no zone or clock change disturbs.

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
