#pragma once

// The statistics that are one number for a whole study. The screen, the report, JSON, the cohort table, FHIR and GDT
// all read this one table, so a new statistic is a function of the analysis and a row. Home readings show none
// of them, though JSON and the cohort table keep the fields.

#include "core/study/analysis.h"
#include "core/wording/units.h"

#include <QString>

#include <span>

namespace mesor::wording {

/// A name that is null leaves the statistic out of that output. The codes never change. The texts are marked for
/// translation in the context "Statistics".
struct Statistic {
    std::optional<double> (*valueIn)(const Analysis& analysis) = nullptr;
    Unit unit = ratio;
    int decimals = 1;                ///< For people, FHIR and GDT. JSON and the cohort table are not rounded.
    const char* jsonGroup = nullptr; ///< The object that holds it; null for the result itself.
    const char* jsonField = nullptr;
    const char* cohortColumn = nullptr;
    const char* exchangeCode = nullptr; ///< For FHIR and GDT: at most 20 characters.
    const char* exchangeName = nullptr;
    const char* title = nullptr;  ///< Of its row among the indices, on the screen and in the report.
    const char* method = nullptr; ///< A sentence for the report's methods.
};

/// Every statistic. A new row goes last.
std::span<const Statistic> statistics();
/// This many rows of statistics() have their columns in the middle of the cohort table. Later rows go at its end, so
/// that adding a statistic moves no column.
inline constexpr std::size_t statisticsOfFirstRelease = 4;

QString translated(const char* textOfAStatistic);

} // namespace mesor::wording
