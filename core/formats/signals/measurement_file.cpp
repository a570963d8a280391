#include "core/formats/signals/measurement_file.h"

#include "core/formats/rows/text.h"
#include "core/formats/signals/packed_signals.h"
#include "core/formats/signals/wav.h"
#include "core/formats/table/plain_numbers.h"
#include "core/formats/table/reading_headings.h"
#include "core/formats/table/table.h"
#include "core/formats/workbook/workbook.h"
#include "core/qt/qt_values.h"
#include "core/signal/filters.h"

#include <cmath>

namespace mesor {
namespace {

using namespace table;

struct Measurements {
    Q_DECLARE_TR_FUNCTIONS(Measurements)
};

enum Role : std::size_t { Cuff, Mic, PulseWave, Time, RoleCount };

// The seconds in a unit of time. Empty for any other text.
std::optional<double> secondsIn(std::string_view unit) {
    if (isAmong(unit, "s sec secs second seconds sek")) return 1;
    if (isAmong(unit, "min minutes")) return 60;
    return isAmong(unit, "ms msec millis milliseconds") ? std::optional(0.001) : std::nullopt;
}

// Logging programs put the name of the run before each heading, as in "Latest: Time (s)".
Heading withoutRun(const Heading& heading) {
    return parseHeading(heading.text.substr(heading.text.rfind(':') + 1));
}

// For a heading of times, its unit in seconds, which is 1 where it names none.
std::optional<double> unitOfTimes(const Heading& heading) {
    const std::string words = heading.key + heading.note;
    for (const std::string_view start : {"elapsedtime", "timestamp", "time", "zeit", "temps", "tiempo", "t", ""})
        if (words.starts_with(start))
            if (const auto unit =
                    words == start && !start.empty() ? 1 : secondsIn(std::string_view(words).substr(start.size())))
                return unit;
    return std::nullopt;
}

// For the units that only loggers use. It is 1 for any other.
float mmHgIn(std::string_view unit) {
    using Factor = std::pair<std::string_view, float>;
    for (const auto& [names, mmHg] : {Factor{"mbar hpa", 0.750062F},
                                      {"cmh2o", 0.735559F},
                                      {"pa", 0.00750062F},
                                      {"bar", 750.062F},
                                      {"psi", 51.7149F}})
        if (isAmong(unit, names)) return mmHg;
    return 1;
}

double secondsInTheColumn(const Table& source) {
    const Column clock = source.column(Time);
    return secondsIn(parseHeading(source.unitAsWritten(clock)).key)
        .value_or(unitOfTimes(withoutRun(source.heading(clock))).value_or(1));
}

// A heading of rank 1 could also stand in a table of readings.
Vocabulary measurementVocabulary() {
    const auto match = [](const Heading& whole) -> std::optional<Match> {
        const Heading heading = withoutRun(whole);
        if (isAmong(heading.key + heading.note, "times timesec timeseconds ts seconds zeits")) return Match{Time};
        if (unitOfTimes(heading)) return Match{Time, 1};
        if (isAmong(heading.key, "cuff cuffmmhg cuffpressure")) return Match{Cuff};
        if (isAmong(heading.key, "pressure p druck manschettendruck pression presion") ||
            (heading.key.empty() && heading.unit != Unit::None))
            return Match{Cuff, 1};
        if (isAmong(heading.key, "mic microphone")) return Match{Mic};
        if (heading.key == "pulsewave") return Match{PulseWave};
        return std::nullopt;
    };
    return {
        RoleCount, match, {{"time_s", {Time}}, {"cuff_mmhg, mic or pulse_wave", {Cuff, Mic, PulseWave}}}, mostSamples};
}

std::optional<double> readSeconds(std::string_view cell, double unitOfColumn) {
    if (const auto number = parseNumber(cell)) return *number * unitOfColumn;
    const std::size_t digitsEnd = cell.find_last_of("0123456789") + 1;
    const auto number = parseNumber(cell.substr(0, digitsEnd)), unit = secondsIn(trimmed(cell.substr(digitsEnd)));
    return number && unit ? std::optional(*number * *unit) : std::nullopt;
}

// A cuff's pressure comes in mmHg.
float readSample(const Table& source, const Row& row, Column column) {
    const std::string_view cell = row[column];
    if (const auto measure = parseMeasure(cell)) {
        const std::optional<double> value = column == source.column(Cuff) ? pressureOf(*measure, source.unit(column))
                                            : measure->unit == Unit::None || measure->unit == Unit::MmHg
                                                ? std::optional(measure->value)
                                                : std::nullopt;
        if (value) return std::abs(*value) < 1e30 ? static_cast<float>(*value) : NAN;
    }
    const QByteArray word = QByteArray(cell.data(), std::ssize(cell)).toLower().replace('-', "").replace('+', "");
    if (!isBlank(cell) && word != "nan" && word != "inf" && word != "infinity")
        source.refuseCell(row, column, Measurements::tr("this is not a number."));
    return NAN;
}

// With headings that a table of readings could have too, it takes samples that lie a fraction of a second apart.
bool holdsSamples(Table& top) {
    const auto isSure = [&](Column column) { return !column || top.rankOf(*column) == 0; };
    if (isSure(top.column(Time)) && isSure(top.column(Cuff))) return true;
    const double unit = secondsInTheColumn(top);
    std::vector<double> times;
    for (Row row; times.size() < 10 && top.next(row);)
        if (const auto time = readSeconds(row[top.column(Time)], unit);
            time && (!top.column(Cuff) || parseMeasure(row[top.column(Cuff)])))
            times.push_back(*time);
    Row headings;
    for (std::size_t i = 0; i < top.width(); ++i)
        headings.cells.push_back(top.heading(i).text);
    return times.size() == 10 && times.back() - times.front() < 9 &&
           !missingFrom(headings, readingVocabulary()).isEmpty();
}

struct Columns {
    std::vector<double> times;
    std::array<std::vector<float>, measurementChannels.size()> samples;
};

Columns readColumns(const QByteArray& bytes) {
    Table source(bytes, measurementVocabulary());
    const Column clock = source.column(Time);
    const double unitS = secondsInTheColumn(source);
    std::vector<Column> values;
    for (std::size_t role = 0; role < measurementChannels.size(); ++role)
        if (source.column(role)) values.push_back(source.column(role));
    const Column lastNeeded = std::max(clock, *std::max_element(values.begin(), values.end()));
    Columns columns;
    // A cell takes about four bytes or more, which bounds the number of rows. Reserving too much costs nothing while it
    // is unused, whereas a vector that grows copies its samples.
    const qint64 rows = std::min<qint64>(bytes.size() / 4 / (std::ssize(values) + 1), mostSamples / std::ssize(values));
    columns.times.reserve(rows);
    for (std::size_t role = 0; role < measurementChannels.size(); ++role)
        if (source.column(role)) columns.samples[role].reserve(rows);
    for (Row row; source.next(row);) {
        const auto time = readSeconds(row[clock], unitS);
        if (!time && source.passOver(row, clock, values)) continue;
        source.accept(row, lastNeeded);
        if (!time) source.refuseCell(row, clock, Measurements::tr("this is not a time in seconds."));
        if (!columns.times.empty() && *time < columns.times.back())
            source.refuseCell(row, clock, Measurements::tr("the time goes back."));
        columns.times.push_back(*time);
        if (std::ssize(columns.times) * std::ssize(values) > mostSamples)
            refuse(Measurements::tr("The measurement has more than the limit of %1 samples.").arg(mostSamples));
        for (std::size_t role = 0; role < measurementChannels.size(); ++role)
            if (source.column(role)) columns.samples[role].push_back(readSample(source, row, source.column(role)));
    }
    const float factor = mmHgIn(source.heading(source.column(Cuff)).note);
    for (float& sample : columns.samples[Cuff])
        sample *= factor;
    return columns;
}

// A fast path for a file with our own headings on its first line and only numbers under them. Empty for any other file,
// which readColumns() then reads.
std::optional<Columns> readPlainColumns(const QByteArray& bytes) {
    const qsizetype lineEnd = bytes.left(64).indexOf('\n');
    const QByteArrayList names{"cuff_mmhg", "mic", "pulse_wave"},
        headings = bytes.left(std::max<qsizetype>(0, lineEnd)).trimmed().split(',');
    if (headings.size() < 2 || headings.first() != "time_s") return std::nullopt;
    const qsizetype rows = bytes.count('\n');
    if (rows * (headings.size() - 1) > mostSamples) return std::nullopt;
    Columns columns;
    std::vector<std::vector<float>*> targets;
    for (const QByteArray& heading : headings.mid(1)) {
        if (!names.contains(heading) || headings.count(heading) > 1) return std::nullopt;
        targets.emplace_back(&columns.samples[names.indexOf(heading)])->reserve(rows);
    }
    columns.times.reserve(rows);
    const bool plain = readPlainNumbers(std::string_view(bytes.data(), bytes.size()).substr(lineEnd + 1),
                                        headings.size(), [&](std::span<const double> row) {
                                            columns.times.push_back(row[0]);
                                            for (std::size_t i = 0; i < targets.size(); ++i)
                                                targets[i]->push_back(static_cast<float>(row[i + 1]));
                                        });
    return plain && std::is_sorted(columns.times.begin(), columns.times.end()) ? std::optional(std::move(columns))
                                                                               : std::nullopt;
}

// A time may be off by one step or by a millisecond, whichever is more. Files often round their times to a millisecond,
// which at a high rate is longer than a step.
bool evenlySpaced(const std::vector<double>& times, double stepS) {
    for (std::size_t i = 0; i < times.size(); ++i)
        if (std::abs(times[i] - times.front() - static_cast<double>(i) * stepS) > std::max(stepS, 0.001)) return false;
    return true;
}

double usualStepS(const std::vector<double>& times) {
    std::vector<double> steps;
    for (std::size_t i = 1; i < times.size(); ++i)
        if (times[i] > times[i - 1]) steps.push_back(times[i] - times[i - 1]);
    return median(std::move(steps));
}

// Interpolates across jitter and a dropped sample or two. A longer gap stays a gap.
std::vector<float> onEvenGrid(const std::vector<double>& times, const std::vector<float>& samples, double stepS,
                              std::size_t count) {
    std::vector<float> even(count);
    std::size_t next = 1;
    for (std::size_t i = 0; i < count; ++i) {
        const double time = times.front() + static_cast<double>(i) * stepS;
        while (next + 1 < times.size() && times[next] <= time)
            ++next;
        const double gap = times[next] - times[next - 1];
        const auto share = static_cast<float>(gap > 0 ? std::clamp((time - times[next - 1]) / gap, 0.0, 1.0) : 0);
        even[i] =
            gap > std::max(3.5 * stepS, 0.02) ? NAN : samples[next - 1] + share * (samples[next] - samples[next - 1]);
    }
    return even;
}

Measurement readTable(const QByteArray& bytes) {
    std::optional<Columns> plain = readPlainColumns(bytes);
    Columns columns = plain ? std::move(*plain) : readColumns(bytes);
    const std::vector<double>& times = columns.times;
    if (times.size() < 2 || times.back() <= times.front())
        refuse(Measurements::tr("The measurement has too few samples: it needs at least two different times."));
    const double durationS = times.back() - times.front();
    double stepS = durationS / static_cast<double>(times.size() - 1);
    const bool even = evenlySpaced(times, stepS);
    if (!even) stepS = usualStepS(times);
    const double count = std::round(durationS / stepS) + 1;
    checkSignalSize(1 / stepS, count);
    // Rounded times can make the least rate come out a hair lower.
    const double rateHz = std::max(1 / stepS, leastRateHz);

    Measurement measurement;
    for (std::size_t role = 0; role < measurementChannels.size(); ++role) {
        std::vector<float>& samples = columns.samples[role];
        if (samples.empty()) continue;
        measurement.*measurementChannels[role] = {
            rateHz, even ? std::move(samples) : onEvenGrid(times, samples, stepS, static_cast<std::size_t>(count))};
    }
    // A column without a single number is dropped, as a channel that the unit lacks. The last remaining channel is kept
    // even so, to give the engine something to judge.
    for (const auto channel : {&Measurement::pulseWave, &Measurement::mic, &Measurement::cuff}) {
        Signal taken = std::exchange(measurement.*channel, {});
        if (measurement.empty() ||
            std::any_of(taken.samples.begin(), taken.samples.end(), [](float sample) { return !std::isnan(sample); }))
            measurement.*channel = std::move(taken);
    }
    return measurement;
}

} // namespace

bool isMeasurementFile(const QByteArray& bytes) {
    if (isWav(bytes)) return true;
    try {
        Table top(workbook::isWorkbook(bytes) ? bytes : bytes.left(4096), measurementVocabulary());
        return holdsSamples(top);
    } catch (const Refusal&) {
        return false;
    }
}

Measurement readMeasurementFile(const QByteArray& bytes) {
    return isWav(bytes) ? Measurement{.mic = readWav(bytes)} : readTable(bytes);
}

} // namespace mesor
