#include "core/qt/iso_time.h"

namespace mesor {
namespace {

QString padded(long value, int digits = 2) {
    return QString::number(value).rightJustified(digits, '0');
}

} // namespace

QString isoTime(const Stamp& stamp) {
    const std::chrono::year_month_day day{std::chrono::floor<std::chrono::days>(stamp.wall)};
    const Seconds time = stamp.wall - midnightBefore(stamp.wall);
    QString text = padded(int{day.year()}, 4) + '-' + padded(unsigned{day.month()}) + '-' +
                   padded(unsigned{day.day()}) + 'T' + isoTimeOfDay(time) + ':' + padded((time % oneMinute).count());
    if (const std::optional<Seconds> offset = stamp.utcOffset)
        text += (*offset < Seconds{0} ? '-' : '+') + isoTimeOfDay(std::chrono::abs(*offset) + oneMinute / 2);
    return text;
}

QString isoInstant(Instant time) {
    return isoTime({WallTime{time.time_since_epoch()}, Seconds{0}});
}

QString isoTimeOfDay(Seconds sinceMidnight) {
    const Seconds time = (sinceMidnight % oneDay + oneDay) % oneDay;
    return padded(time / oneHour) + ':' + padded(time % oneHour / oneMinute);
}

} // namespace mesor
