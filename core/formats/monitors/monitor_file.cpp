#include "core/formats/monitors/monitor_file.h"

#include "core/formats/input_limits.h"
#include "core/formats/rows/decoding.h"
#include "core/formats/rows/text.h"
#include "core/qt/qt_values.h"

#include <QCoreApplication>

#include <algorithm>
#include <charconv>

namespace mesor::monitors {
namespace {

struct MonitorFiles {
    Q_DECLARE_TR_FUNCTIONS(MonitorFiles)
};

} // namespace

QByteArray firstLines(const QByteArray& bytes) {
    constexpr qsizetype enoughBytes = 16384;
    try {
        QStringList warnings;
        return table::decodeText(bytes.left(enoughBytes), {}, warnings);
    } catch (const Refusal&) {
        return {};
    }
}

StudyFile readMonitorFile(TextReader read, const QByteArray& bytes, const QString& fileName,
                          const ReadOptions& options) {
    QStringList warnings;
    const QByteArray text = table::decodeText(bytes, options.codePage, warnings);
    table::refuseMoreLines(text, mostRows);
    StudyFile file = read(text, options);
    file.studies.front().name = fileName.toStdString();
    keepWithEveryStudy(file, warnings);
    file.warnings += warnings;
    return file;
}

Lines::Lines(const QByteArray& text) : m_rest(text.constData(), text.size()) {
    if (m_rest.starts_with("\uFEFF")) m_rest.remove_prefix(3);
}

std::optional<std::string_view> Lines::next() {
    if (m_rest.empty()) return std::nullopt;
    ++m_number;
    const std::string_view reach = m_rest.substr(0, mostCellBytes + 1);
    const std::string_view line(
        reach.begin(), std::find_if(reach.begin(), reach.end(), [](char c) { return c == '\r' || c == '\n'; }));
    if (line.size() > mostCellBytes)
        refuse(MonitorFiles::tr("Line %1 is longer than the limit of %2 bytes.").arg(m_number).arg(mostCellBytes));
    m_rest.remove_prefix(line.size());
    if (m_rest.starts_with('\r')) m_rest.remove_prefix(1);
    if (m_rest.starts_with('\n')) m_rest.remove_prefix(1);
    return table::trimmed(line);
}

void refuseLine(int line, std::string_view text, const QString& cause) {
    refuse(MonitorFiles::tr("Line %1, \"%2\": %3").arg(QString::number(line), table::shown(text), cause));
}

qint64 announcedCount(int line, std::string_view text) {
    if (text.empty() || !std::all_of(text.begin(), text.end(), table::isDigit))
        refuseLine(line, text, MonitorFiles::tr("this is not a number of readings."));
    const auto count = wholeNumber(text, mostMonitorRows);
    if (!count)
        refuseLine(line, text, MonitorFiles::tr("this is more than the limit of %1 rows.").arg(mostMonitorRows));
    return *count;
}

void checkCount(qint64 announced, qint64 found) {
    if (found < announced)
        refuse(MonitorFiles::tr("The file is cut off: it announces %1 rows and has %2. Export it again.")
                   .arg(announced)
                   .arg(found));
    if (found > announced)
        refuse(
            MonitorFiles::tr("The file has more than the %1 rows that it announces. Export it again.").arg(announced));
    if (found == 0) refuse(MonitorFiles::tr("The file has no readings."));
}

std::optional<int> wholeNumber(std::string_view text, int most) {
    int value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc{} || end != text.data() + text.size() || value < 0 || value > most) return std::nullopt;
    return value;
}

std::optional<double> unlessZero(int value) {
    return value == 0 ? std::nullopt : std::optional<double>(value);
}

} // namespace mesor::monitors
