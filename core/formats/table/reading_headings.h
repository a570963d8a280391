#pragma once

#include "core/formats/table/headings.h"

namespace mesor::table {

struct ReadingRole {
    enum : std::size_t {
        DateAndTime,
        Date,
        Time,
        HalfOfDay, ///< AM or PM
        Systolic,
        Diastolic,
        BothPressures, ///< 120/80
        Map,
        Pulse,
        Augmentation,
        Awake,
        Asleep,
        Comment,
        Error,
        Simulated,
        Study,
        Id,
        Visit,
        Count
    };
};

/// The headings of a table of readings, in English, German, French and Spanish.
Vocabulary readingVocabulary();

} // namespace mesor::table
