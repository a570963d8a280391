#pragma once

// Invented patients, with the scatter that real readings have.

#include "tests/support/studies.h"

#include <QStringList>

namespace mesor::test {

struct Invented {
    Pressure awake{114, 66}, asleep{100, 57};
    double awakePulse = 72, asleepPulse = 59;
    double bedHour = 23, upHour = 7;
    double fromHour = 9, hours = 24; ///< Counted as for at().
    double everyMinutes = 30;
    double scatter = 0; ///< Values are whole, and lie up to this far from their level; the diastolic half as far.
    unsigned seed = 1;
};
Study invent(const Invented& patient);

/// Twice in the morning and twice in the evening, on so many days from Monday 10 March 2025.
Study homeDiary(int days, Pressure morning, Pressure evening);

/// The readings of both, in order.
Study joined(Study study, const Study& more);
/// Gives the readings from one time up to another these pressures.
Study withEpisode(Study study, double fromHour, double toHour, Pressure pressure);

/// A diary that gives 23:00 to 07:00 on every night.
Review withDiary(Review review = {});
Patient aged(int years, Sex sex = Sex::Unknown);

QString findingsOf(const Case& subject);
QString cautionsOf(const Case& subject);

} // namespace mesor::test
