#include "core/formats/monitors/contec.h"

#include "core/formats/monitors/monitor_file.h"
#include "core/formats/rows/text.h"
#include "core/formats/table/patients.h"
#include "core/formats/table/timeline.h"
#include "core/qt/qt_values.h"

#include <QRegularExpression>

#include <algorithm>
#include <charconv>

namespace mesor::monitors {
namespace {

using namespace table;

struct Contec {
    Q_DECLARE_TR_FUNCTIONS(Contec)
};

constexpr std::size_t recordLength = 43;
/// Where each field begins in a record of hexadecimal digits. A pressure or pulse is read as two bytes, of which the
/// first is probably its high byte.
enum Offset : std::size_t {
    YearAt = 0,
    MonthAt = 4,
    DayAt = 6,
    HourAt = 8,
    MinuteAt = 10,
    SpareAt = 12,
    SystolicAt = 14,
    DiastolicAt = 18,
    MeanAt = 22,
    PulseAt = 26
};

struct Entry {
    std::string_view value;
    int line = 0;
};

struct Contents {
    std::map<std::string, Entry> settings; ///< By the key in lower case, as folded() gives it.
    std::map<int, Entry> records;
    std::map<int, Entry> comments;

    [[nodiscard]] Entry operator[](const std::string& key) const {
        const auto found = settings.find(key);
        return found == settings.end() ? Entry() : found->second;
    }
};

Contents readContents(const QByteArray& text) {
    constexpr std::string_view wanted =
        "fileversion_main abpmcount name id birthday age awakehour awakemin asleephour asleepmin";
    Contents contents;
    bool inData = false;
    Lines lines(text);
    while (const auto line = lines.next()) {
        if (line->starts_with('[')) inData = folded(*line) == "[abpmdata]";
        const std::size_t equals = line->find('=');
        if (equals == line->npos) continue;
        const std::string key = folded(trimmed(line->substr(0, equals)));
        const Entry entry{trimmed(line->substr(equals + 1)), lines.number()};
        if (isAmong(key, wanted) && !contents.settings.emplace(key, entry).second)
            refuseLine(entry.line, *line, Contec::tr("this entry is there twice."));
        const bool isComment = key.starts_with('c');
        const auto number = wholeNumber(std::string_view(key).substr(isComment ? 1 : 0), INT_MAX);
        if (!inData || !number) continue;
        if (!(isComment ? contents.comments : contents.records).emplace(*number, entry).second)
            refuseLine(entry.line, *line, Contec::tr("this entry is there twice."));
        if (std::max(std::ssize(contents.records), std::ssize(contents.comments)) > mostMonitorRows)
            refuse(Contec::tr("The file has more than the limit of %1 rows.").arg(mostMonitorRows));
    }
    return contents;
}

void checkVersion(std::string_view version) {
    if (version == "2") return;
    const QString name = version.empty() ? Contec::tr("This Contec file has no FileVersion_Main, as in version 1.")
                                         : Contec::tr("This Contec file is of version %1.").arg(shown(version));
    refuse(name + u' ' + Contec::tr("Mesor reads version 2 only. Export the readings as a table instead."));
}

int hexAt(std::string_view record, std::size_t offset, std::size_t digits) {
    int value = 0;
    std::from_chars(record.data() + offset, record.data() + offset + digits, value, 16);
    return value;
}

WrittenTime timeOf(const Entry& record) {
    if (record.value.size() != recordLength ||
        record.value.find_first_not_of("0123456789ABCDEFabcdef") != record.value.npos)
        refuseLine(record.line, record.value,
                   Contec::tr("the record is cut off or damaged: it is not 43 hexadecimal digits."));
    const auto byte = [&](Offset offset) { return hexAt(record.value, offset, 2); };
    if (byte(HourAt) > 23 || byte(MinuteAt) > 59)
        refuseLine(record.line, record.value, Contec::tr("there is no such time of day."));
    WrittenTime time =
        onDate(std::chrono::year{std::min(hexAt(record.value, YearAt, 4), 9999)} / byte(MonthAt) / byte(DayAt));
    time.second = byte(HourAt) * 3600 + byte(MinuteAt) * 60;
    return time;
}

/// Matches whole words only, so that the "err" in "terrible headache" does not turn a comment into an error.
bool isDeviceError(std::string_view comment) {
    static const QRegularExpression words(R"(\b(err(or|eur)?\d*|fehler|fail(ed|ure)?)\b|^e-?\d+\b)");
    return !comment.empty() && words.match(qs(folded(comment))).hasMatch();
}

bool hasHighBytes(std::string_view record) {
    constexpr std::array offsets{SpareAt, SystolicAt, DiastolicAt, MeanAt, PulseAt};
    return std::any_of(offsets.begin(), offsets.end(), [&](Offset offset) { return hexAt(record, offset, 2) != 0; });
}

Reading readingOf(std::string_view record, std::string_view comment) {
    const auto value = [&](Offset offset) { return unlessZero(hexAt(record, offset, 4)); };
    Reading reading{.values = {value(SystolicAt), value(DiastolicAt), value(MeanAt), value(PulseAt)}};
    const bool measured = reading.values.systolic && reading.values.diastolic;
    if (!measured) reading.values = {};
    if (!measured || isDeviceError(comment))
        reading.error = comment;
    else
        reading.comment = comment;
    // It is stored with the study, like a monitor's own code, and so is not translated.
    if (reading.error.empty() && hasHighBytes(record)) reading.error = "high bytes set";
    return reading;
}

std::vector<DailySpan> sleepTimes(const Contents& contents) {
    const auto timeOfDay = [&](const std::string& prefix) -> std::optional<Seconds> {
        const auto hour = wholeNumber(contents[prefix + "hour"].value, 24),
                   minute = wholeNumber(contents[prefix + "min"].value, 59);
        if (!hour || !minute) return std::nullopt;
        return (*hour * oneHour + *minute * oneMinute) % oneDay;
    };
    const auto from = timeOfDay("asleep"), to = timeOfDay("awake");
    if (!from || !to || from == to) return {};
    return {{*from, *to}};
}

} // namespace

bool isContec(const QByteArray& text) {
    for (Lines lines(text); const auto line = lines.next();)
        if (line->starts_with('[') && isAmong(folded(*line), "[extrainfo] [patientdata] [abpmdata]")) return true;
    return false;
}

StudyFile readContec(const QByteArray& text, const ReadOptions& options) {
    Contents contents = readContents(text);
    checkVersion(contents["fileversion_main"].value);
    const Entry count = contents["abpmcount"];
    if (count.line == 0) refuse(Contec::tr("The file is cut off or damaged: it has no ABPMCount."));
    checkCount(announcedCount(count.line, count.value), std::ssize(contents.records));

    StudyFile file{.studies = {Study{.sleepTimes = sleepTimes(contents)}}};
    Study& study = file.studies.front();
    study.readings.reserve(contents.records.size());
    TimedRows rows;
    int flagged = 0, firstFlaggedLine = 0;
    for (const auto& [number, record] : contents.records) {
        rows.push_back({timeOf(record), record.line});
        study.readings.push_back(readingOf(record.value, contents.comments[number].value));
        if (hasHighBytes(record.value) && flagged++ == 0) firstFlaggedLine = record.line;
    }
    if (flagged > 0)
        file.warnings +=
            Contec::tr("Records with high bytes set: %1. The first is line %2. Their values are uncertain, so "
                       "they count as failed. Compare them with the monitor's own program.")
                .arg(flagged)
                .arg(firstFlaggedLine);
    QStringList aboutTimes;
    Timeline(
        FieldOrder::DayMonthYear, options.zone, [](int line) { return Contec::tr("Line %1").arg(line); }, aboutTimes)
        .stamp(study, rows);

    // The maker's program writes "000", "SingleUser" and "1899-12-30" when no patient was entered, so they are dropped.
    // As a patient code, "000" would join different people's studies.
    const std::string_view code = contents["id"].value, name = contents["name"].value;
    Patient& patient = file.patients.emplace_back(Patient{.code = std::string(code == "000" ? "" : code)});
    if (name != "SingleUser") setName(patient, name);
    if (const std::string_view birthday = contents["birthday"].value; birthday != "1899-12-30")
        patient.birthDate = readBirthDate(birthday, options.dateOrder, file.warnings);
    if (!patient.birthDate) study.origin.ageYears = readAge(contents["age"].value);
    if (!patient.birthDate && !study.origin.ageYears && contents["birthday"].value != "1899-12-30")
        study.origin.ageYears = ageByUnclearBirthDate(contents["birthday"].value, study.readings.front().time.wall);
    keepWithEveryStudy(file, file.warnings);
    file.warnings += aboutTimes;
    return file;
}

} // namespace mesor::monitors
