#pragma once

// This folder is the way in for files. A file's format is recognised by its content, and the first reader in
// studyReaders() that recognises it reads it. Only a name that ends in .mesor overrides that. study_readers.cpp defines
// readStudyFile(), and the window's file filter and the command line's help list the same readers.
//
// The readers themselves are in core/formats and core/storage. This folder also splits a recording that holds several
// wearings (wearings.h), reads and writes normal bands (band_file.h), and makes the preview in which a person says what
// a table's columns are (table_preview.h).

#include "core/formats/study_file.h"

namespace mesor {

struct FileToRead {
    const QByteArray& bytes;
    const QString& name;
    const ReadOptions& options;
    const Progress& progress;
};

struct StudyReader {
    const char* name;     ///< Marked for translation in the context "StudyReaders".
    QStringList suffixes; ///< What such files are usually called. They only fill the file dialog's filter.
    bool (*recognises)(const QByteArray& bytes);
    StudyFile (*read)(const FileToRead& file);
    /// The file is one study as Mesor stored it, so it is neither refused for too few readings nor cut into wearings.
    bool takenAsItIs = false;
};

/// The last one, for tables, takes whatever no other recognises.
const std::vector<StudyReader>& studyReaders();
const StudyReader& readerFor(const QByteArray& bytes);

/// The bytes to read studies from, and to keep. They are the file's own, except that of an Apple Health export they are
/// only a table of its pressures: the rest may be huge, and is none of the clinic's business.
QByteArray readFileOfStudies(const QString& path, const Progress& progress = {});

/// "*.csv" and so on, for a file dialog.
QStringList studyFilePatterns();
/// "Mesor archive (.mesor)" and so on.
QStringList studyFormatNames();

} // namespace mesor
