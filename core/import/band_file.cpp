#include "core/import/band_file.h"

#include "core/formats/rows/text.h"
#include "core/formats/table/table.h"
#include "core/formats/table/written_time.h"
#include "core/qt/qt_values.h"
#include "core/rhythm/regression.h"
#include "core/study/screening.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace mesor {
namespace {

using namespace table;

struct BandFiles {
    Q_DECLARE_TR_FUNCTIONS(BandFiles)
};

enum Role : std::size_t { Time, SystolicUpper, SystolicLower, DiastolicUpper, DiastolicLower, People, RoleCount };

std::optional<Match> matchHeading(const Heading& heading) {
    if (isAmong(heading.key, "time timeofday clock zeit uhrzeit heure hora")) return Match{Time};
    if (heading.key == "hour") return Match{Time, 1};
    if (isAmong(heading.key, "people personen personnes personas")) return Match{People};

    constexpr std::string_view systolic = "systolic sys syst sbp systole systolisch systolique sistolica pas";
    constexpr std::string_view diastolic = "diastolic dia diast dbp diastole diastolisch diastolique diastolica pad";
    constexpr std::string_view upper = "upper upperlimit high max oben obere obergrenze haute superieure sup superior";
    constexpr std::string_view lower =
        "lower lowerlimit low min unten untere untergrenze basse inferieure inf inferior";
    // The pressure and the edge may come in either order, and the edge may be in brackets.
    for (const std::string& key : {heading.key, heading.key + heading.note, withoutPressureWords(heading.key)}) {
        for (std::size_t cut = 1; cut < key.size(); ++cut) {
            const auto has = [&](std::string_view words) {
                return isAmong(key.substr(0, cut), words) || isAmong(key.substr(cut), words);
            };
            if (has(systolic) && (has(upper) || has(lower))) return Match{has(upper) ? SystolicUpper : SystolicLower};
            if (has(diastolic) && (has(upper) || has(lower)))
                return Match{has(upper) ? DiastolicUpper : DiastolicLower};
        }
    }
    return std::nullopt;
}

Vocabulary bandVocabulary() {
    return {RoleCount,
            matchHeading,
            {{"time", {Time}},
             {"systolic_upper", {SystolicUpper}},
             {"systolic_lower", {SystolicLower}},
             {"diastolic_upper", {DiastolicUpper}},
             {"diastolic_lower", {DiastolicLower}}},
            mostBandRows};
}

double readPressure(const Table& source, const Row& row, Role role) {
    const Column column = source.column(role);
    const auto measure = parseMeasure(row[column]);
    const auto value = measure ? pressureOf(*measure, source.unit(column)) : std::nullopt;
    if (!value) source.refuseCell(row, column, BandFiles::tr("this is not a pressure."));
    const bool systolic = role == SystolicUpper || role == SystolicLower;
    const double least = systolic ? plausible.leastSystolic : plausible.leastDiastolic;
    const double most = systolic ? plausible.mostSystolic : plausible.mostDiastolic;
    if (*value < least || *value > most)
        source.refuseCell(row, column,
                          BandFiles::tr("this is outside the plausible %1 to %2 mmHg.").arg(least).arg(most));
    return *value;
}

BandRow readRow(const Table& source, const Row& row, Seconds timeOfDay) {
    const BandRow read{inHours(timeOfDay % oneDay),
                       {readPressure(source, row, SystolicUpper), readPressure(source, row, DiastolicUpper)},
                       {readPressure(source, row, SystolicLower), readPressure(source, row, DiastolicLower)}};
    const auto check = [&](bool sound, Role role, const QString& cause) {
        if (!sound) source.refuseCell(row, source.column(role), cause);
    };
    const QString crossed = BandFiles::tr("the upper limit is below the lower.");
    check(read.upper.systolic >= read.lower.systolic, SystolicUpper, crossed);
    check(read.upper.diastolic >= read.lower.diastolic, DiastolicUpper, crossed);
    const QString swapped = BandFiles::tr("the systolic limit is not above the diastolic.");
    check(read.upper.systolic > read.upper.diastolic, SystolicUpper, swapped);
    check(read.lower.systolic > read.lower.diastolic, SystolicLower, swapped);
    return read;
}

void readPeople(const Table& source, const Row& row, Band& band) {
    const Column column = source.column(People);
    if (isBlank(row[column])) return;
    const auto people = parseNumber(row[column]);
    if (!people || *people < 1 || *people > 1e9 || *people != std::floor(*people))
        source.refuseCell(row, column, BandFiles::tr("this is not a number of people."));
    if (band.people && *band.people != *people)
        source.refuseCell(row, column, BandFiles::tr("an earlier row gives %1 people.").arg(*band.people));
    band.people = static_cast<int>(*people);
}

void refuseUnfittable(const Band& band) {
    std::vector<double> hours;
    hours.reserve(band.rows.size());
    for (const BandRow& row : band.rows)
        hours.push_back(row.hour);
    const auto obstacle = fitObstacle(hours, 1);
    if (obstacle == FitObstacle::TooFewTimes)
        refuse(BandFiles::tr("The band has too few rows: a curve needs at least 4 different times of day."));
    if (obstacle == FitObstacle::LongGap)
        refuse(BandFiles::tr("The band leaves a gap of more than %1 hours, so no curve can be fitted to it.")
                   .arg(longestGapHours));
}

QByteArray clockText(double hour) {
    const QTime time = QTime(0, 0).addSecs(static_cast<int>(std::lround(hour * 3600)));
    return time.toString(time.second() == 0 ? u"HH:mm" : u"HH:mm:ss").toLatin1();
}

} // namespace

Band readBandFile(const QByteArray& bytes, const QString& name) {
    Table source(bytes, bandVocabulary());
    const Column clock = source.column(Time);
    const std::vector<Column> values{source.column(SystolicUpper), source.column(SystolicLower),
                                     source.column(DiastolicUpper), source.column(DiastolicLower)};
    const Column lastNeeded = std::max(clock, *std::max_element(values.begin(), values.end()));
    for (const Row& row : source.titles())
        if (parseTime(row[clock]) && parseMeasure(row[values.front()]))
            source.refuseCell(row, clock, BandFiles::tr("a row of the band stands above the heading."));

    Band band{name.toStdString()};
    for (Row row; source.next(row);) {
        const auto time = parseTime(row[clock]);
        if (!time && source.passOver(row, clock, values)) continue;
        source.accept(row, lastNeeded);
        if (!time || !time->hasTime())
            source.refuseCell(row, clock, BandFiles::tr("this is not a time of day such as 07:30."));
        band.rows.push_back(readRow(source, row, Seconds{time->second}));
        readPeople(source, row, band);
    }
    refuseUnfittable(band);
    return band;
}

QByteArray writeBandFile(const Band& band) {
    QByteArray text = "time,systolic_upper,systolic_lower,diastolic_upper,diastolic_lower";
    text += band.people ? ",people\n" : "\n";
    for (const BandRow& row : band.rows) {
        text += clockText(row.hour);
        for (const double value : {row.upper.systolic, row.lower.systolic, row.upper.diastolic, row.lower.diastolic})
            text += ',' + QByteArray::number(value, 'f', QLocale::FloatingPointShortest);
        if (band.people) text += ',' + QByteArray::number(*band.people);
        text += '\n';
    }
    return text;
}

} // namespace mesor
