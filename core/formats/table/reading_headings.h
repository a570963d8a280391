#pragma once

#include "core/formats/table/table.h"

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
        ZoneUnknown,
        Study,
        Id,
        Visit,
        Zone,
        Repeats,
        Excluded,
        IrregularBeat,
        Movement,
        Name,
        FamilyName,
        GivenName,
        BirthDate,
        Sex,
        Age,
        Height,
        Year,
        Month,
        Minute,
        Valid,
        Symptom,
        StartUnknown,
        AugmentationSite,
        Augmentation75,
        CentralSystolic,
        CentralDiastolic,
        PulseWaveVelocity,
        AugmentationHold,
        Count
    };
};

using Role = ReadingRole;

/// The headings of a table of readings, from known_words.txt.
/// `chosen` is ReadOptions::columns. Refuses a role that does not exist.
Vocabulary readingVocabulary(const std::map<QString, QString>& chosen = {});

/// Whether the table has the columns that Mesor exports, so that its cells mean just what they say.
bool isOwnExport(const Table& table);

} // namespace mesor::table
