#include "core/export/csv_writer.h"

#include "core/qt/iso_time.h"
#include "core/storage/codes.h"

#include <QLocale>

namespace mesor {

void CsvWriter::separate() {
    if (m_rowStarted) m_bytes += ',';
    m_rowStarted = true;
}

CsvWriter& CsvWriter::text(std::string_view cell) {
    separate();
    QByteArray bytes(cell.data(), static_cast<qsizetype>(cell.size()));
    const std::size_t first = cell.find_first_not_of("' ");
    if (first != std::string_view::npos && std::string_view("=+-@\t\r").find(cell[first]) != std::string_view::npos)
        bytes.prepend('\'');
    const bool quoted = cell.find_first_of("\",;\t\r\n") != std::string_view::npos || bytes.trimmed() != bytes;
    m_bytes += quoted ? '"' + bytes.replace('"', "\"\"") + '"' : bytes;
    return *this;
}

CsvWriter& CsvWriter::number(std::optional<double> cell) {
    separate();
    if (cell) m_bytes += QByteArray::number(*cell, 'f', QLocale::FloatingPointShortest);
    return *this;
}

void CsvWriter::endRow() {
    m_bytes += "\r\n";
    m_rowStarted = false;
}

QByteArray writeReadingsCsv(const Case& subject) {
    const Study& study = subject.study;
    const Review& review = subject.review;
    const bool repeats = review.settings.repeats.value_or(study.repeats);
    const Sleep& sleep = subject.analysis.sleep;
    const bool ownPeriods = sleep.source == SleepSource::Entered || sleep.source == SleepSource::FileTimes;
    const bool zoneUnknown = study.origin.zoneUnknown && !review.clock.shift;
    const bool startUnknown = study.origin.startUnknown && !review.clock.shift,
               otherSite = study.origin.augmentationSite != AugmentationSite::Brachial;
    const std::optional<CentralSummary>& central = subject.analysis.central;
    CsvWriter csv;
    for (const char* heading :
         {"study", "time", "systolic", "diastolic", "map", "pulse", "awake", "augmentation", "error", "comment"})
        csv.text(heading);
    if (!review.exclusions.empty()) csv.text("excluded");
    if (repeats) csv.text("repeats");
    if (study.simulated) csv.text("simulated");
    if (zoneUnknown) csv.text("zone_unknown");
    if (startUnknown) csv.text("start_unknown");
    if (otherSite) csv.text("augmentation_site");
    if (central)
        csv.text("central_systolic").text("central_diastolic").text("pulse_wave_velocity").text("augmentation_75");
    const std::optional<Hold> hold = subject.analysis.augmentationHold;
    if (hold) csv.text("augmentation_hold");
    csv.endRow();
    for (std::size_t i = 0; i < study.readings.size(); ++i) {
        Reading reading = study.readings[i];
        const Screened& used = subject.analysis.readings[i];
        if (used.status == Status::OutsideSpan) continue;
        if (reading.replayed) reading.values = used.values;
        if (used.fromReplay) reading.error = reading.replayed->declined ? codeOf(*reading.replayed->declined) : "";
        const Vitals& values = reading.values;
        csv.text(study.name)
            .text(isoTime(used.time).section('T', 0, subject.analysis.timesKnown ? 1 : 0).toStdString());
        csv.number(values.systolic).number(values.diastolic).number(values.map).number(values.pulse);
        // Where sleep was only assumed, as in a night that the diary left out, the period is not written as an awake
        // flag. On import, a flag would make the assumption look like a recorded fact.
        const bool known = used.period != Period::Neither &&
                           (sleep.source == SleepSource::FileTimes || !sleep.isAssumedAt(used.time.instant()));
        csv.number(ownPeriods && known ? used.period == Period::Awake : reading.awake).number(values.augmentation);
        csv.text(reading.error.get()).text(reading.comment.get());
        if (const auto reason = review.exclusions.find(static_cast<int>(i) + 1); !review.exclusions.empty())
            csv.text(reason == review.exclusions.end() ? "" : reason->second);
        if (repeats) csv.number(1);
        if (study.simulated) csv.number(1);
        if (zoneUnknown) csv.number(1);
        if (startUnknown) csv.number(1);
        if (otherSite) csv.text(codeOf(study.origin.augmentationSite));
        for (const auto figure : centralFigures)
            if (central) csv.number(central->readings[i].*figure);
        if (hold) csv.text(codeOf(*hold));
        csv.endRow();
    }
    return csv.bytes();
}

} // namespace mesor
