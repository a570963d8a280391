#pragma once

#include "app/usecases/desk.h"
#include "core/clinic/fitting.h"
#include "core/formats/study_file.h"
#include "db/patients.h"
#include "db/studies.h"

namespace mesor::app {

/// A file that has been read whole and not yet stored.
struct IncomingFile {
    db::Source source;
    StudyFile content;
    /// For a download from a unit that was fitted here.
    std::optional<Fitting> fitting;
};
IncomingFile readIncoming(const QString& path, const ReadOptions& options = {}, const Progress& progress = {});

/// What to do with a file, judged by its content. A measurement is replayed, a practice system's request opens its
/// patient, a hospital's orders join the worklist, and anything else is tried as studies.
enum class FileKind { Studies, Measurement, PracticeRequest, Orders };
FileKind kindOfFile(const QString& path);

/// The meaning that a user last gave to each column, in a table with these same headings.
std::map<QString, QString> rememberedColumns(Desk& desk, const QStringList& headings);
void rememberColumns(Desk& desk, const QStringList& headings, const std::map<QString, QString>& columns);

struct Imported {
    db::Id studyId = 0;
    bool alreadyStored = false;
    /// The same readings are also filed under another patient, as this study.
    std::optional<db::Id> copyUnderAnotherPatient;
    db::StoredPatient patient;
    bool patientIsNew = false;
    /// The file's details differ from the patient's, which were left as they are.
    bool identityDiffers = false;
    /// The archive's own limits hold for this study, but were not given to the patient.
    bool limitsKeptWithStudy = false;
    /// For a file that overlaps a stored home diary: how many readings the diary gained.
    int readingsAdded = 0;
    /// For readings that were stored before: the file's comments that the study lacks. They were not added.
    std::vector<Comment> newComments;
    bool sameHoursAsAnother = false; ///< Of this file, that went to the same patient.
};

/// Stores each study under its patient code, making the patients that are new: all of them, or none. A study whose
/// code is empty is left out, one that its patient already has is not stored again, and one that overlaps their home
/// diary extends it.
std::vector<Imported> importStudies(Desk& desk, const IncomingFile& file, const QStringList& patientCodes);
/// Adds the comments to the study's diary. A signed study goes back to review.
void addComments(Desk& desk, db::Id study, const std::vector<Comment>& comments, const QString& action);

/// The codes of other patients who already have one of these studies.
QStringList otherOwners(Desk& desk, const IncomingFile& file, const QStringList& patientCodes);

} // namespace mesor::app
