#include "core/clinic/alert_table.h"

#include <QCoreApplication>

namespace mesor {

QString AlertLevel::name() const {
    return QCoreApplication::translate("Alerts", untranslatedName);
}

const std::vector<AlertLevel>& alertLevels() {
    static const std::vector<AlertLevel> table{
        {"very-high-systolic", &AlertLevels::veryHighSystolic, 130, 260,
         QT_TRANSLATE_NOOP("Alerts", "Very high: systolic from")},
        {"very-high-diastolic", &AlertLevels::veryHighDiastolic, 80, 160,
         QT_TRANSLATE_NOOP("Alerts", "Very high: diastolic from")},
        {"pregnancy-systolic", &AlertLevels::pregnancyVeryHighSystolic, 130, 260,
         QT_TRANSLATE_NOOP("Alerts", "Very high in pregnancy: systolic from")},
        {"pregnancy-diastolic", &AlertLevels::pregnancyVeryHighDiastolic, 80, 160,
         QT_TRANSLATE_NOOP("Alerts", "Very high in pregnancy: diastolic from")},
        {"low-24h-systolic", &AlertLevels::lowFullDaySystolic, 60, 130,
         QT_TRANSLATE_NOOP("Alerts", "Low 24-hour mean: systolic under")},
        {"low-24h-diastolic", &AlertLevels::lowFullDayDiastolic, 30, 80,
         QT_TRANSLATE_NOOP("Alerts", "Low 24-hour mean, if treated: diastolic under")},
        {"low-awake-systolic", &AlertLevels::lowAwakeSystolic, 60, 130,
         QT_TRANSLATE_NOOP("Alerts", "Low awake mean: systolic under")},
        {"low-awake-diastolic", &AlertLevels::lowAwakeDiastolic, 30, 80,
         QT_TRANSLATE_NOOP("Alerts", "Low awake mean, if treated: diastolic under")},
        {"low-asleep-systolic", &AlertLevels::lowAsleepSystolic, 60, 130,
         QT_TRANSLATE_NOOP("Alerts", "Low asleep mean: systolic under")},
        {"low-asleep-diastolic", &AlertLevels::lowAsleepDiastolic, 30, 80,
         QT_TRANSLATE_NOOP("Alerts", "Low asleep mean, if treated: diastolic under")},
        {"urgent-low-mean", &AlertLevels::urgentLowAwakeSystolic, 60, 130,
         QT_TRANSLATE_NOOP("Alerts", "Urgent awake mean: systolic under")},
        {"low-reading", &AlertLevels::lowReadingSystolic, 60, 130,
         QT_TRANSLATE_NOOP("Alerts", "Low readings: systolic under")},
        {"dizzy-reading", &AlertLevels::dizzyReadingSystolic, 60, 130,
         QT_TRANSLATE_NOOP("Alerts", "Low readings with dizziness: systolic under")},
        {"first-hour-systolic", &AlertLevels::firstHourSystolic, 120, 220,
         QT_TRANSLATE_NOOP("Alerts", "High first hour: systolic from")},
        {"first-hour-diastolic", &AlertLevels::firstHourDiastolic, 70, 140,
         QT_TRANSLATE_NOOP("Alerts", "High first hour: diastolic from")},
        {"slow-pulse", &AlertLevels::slowPulsePerMinute, 30, 70, QT_TRANSLATE_NOOP("Alerts", "Slow pulse: under")},
        {"fast-pulse", &AlertLevels::fastPulsePerMinute, 80, 160, QT_TRANSLATE_NOOP("Alerts", "Fast pulse: over")},
        {"pulse-step", &AlertLevels::pulseStepPerMinute, 8, 60,
         QT_TRANSLATE_NOOP("Alerts", "Uneven pulse: mean step from")},
        {"nights-differ", &AlertLevels::nightsDifferPoints, 3, 40,
         QT_TRANSLATE_NOOP("Alerts", "Nights differ: points of dip from")},
    };
    return table;
}

} // namespace mesor
