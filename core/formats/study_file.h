#pragma once

// The folders under core/formats turn the bytes of a file into studies or signals. rows and workbook give the rows of a
// text file or a spreadsheet, table finds the columns and times in those rows, monitors reads the files of vendors' own
// programs, and signals reads cuff traces and sound. core/import picks the reader for a file.
//
// The files directly in this folder are what the readers share. Every reader of studies returns a StudyFile, which is
// declared here. read_options.h carries a person's answers to what a file leaves open, and input_limits.h bounds the
// size of any input. files.h reads and writes whole files, and sha256.h hashes them.

#include "core/formats/read_options.h"
#include "core/progress.h"
#include "core/study/patient.h"
#include "core/study/review.h"
#include "core/study/study.h"

#include <QStringList>

namespace mesor {

/// What a file of readings holds.
struct StudyFile {
    std::vector<Study> studies; ///< In the file's order.
    QStringList warnings;
    /// The patient of each study, as far as the file says. Empty if the file names nobody.
    std::vector<Patient> patients;
    /// What people had added to the study, where the file is an archive.
    std::optional<Review> review;

    /// For each study, the readings that the file marks as excluded by a person. May be empty.
    std::vector<std::map<int, std::string>> exclusions;

    /// For each study, the patient's height. May be empty.
    std::vector<std::optional<double>> heightsCm;
    /// What was worked out, passed over or left unused without casting doubt on the readings. It is not kept.
    QStringList remarks;
    /// What a person should answer before the studies are stored. Until then the likelier reading stands, and each
    /// study has a caution.
    std::vector<Ambiguity> questions;
    bool hasUnreadSheets = false; ///< Which hold readings too.

    /// The file's own review, or else `fresh` with the file's exclusions and height.
    [[nodiscard]] Review reviewOf(std::size_t study, Review fresh = {}) const {
        if (study < exclusions.size()) fresh.exclusions = exclusions[study];
        if (study < heightsCm.size() && heightsCm[study]) fresh.visit.heightCm = heightsCm[study];
        return review.value_or(std::move(fresh));
    }
    [[nodiscard]] Patient patientOf(std::size_t study) const {
        return study < patients.size() ? patients[study] : Patient();
    }
};

/// For readers: keeps warnings about the whole file with each of its studies, where they become a caution. In a file of
/// several studies the cells that they quote are left out, since those may be another patient's.
void keepWithEveryStudy(StudyFile& file, const QStringList& warnings);

/// Recognises the format by the content, and replays any signals. It is defined in core/import, above the readers.
/// Refuses, with the cause and the line, whatever cannot be read whole. `fileName` names a study that has no name.
StudyFile readStudyFile(const QByteArray& bytes, const QString& fileName, const ReadOptions& options = {},
                        const Progress& progress = {});

} // namespace mesor
