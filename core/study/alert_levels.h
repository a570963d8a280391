#pragma once

namespace mesor {

/// Where findings begin, in mmHg unless the name says otherwise. A clinic can change them; they never decide a verdict.
/// docs/reference/interpretation.md gives each one's source.
struct AlertLevels {
    double veryHighSystolic = 180, veryHighDiastolic = 120;
    double pregnancyVeryHighSystolic = 160, pregnancyVeryHighDiastolic = 110;
    double lowFullDaySystolic = 100, lowAwakeSystolic = 105, lowAsleepSystolic = 90;
    /// The diastolic levels apply to treated patients only.
    double lowFullDayDiastolic = 60, lowAwakeDiastolic = 65, lowAsleepDiastolic = 50;
    double urgentLowAwakeSystolic = 90;
    double lowReadingSystolic = 90;
    /// For a study that was made because of dizziness or fainting.
    double dizzyReadingSystolic = 100;
    double firstHourSystolic = 140, firstHourDiastolic = 90;
    double slowPulsePerMinute = 50, fastPulsePerMinute = 100, pulseStepPerMinute = 20;
    double nightsDifferPoints = 10;
    bool operator==(const AlertLevels&) const = default;
};

} // namespace mesor
