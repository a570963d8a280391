#include "core/formats/study_file.h"

#include "core/formats/archive.h"
#include "core/formats/measurement_file.h"
#include "core/formats/monitors/monitor_file.h"
#include "core/formats/qt_values.h"
#include "core/formats/table/reading_headings.h"
#include "core/formats/table/reading_table.h"
#include "core/study/screening.h"

#include <QRegularExpression>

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

// Each wearing gets its own part of the readings and exclusions, under the recording's name and a number.
void addWearings(StudyFile& to, const StudyFile& from, std::size_t position, const std::vector<Positions>& wearings) {
    const Study& whole = from.studies[position];
    const QString warning =
        StudyFiles::tr(
            "The recording holds %1 separate wearings, which were made studies of their own. Check that each is this patient's.")
            .arg(wearings.size());
    if (!to.warnings.contains(warning)) to.warnings << warning;
    for (std::size_t i = 0; i < wearings.size(); ++i) {
        const auto first = static_cast<int>(wearings[i].from), end = static_cast<int>(wearings[i].to);
        Study& part = to.studies.emplace_back(Study{whole.name + " (" + std::to_string(i + 1) + ')',
                                                    {whole.readings.begin() + first, whole.readings.begin() + end},
                                                    whole.sleepTimes,
                                                    whole.repeats,
                                                    whole.simulated,
                                                    whole.origin});
        part.origin.amongOtherWearings = true;
        if (!from.patients.empty()) to.patients.push_back(from.patientOf(position));
        if (from.exclusions.empty()) continue;
        std::map<int, std::string>& exclusions = to.exclusions.emplace_back();
        for (const auto& [number, reason] : from.exclusions[position])
            if (number > first && number <= end) exclusions[number - first] = reason;
    }
}

StudyFile withWearingsApart(StudyFile file) {
    StudyFile result{.warnings = file.warnings};
    result.studies.reserve(file.studies.size());
    for (std::size_t i = 0; i < file.studies.size(); ++i) {
        if (const std::vector<Positions> wearings = separateWearings(file.studies[i]); wearings.size() > 1) {
            addWearings(result, file, i, wearings);
            continue;
        }
        result.studies.push_back(std::move(file.studies[i]));
        if (!file.patients.empty()) result.patients.push_back(file.patientOf(i));
        if (!file.exclusions.empty()) result.exclusions.push_back(std::move(file.exclusions[i]));
    }
    return result;
}

void noteWhenRead(Study& study, QDate today) {
    const auto undated = [](const Reading& reading) { return isPlaceholderDate(reading.time.wall); };
    if (!study.origin.readOn && std::ranges::any_of(study.readings, undated))
        study.origin.readOn = std::chrono::local_days{toDate(today).value()};
}

} // namespace

void keepWithEveryStudy(StudyFile& file, const QStringList& warnings) {
    static const QRegularExpression quotation(R"(".*")", QRegularExpression::DotMatchesEverythingOption);
    for (QString warning : warnings) {
        if (file.studies.size() > 1) warning.replace(quotation, "\"…\"");
        for (Study& study : file.studies)
            study.origin.doubts.push_back(warning.toStdString());
    }
}

StudyFile readStudyFile(const QByteArray& bytes, const QString& fileName, const ReadOptions& options,
                        const Progress& progress) {
    if (isArchive(bytes) || fileName.endsWith(".mesor")) {
        Archive archive = readArchive(bytes);
        replayStudy(archive.study, archive.packedSignals, progress);
        noteWhenRead(archive.study, options.today);
        return {.studies = {std::move(archive.study)}, .patients = {archive.patient}, .review = archive.review};
    }
    if (isMeasurementFile(bytes))
        refuse(StudyFiles::tr("This file holds the signals of one measurement, not a study. Replay it instead."));
    auto monitorFile = monitors::readMonitorFile(bytes, fileName, options);
    StudyFile file = monitorFile ? std::move(*monitorFile) : readTable(bytes, fileName, options);
    refuseTooFew(file.studies);
    for (Study& study : file.studies)
        noteWhenRead(study, options.today);
    if (options.separateWearings) return withWearingsApart(std::move(file));
    return file;
}

} // namespace mesor
