#include "core/study/corrections.h"

#include "core/study/scope.h"

namespace mesor {
namespace {

void move(std::optional<WallTime>& time, Seconds by) {
    if (time) *time += by;
}

void move(ChosenSpan& span, Seconds by) {
    move(span.from, by);
    move(span.to, by);
}

} // namespace

Stamp corrected(Stamp received, const Origin& origin, const ClockCorrection& correction) {
    received.wall += correction.total();
    // A time in UTC already names the right moment, and the shift only says what the patient's clock showed then. So
    // the offset moves with the wall time, which leaves the moment unchanged.
    if (origin.zoneUnknown && received.utcOffset) *received.utcOffset += correction.shift.value_or(Seconds{0});
    return received;
}

Study corrected(Study study, const ClockCorrection& correction) {
    for (Reading& reading : study.readings)
        reading.time = corrected(reading.time, study.origin, correction);
    return study;
}

WallTime startOf(const Study& study, const Review& review) {
    const Study shifted = corrected(study, review.clock);
    return shifted.readings.at(findScope(shifted, review).used.from).time.wall;
}

void moveByDays(Review& review, std::chrono::days days) {
    review.clock.days += days;
    move(review.settings.span, days);
    for (WallSpan& span : review.diary)
        span = {span.from + days, span.to + days};
    for (Comment& comment : review.comments)
        move(comment.time, days);
}

void setClockShift(Review& review, Seconds shift) {
    const Seconds change = shift - review.clock.shift.value_or(Seconds{0});
    review.clock.shift = shift;
    move(review.settings.span, change);
    // Estimated sleep times were worked out from the readings, so they move with the readings.
    if (review.sleepRemark == SleepRemark::EstimatedFromReadings)
        for (DailySpan& span : review.settings.dailySleep)
            span = {((span.from + change) % oneDay + oneDay) % oneDay, ((span.to + change) % oneDay + oneDay) % oneDay};
}

void setDailySleep(Review& review, std::vector<DailySpan> times, SleepRemark remark) {
    review.diary.clear();
    review.settings.dailySleep = std::move(times);
    review.sleepRemark = remark;
}

} // namespace mesor
