#include "core/formats/table/reading_cells.h"

#include "core/formats/rows/text.h"
#include "core/formats/table/known_words.h"
#include "core/formats/table/reading_headings.h"
#include "core/measure/plausible.h"

#include <algorithm>
#include <utility>

namespace mesor::table {
namespace {

/// Monitors store "no value" by setting every bit of a field. These are the results for fields of 10 bits or more.
bool isNoValueCode(double value) {
    return value == 1023 || value == 2047 || value == 4095 || value == 32767 || value == 65535;
}

/// In one pressure, such a value could be a bad measurement. The same value in both pressures is an error code.
bool isCodeWhenInBoth(double value) {
    return value < 0 || value >= 255;
}

/// Whether the cell holds words, as opposed to a number with a mistake in it.
bool isText(std::string_view cell) {
    const std::string text = folded(cell);
    const std::size_t start = text.find_first_not_of("#*!([<- ");
    return start != text.npos && (isLetter(text[start]) || static_cast<unsigned char>(text[start]) >= 0x80);
}

bool namesError(std::string_view cell) {
    const std::string text = folded(cell);
    for (const char* word : {"err", "fail", "fehl", "echec", "fallo", "invalid", "ungultig", "artef", "artif", "#"})
        if (text.find(word) != text.npos) return true;
    return text.starts_with('e') && text.find_first_not_of("e0123456789-. ") == text.npos;
}

bool saysNoError(std::string_view cell) {
    return isBlank(cell) || parseFlag(cell) == false || isAmong(folded(cell), "ok kein keiner aucune ninguno");
}

std::optional<std::string> usualUnknownCode(Table& table, Column column,
                                            std::optional<bool> (*inWords)(std::string_view), const QString& remark) {
    constexpr std::size_t mostCodes = 12;
    if (!column || table.rankOf(*column) != chosenRank) return std::nullopt;
    std::map<std::string, int, std::less<>> counts;
    table.rewind();
    for (Row row; counts.size() <= mostCodes && table.next(row);)
        ++counts[std::string(row[column])];
    table.rewind();
    if (counts.size() > mostCodes || std::ranges::all_of(counts, [&](const auto& each) {
            return isBlank(each.first) || parseFlag(each.first) || inWords(each.first);
        }))
        return std::nullopt;
    const std::string usual = std::ranges::max_element(counts, {}, [](const auto& each) { return each.second; })->first;
    table.warn(remark.arg(shown(usual), table.key(*column)));
    return usual;
}

/// The comment for a cell that says whether the monitor detected something, such as an irregular beat. A yes gives
/// `mark`, and a no, such as `Not Detected`, gives nothing. Unknown words are quoted after `mark`, so that they are not
/// taken for a yes.
std::string markText(const std::string& mark, std::string_view cell) {
    if (isBlank(cell) || parseFlag(cell) == false) return {};
    const std::string text = folded(cell);
    if (isAmong(text.substr(0, text.find(' ')),
                "not no non nicht kein keine pas aucun sin ok undetected niet geen nao nie brak inte ingen не нет"))
        return {};
    if (parseFlag(cell).value_or(isAmong(text, "detected erkannt detecte detectado gedetecteerd rilevato wykryto")))
        return mark;
    return mark + ": " + std::string(cell);
}

} // namespace

std::optional<bool> awakeInWords(std::string_view cell) {
    if (isWordFor("cell.awake", cell)) return true;
    return isWordFor("cell.asleep", cell) ? std::optional(false) : std::nullopt;
}

std::optional<bool> validInWords(std::string_view cell) {
    if (isWordFor("cell.good", cell)) return true;
    return isWordFor("cell.bad", cell) ? std::optional(false) : std::nullopt;
}

ReadingCells::ReadingCells(Table& table)
    : m_table(table), m_clock(table.column(Role::Time)), m_date(table.column(Role::Date)),
      m_systolic(table.column(Role::Systolic)), m_diastolic(table.column(Role::Diastolic)),
      m_ownExport(isOwnExport(table)) {
    if (table.column(Role::DateAndTime)) m_clock = table.column(Role::DateAndTime);
    const bool dateInParts = table.column(Role::Month) && table.column(Role::Year);
    if (!m_clock) m_clock = dateInParts ? m_date : std::exchange(m_date, {});
    if (!m_systolic || !m_diastolic) m_systolic = m_diastolic = table.column(Role::BothPressures);
    if (m_clock == table.column(Role::Time)) m_bare = bareTimeIn(table, m_clock);
    m_codeOfValid = usualUnknownCode(table, table.column(Role::Valid), validInWords,
                                     tr("Only the rows with \"%1\", the commonest code in \"%2\", count."));
    m_codeOfAwake =
        usualUnknownCode(table, table.column(table.column(Role::Awake) ? Role::Awake : Role::Asleep), awakeInWords,
                         tr("The rows with \"%1\", the commonest code in \"%2\", were taken as awake."));
    const Heading heading = table.heading(m_clock);
    m_inUtc = heading.key.find("utc") != std::string::npos || isAmong(heading.note, "utc gmt");
}

std::optional<WrittenTime> ReadingCells::timeIn(std::string_view cell) const {
    constexpr double daysFrom1900To1904 = 1462, lastSerial = 110'000;
    if (m_table.source().countsFrom1904())
        if (const auto serial = parseNumber(cell); serial && *serial >= 1 && *serial < lastSerial)
            return parseTime(QByteArray::number(*serial + daysFrom1900To1904, 'g', 15).toStdString());
    return parseTime(cell);
}

std::optional<WrittenTime> ReadingCells::clockIn(const Row& row) const {
    const std::string_view cell = row[m_clock], half = row[m_table.column(Role::HalfOfDay)];
    if (m_bare == BareTime::None && half.empty()) return timeIn(cell);
    std::string text(cell);
    if (m_bare != BareTime::None && parseNumber(cell)) {
        const auto twoDigits = [](std::string_view digits) {
            return std::string(digits.size() == 1 ? 1 : 0, '0') + std::string(digits);
        };
        if (m_bare == BareTime::Hours) text += ':' + twoDigits(row[m_table.column(Role::Minute)]);
        if (m_bare == BareTime::WithAPoint) std::ranges::replace(text, '.', ':');
        if (m_bare == BareTime::HoursAndMinutes)
            text.insert(0, 4 - std::min<std::size_t>(4, text.size()), '0').insert(2, ":");
    }
    // Beside a date alone, AM or PM gives no time.
    if (const auto alone = parseTime(text); half.empty() || (alone && !alone->hasTime())) return alone;
    return parseTime(text + ' ' +
                     std::string(isWordFor("cell.morning", half)   ? "am"
                                 : isWordFor("cell.evening", half) ? "pm"
                                                                   : half));
}

std::optional<WrittenTime> ReadingCells::dateIn(const Row& row) const {
    const std::string_view day = row[m_date], month = row[m_table.column(Role::Month)],
                           year = row[m_table.column(Role::Year)];
    if (day.size() > 2 || month.empty() || year.empty()) return timeIn(day);
    return parseTime((year.size() == 2 ? std::to_string(fullYear(static_cast<int>(parseNumber(year).value_or(0))))
                                       : std::string(year)) +
                     '-' + std::string(month) + '-' + std::string(day));
}

std::optional<WrittenTime> ReadingCells::time(const Row& row) const {
    auto time = m_clock == m_date ? dateIn(row) : clockIn(row);
    if (!time) return std::nullopt;
    // A spreadsheet puts a time alone on its day zero, around the start of 1900.
    const bool dated = time->hasDate() && !(m_date && time->year <= 1900);
    if (!dated && !isBlank(row[m_date])) {
        const auto date = dateIn(row);
        if (!date || !date->hasDate()) return std::nullopt;
        time->year = date->year;
        time->month = date->month;
        time->day = date->day;
        time->date = date->date;
    }
    if (m_inUtc && time->zone == WrittenTime::Zone::None) time->zone = WrittenTime::Zone::Utc;
    return time;
}

Column ReadingCells::unreadableTime(const Row& row) const {
    if (!m_date) return m_clock;
    const bool dateIsAllThereIs = row[m_clock].empty() && !row[m_date].empty() && !parseTime(row[m_date]);
    return dateIsAllThereIs || clockIn(row) ? m_date : m_clock;
}

Column ReadingCells::lastNeeded(const Row& row) const {
    const Column first = std::min(m_systolic, m_diastolic), last = std::max(m_systolic, m_diastolic);
    return std::max(m_clock, !row.has(last) && isText(row[first]) ? first : last);
}

void ReadingCells::readPressures(const Row& row, Reading& reading) const {
    std::string_view upper = row[m_systolic], lower = row[m_diastolic];
    if (m_systolic == m_diastolic && !isBlank(upper) && !isText(upper)) {
        const std::size_t slash = upper.find('/');
        if (slash != upper.npos) {
            lower = trimmed(upper.substr(slash + 1));
            upper = trimmed(upper.substr(0, slash));
        } else if (const auto value = parseNumber(upper); !value || (*value != 0 && !isNoValueCode(*value))) {
            m_table.refuseCell(row, m_systolic, tr("this is not a pair of pressures such as 120/80."));
        }
    }
    auto systolic = parseMeasure(upper);
    const auto diastolic = parseMeasure(lower);
    if (m_systolic == m_diastolic && systolic && diastolic && systolic->unit == Unit::None)
        systolic->unit = diastolic->unit;

    const auto measured = [](const std::optional<Measure>& m) {
        return m && m->value != 0 && !isNoValueCode(m->value);
    };
    const auto read = [&](Column column, std::string_view cell, const std::optional<Measure>& measure,
                          const std::optional<Measure>& other) -> std::optional<double> {
        if (measured(measure)) {
            const auto pressure = pressureOf(*measure, m_table.unit(column));
            if (!pressure) m_table.refuseCell(row, column, tr("this is not a pressure."));
            return pressure;
        }
        if (measure ? measure->value == 0 : isBlank(cell)) return std::nullopt;
        // Beside a good pressure, `l20` is a slip of the hand rather than the monitor's message.
        if (!measure && !(isText(cell) && (!measured(other) || namesError(cell))))
            m_table.refuseCell(row, column, tr("this is not a number."));
        if (reading.error.empty()) reading.error = measure ? std::to_string(static_cast<int>(measure->value)) : cell;
        return std::nullopt;
    };
    const auto upperValue = read(m_systolic, upper, systolic, diastolic);
    const auto lowerValue = read(m_diastolic, lower, diastolic, systolic);
    if (!upperValue || !lowerValue || !reading.error.empty()) return;
    if (upperValue == lowerValue && isCodeWhenInBoth(*upperValue)) {
        reading.error = upper;
        return;
    }
    reading.values.systolic = upperValue;
    reading.values.diastolic = lowerValue;
}

std::optional<double> ReadingCells::extra(const Row& row, std::size_t role, Unit unit, bool failed) const {
    const Column column = m_table.column(role);
    const std::string_view cell = row[column];
    if (isBlank(cell)) return std::nullopt;
    const auto measure = parseMeasure(cell);
    if (!measure && isText(cell) && (failed || namesError(cell))) return std::nullopt;
    if (!measure) m_table.refuseCell(row, column, tr("this is not a number."));
    // The other values of a failed reading are only filler. Zero means no value too, except for the augmentation index,
    // which can truly be zero.
    if (failed || isNoValueCode(measure->value) || (measure->value == 0 && unit != Unit::Percent)) return std::nullopt;
    if (unit == Unit::MmHg) {
        const Unit own = m_table.unit(column);
        if (const auto pressure = pressureOf(*measure, own == Unit::None ? m_table.unit(m_systolic) : own))
            return pressure;
    } else if (measure->unit == Unit::None || measure->unit == unit) {
        return measure->value;
    }
    m_table.refuseCell(row, column, tr("the unit does not fit the column."));
}

std::optional<bool> ReadingCells::awake(const Row& row) const {
    const bool inverted = !m_table.column(Role::Awake);
    const Column column = m_table.column(inverted ? Role::Asleep : Role::Awake);
    if (m_codeOfAwake) return row[column] == *m_codeOfAwake;
    if (isBlank(row[column])) return std::nullopt;
    if (const auto flag = parseFlag(row[column])) return *flag != inverted;
    if (const auto word = awakeInWords(row[column])) return word;
    m_table.refuseCell(row, column, tr("this is neither 1 nor 0."));
}

std::string ReadingCells::text(const Row& row, std::size_t role) const {
    return std::string(withoutFormulaGuard(row.asWritten(m_table.column(role))));
}

/// Takes the values of Mesor's own export literally. Empty if a cell is neither blank nor a plain number, as after
/// someone has edited the file.
std::optional<Vitals> ReadingCells::valuesAsWritten(const Row& row) const {
    bool plain = m_table.unit(m_systolic) != Unit::KPa;
    const auto value = [&](std::size_t role) {
        const std::string_view cell = row[m_table.column(role)];
        const auto number = parseNumber(cell);
        plain = plain && (number || cell.empty());
        return number;
    };
    const Vitals values{value(Role::Systolic), value(Role::Diastolic), value(Role::Map), value(Role::Pulse),
                        value(Role::Augmentation)};
    return plain ? std::optional(values) : std::nullopt;
}

std::string ReadingCells::comment(const Row& row) const {
    const std::string_view cell = row[m_table.column(Role::Comment)];
    std::string comment = !m_ownExport && (cell == "-" || cell == "NA") ? std::string() : text(row, Role::Comment);
    if (const std::string_view symptom = row[m_table.column(Role::Symptom)]; !symptom.empty() && !saysNoError(symptom))
        comment += (comment.empty() ? "" : "; ") + std::string(symptom);
    // Like the monitor's own words, these are stored with the study and so are not translated.
    for (const auto& [role, mark] :
         {std::pair{Role::IrregularBeat, irregularBeatMark}, {Role::Movement, "Body movement"}})
        if (const std::string_view flagged = row[m_table.column(role)]; !flagged.empty())
            if (const std::string words = markText(mark, flagged); !words.empty())
                comment += (comment.empty() ? "" : "; ") + words;
    return comment;
}

Reading ReadingCells::reading(const Row& row) const {
    Reading reading{.awake = awake(row), .comment = comment(row)};
    if (const std::string_view error = row[m_table.column(Role::Error)]; !saysNoError(error))
        reading.error = text(row, Role::Error);
    if (const auto values = m_ownExport ? valuesAsWritten(row) : std::nullopt) {
        reading.values = *values;
        return reading;
    }
    readPressures(row, reading);
    const bool failed = !reading.values.systolic;
    reading.values.map = extra(row, Role::Map, Unit::MmHg, failed);
    reading.values.pulse = extra(row, Role::Pulse, Unit::PerMinute, failed);
    reading.values.augmentation = extra(row, Role::Augmentation, Unit::Percent, failed);
    if (reading.values.augmentation == 0 && waveAnalysisFailed(row)) reading.values.augmentation.reset();
    return reading;
}

std::optional<Pressure> ReadingCells::plainPressures(const Row& row) const {
    const std::size_t slash = m_systolic == m_diastolic ? row[m_systolic].find('/') : std::string_view::npos;
    const auto upper = parseMeasure(trimmed(row[m_systolic].substr(0, slash))),
               lower = parseMeasure(trimmed(row[m_diastolic].substr(slash + 1)));
    if (!upper || !lower || upper->value <= lower->value || lower->value <= 0 || isNoValueCode(upper->value))
        return std::nullopt;
    return Pressure{pressureOf(*upper, m_table.unit(m_systolic)).value_or(0),
                    pressureOf(*lower, m_table.unit(m_diastolic)).value_or(0)};
}

bool ReadingCells::isAboutSomethingElse(const Row& row) const {
    if (!isBlank(row[m_systolic]) || !isBlank(row[m_diastolic]) || m_ownExport ||
        !saysNoError(row[m_table.column(Role::Error)]) || !comment(row).empty())
        return false;
    for (std::size_t i = 0; i < row.cells.size(); ++i)
        if (const auto number =
                m_table.roleOf(i).value_or(Role::Pulse) == Role::Pulse ? parseMeasure(row.cells[i]) : std::nullopt;
            number && number->value > 0)
            return true;
    return false;
}

bool ReadingCells::isLabelledAsAverage(const Row& row) const {
    const std::string_view cell = row[m_table.column(Role::Comment)];
    return !cell.empty() && !m_ownExport &&
           isWordFor("cell.average", withoutWordsFor("cell.period", parseHeading(cell).key));
}

// A program that has no wave for a reading writes zeros for all that would follow from it.
bool ReadingCells::waveAnalysisFailed(const Row& row) const {
    return parseNumber(row[m_table.column(Role::CentralSystolic)]) == 0 ||
           parseNumber(row[m_table.column(Role::PulseWaveVelocity)]) == 0;
}

CentralFigures ReadingCells::centralFigures(const Row& row) const {
    const auto within = [&](std::size_t role, double least, double most) {
        const std::string_view cell = row[m_table.column(role)];
        const std::optional<double> number = parseNumber(cell.substr(0, cell.find_first_of(" m%")));
        return number >= least && number <= most ? number : std::nullopt;
    };
    const std::optional<double> inCmPerS = within(Role::PulseWaveVelocity, 200, 4000),
                                atPulse75 = within(Role::Augmentation75, -100, 100);
    return {within(Role::CentralSystolic, plausible.leastSystolic, plausible.mostSystolic),
            within(Role::CentralDiastolic, plausible.leastDiastolic, plausible.mostDiastolic),
            inCmPerS ? std::optional(*inCmPerS / 100) : within(Role::PulseWaveVelocity, 1, 40),
            atPulse75 == 0 && waveAnalysisFailed(row) ? std::nullopt : atPulse75};
}

std::string ReadingCells::exclusion(const Row& row) const {
    if (const Column valid = m_table.column(Role::Valid); valid && (m_codeOfValid || !isBlank(row[valid]))) {
        const std::optional<bool> counts = m_codeOfValid           ? row[valid] == *m_codeOfValid
                                           : parseFlag(row[valid]) ? parseFlag(row[valid])
                                                                   : validInWords(row[valid]);
        if (!counts) m_table.refuseCell(row, valid, tr("this says neither yes nor no."));
        if (!*counts) return m_table.key(*valid).toStdString() + ": " + std::string(row[valid]);
    }
    if (const Column comment = m_table.column(Role::Comment);
        !m_ownExport && !row[comment].empty() && isWordFor("cell.void", row[comment]))
        return m_table.key(comment.value_or(0)).toStdString() + ": " + std::string(row[comment]);
    const std::string_view cell = row[m_table.column(Role::Excluded)];
    if (cell.empty() || (!m_ownExport && isBlank(cell)) || parseFlag(cell) == false) return {};
    return !m_ownExport && (parseFlag(cell) || cell.size() == 1) &&
                   m_table.heading(m_table.column(Role::Excluded)).key != "excluded"
               ? m_table.key(*m_table.column(Role::Excluded)).toStdString() + ": " + std::string(cell)
               : text(row, Role::Excluded);
}

bool ReadingCells::flag(const Row& row, std::size_t role) const {
    const Column column = m_table.column(role);
    if (isBlank(row[column])) return false;
    const auto flag = parseFlag(row[column]);
    if (!flag) m_table.refuseCell(row, column, tr("this is neither 1 nor 0."));
    return *flag;
}

} // namespace mesor::table
