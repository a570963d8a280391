#include "core/import/study_readers.h"

#include "core/formats/files.h"
#include "core/formats/monitors/apple_health.h"
#include "core/formats/monitors/contec.h"
#include "core/formats/monitors/monitor_file.h"
#include "core/formats/monitors/spacelabs.h"
#include "core/formats/signals/measurement_file.h"
#include "core/formats/table/reading_headings.h"
#include "core/formats/table/reading_table.h"
#include "core/import/wearings.h"
#include "core/qt/qt_values.h"
#include "core/storage/archive.h"
#include "core/study/screening.h"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>

#include <algorithm>

namespace mesor {
namespace {

struct StudyFiles {
    Q_DECLARE_TR_FUNCTIONS(StudyFiles)
};

constexpr std::ptrdiff_t leastValidReadings = 3;

void refuseTooFew(const std::vector<Study>& studies) {
    const auto isValid = [](const Reading& reading) { return statusOf(reading) == Status::Valid; };
    std::ptrdiff_t most = 0;
    std::size_t rows = 0;
    for (const Study& study : studies) {
        most = std::max(most, std::count_if(study.readings.begin(), study.readings.end(), isValid));
        if (most >= leastValidReadings) return;
        rows += study.readings.size();
    }
    const QString message =
        studies.size() > 1
            ? StudyFiles::tr("The file has too few readings: at most %1 valid in any study, of %2 in all. A study "
                             "needs at least %3.")
            : StudyFiles::tr("The file has too few readings: %1 valid of %2. A study needs at least %3.");
    // Pressures this small could be in kPa or cmHg. The message gives a hint, but they are not converted on a guess.
    const auto isSmall = [](const Reading& reading) {
        return reading.values.systolic.value_or(plausible.leastSystolic) < plausible.leastSystolic;
    };
    const bool otherUnit =
        most == 0 && !studies.empty() && std::any_of(studies[0].readings.begin(), studies[0].readings.end(), isSmall);
    refuse(message.arg(most).arg(rows).arg(leastValidReadings) +
           (otherUnit ? u' ' + StudyFiles::tr("If the pressures are in kPa, add \"(kPa)\" to their headings.")
                      : QString()));
}

void noteWhenRead(Study& study, QDate today) {
    const auto undated = [](const Reading& reading) { return isPlaceholderDate(reading.time.wall); };
    if (!study.origin.readOn && std::ranges::any_of(study.readings, undated))
        study.origin.readOn = std::chrono::local_days{toDate(today).value()};
}

StudyFile readArchiveFile(const FileToRead& file) {
    Archive archive = readArchive(file.bytes);
    replayStudy(archive.study, archive.packedSignals, file.progress);
    return {.studies = {std::move(archive.study)}, .patients = {archive.patient}, .review = archive.review};
}

StudyFile readTableFile(const FileToRead& file) {
    if (isMeasurementFile(file.bytes))
        refuse(StudyFiles::tr("This file holds the signals of one measurement, not a study. Replay it instead."));
    table::Table source = table::openReadingTable(file.bytes, file.options);
    return table::readStudies(source, file.name, file.options);
}

StudyFile readAppleHealthFile(const FileToRead& file) {
    return readTableFile(
        {monitors::appleHealthTable(file.bytes, file.progress), file.name, file.options, file.progress});
}

// The row for a monitor's own text format, whose two functions work on text that has been decoded to UTF-8.
template <bool (*Recognises)(const QByteArray&), monitors::TextReader Read>
StudyReader monitorReader(const char* name, const QStringList& suffixes) {
    return {
        name, suffixes, [](const QByteArray& bytes) { return Recognises(monitors::firstLines(bytes)); },
        [](const FileToRead& file) { return monitors::readMonitorFile(Read, file.bytes, file.name, file.options); }};
}

} // namespace

const std::vector<StudyReader>& studyReaders() {
    using namespace monitors;
    static const std::vector<StudyReader> table{
        {.name = QT_TRANSLATE_NOOP("StudyReaders", "Mesor archive"),
         .suffixes = {"mesor"},
         .recognises = isArchive,
         .read = readArchiveFile,
         .takenAsItIs = true},
        monitorReader<isContec, readContec>(QT_TRANSLATE_NOOP("StudyReaders", "Contec"), {"awp"}),
        monitorReader<isSpacelabs, readSpacelabs>(QT_TRANSLATE_NOOP("StudyReaders", "Spacelabs"), {"abp"}),
        {.name = QT_TRANSLATE_NOOP("StudyReaders", "Apple Health"),
         .suffixes = {"xml", "zip"},
         .recognises = isAppleHealth,
         .read = readAppleHealthFile},
        {.name = QT_TRANSLATE_NOOP("StudyReaders", "table"),
         .suffixes = {"csv", "tsv", "txt", "xlsx", "xls"},
         .recognises = [](const QByteArray&) { return true; },
         .read = readTableFile},
    };
    return table;
}

const StudyReader& readerFor(const QByteArray& bytes) {
    return *std::ranges::find_if(studyReaders(), [&](const StudyReader& reader) { return reader.recognises(bytes); });
}

QByteArray readFileOfStudies(const QString& path, const Progress& progress) {
    constexpr qint64 enoughToTell = 4096;
    if (QFile file(path);
        QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && monitors::isAppleHealth(file.read(enoughToTell)))
        return monitors::appleHealthTableOfFile(path, progress);
    return readFile(path);
}

QStringList studyFilePatterns() {
    QStringList patterns;
    for (const StudyReader& reader : studyReaders())
        for (const QString& suffix : reader.suffixes)
            patterns << "*." + suffix;
    return patterns;
}

QStringList studyFormatNames() {
    QStringList names;
    for (const StudyReader& reader : studyReaders())
        names << QString("%1 (.%2)")
                     .arg(QCoreApplication::translate("StudyReaders", reader.name), reader.suffixes.join(", ."));
    return names;
}

StudyFile readStudyFile(const QByteArray& bytes, const QString& fileName, const ReadOptions& options,
                        const Progress& progress) {
    // A damaged archive is better refused as an archive than as a table without headings.
    const StudyReader& reader = fileName.endsWith(".mesor") ? studyReaders().front() : readerFor(bytes);
    StudyFile file = reader.read({bytes, fileName, options, progress});
    for (Study& study : file.studies)
        noteWhenRead(study, options.today);
    if (reader.takenAsItIs) return file;
    refuseTooFew(file.studies);
    if (options.separateWearings) return withWearingsApart(std::move(file));
    return file;
}

} // namespace mesor
