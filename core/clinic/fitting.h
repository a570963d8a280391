#pragma once

#include "core/study/patient.h"
#include "core/study/review.h"
#include "core/study/schedule.h"

namespace mesor {

/// A study from the moment when the cuff goes on until its readings are stored.
struct Fitting {
    /// What the unit holds in place of a name. It also names the fitting.
    std::string token;
    long long patientId = 0;
    Patient patient;
    /// Both are empty for a monitor that was set up with its maker's program.
    std::string unitModel, unitSerial;
    bool simulated = false;
    WallTime start;
    /// Empty for a fitting that Mesor 0.2 or earlier made.
    std::optional<Schedule> schedule;
    /// The visit, the medication and the office pressure, which the study then starts with.
    Review notes;
    bool worn = false;
    bool cancelled = false;

    [[nodiscard]] std::optional<WallTime> dueBack() const {
        return schedule ? std::optional(start + schedule->hours * oneHour) : std::nullopt;
    }
    /// Patients come back when the clinic can see them, so a unit is not overdue at once. The two hours are ours.
    [[nodiscard]] bool isOverdue(WallTime now) const { return dueBack() && now > *dueBack() + 2 * oneHour; }
};

/// The review with what was noted at a fitting.
inline Review withNotesOfFitting(Review review, const Review& notes) {
    review.visit = notes.visit;
    review.medication = notes.medication;
    review.treated = notes.treated;
    review.officePressure = notes.officePressure;
    return review;
}

} // namespace mesor
