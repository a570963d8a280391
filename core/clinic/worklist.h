#pragma once

#include "core/study/patient.h"
#include "core/study/verdict.h"

namespace mesor {

enum class StudyState { OnPatient, ToReview, Signed };

/// A line of the worklist: a study, a patient who is wearing a unit, or a patient who has no study.
struct WorklistEntry {
    long long patientId = 0;
    Patient patient;
    std::optional<long long> studyId;
    std::optional<StudyState> state;
    std::optional<Stamp> start;
    std::string studyName;
    std::optional<int> valid;
    std::optional<Pressure> mean;
    std::optional<Outcome> outcome;
    bool simulated = false;
    std::string headline; ///< Empty for a study that stands signed under Mesor 0.1.
    bool urgent = false;
    bool provisional = false;
    std::vector<std::string> findings, cautions; ///< Each is a Notice::code.
};

} // namespace mesor
