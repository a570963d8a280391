#pragma once

// A result in everyday words, for the patient. It says no more than the report does, and advises no treatment.

#include "core/clinic/badge.h"
#include "core/study/case.h"
#include "core/wording/text_table.h"

namespace mesor::wording {

struct PatientSummary {
    Tone tone = Tone::Neutral;
    QString headline;
    QStringList result; ///< A sentence or two each.
    TextTable averages;
    QString aboutTheNumbers;
    QStringList whatNext;
};

PatientSummary patientSummary(const Case& subject, bool reviewedByADoctor);

} // namespace mesor::wording
