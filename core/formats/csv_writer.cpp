#include "core/formats/csv_writer.h"

#include "core/wording/values.h"

#include <QLocale>

namespace mesor {

void CsvWriter::separate() {
    if (std::exchange(m_rowStarted, true)) m_bytes += ',';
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

QByteArray writeReadingsCsv(const Study& study) {
    CsvWriter csv;
    for (const char* heading :
         {"study", "time", "systolic", "diastolic", "map", "pulse", "awake", "augmentation", "error", "comment"})
        csv.text(heading);
    if (study.simulated) csv.text("simulated");
    csv.endRow();
    for (const Reading& reading : study.readings) {
        const Vitals& values = reading.values;
        csv.text(study.name).text(wording::isoTime(reading.time).toStdString());
        csv.number(values.systolic).number(values.diastolic).number(values.map).number(values.pulse);
        csv.number(reading.awake).number(values.augmentation).text(reading.error).text(reading.comment);
        if (study.simulated) csv.number(1);
        csv.endRow();
    }
    return csv.bytes();
}

} // namespace mesor
