#include "core/formats/study_file.h"

#include "core/formats/archive.h"
#include "core/formats/measurement_file.h"
#include "core/formats/monitors/monitor_file.h"
#include "core/formats/qt_values.h"
#include "core/formats/table/reading_headings.h"
#include "core/formats/table/reading_table.h"
#include "core/study/screening.h"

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
    // Such numbers could be kPa or cmHg, so they are not converted on a guess.
    const auto isSmall = [](const Reading& reading) {
        return reading.values.systolic.value_or(plausible.leastSystolic) < plausible.leastSystolic;
    };
    const bool otherUnit =
        most == 0 && !studies.empty() && std::any_of(studies[0].readings.begin(), studies[0].readings.end(), isSmall);
    refuse(message.arg(most).arg(rows).arg(leastValidReadings) +
           (otherUnit ? u' ' + StudyFiles::tr("If the pressures are in kPa, add \"(kPa)\" to their headings.")
                      : QString()));
}

StudyFile readTable(const QByteArray& bytes, const QString& fileName, const ReadOptions& options) {
    table::Table source(bytes, table::readingVocabulary(options.columns), options.codePage);
    return table::readStudies(source, fileName, options);
}

} // namespace

StudyFile readStudyFile(const QByteArray& bytes, const QString& fileName, const ReadOptions& options,
                        const Progress& progress) {
    if (isArchive(bytes) || fileName.endsWith(".mesor")) {
        Archive archive = readArchive(bytes);
        replayStudy(archive.study, archive.packedSignals, progress);
        return {.studies = {std::move(archive.study)}, .patients = {archive.patient}, .review = archive.review};
    }
    if (isMeasurementFile(bytes))
        refuse(StudyFiles::tr("This file holds the signals of one measurement, not a study. Replay it instead."));
    auto monitorFile = monitors::readMonitorFile(bytes, fileName, options);
    StudyFile file = monitorFile ? std::move(*monitorFile) : readTable(bytes, fileName, options);
    refuseTooFew(file.studies);
    return file;
}

} // namespace mesor
