#include "core/import/reference_file.h"

#include "core/formats/rows/text.h"
#include "core/formats/table/reading_headings.h"
#include "core/formats/table/table.h"
#include "core/measure/plausible.h"
#include "core/qt/qt_values.h"

#include <QDir>

#include <set>

namespace mesor {
namespace {

struct References {
    Q_DECLARE_TR_FUNCTIONS(References)

public:
    enum Column : std::size_t { File, Systolic, Diastolic, Person, Rig, Count };
};

table::Vocabulary referenceVocabulary() {
    const auto match = [readings =
                            table::readingVocabulary()](const table::Heading& heading) -> std::optional<table::Match> {
        if (table::isAmong(heading.key, "file filename recording datei")) return table::Match{References::File};
        if (table::isAmong(heading.key, "subject person participant patient")) return table::Match{References::Person};
        if (heading.key == "rig") return table::Match{References::Rig};
        const std::optional<table::Match> known = readings.match(heading);
        if (!known || (known->role != table::ReadingRole::Systolic && known->role != table::ReadingRole::Diastolic))
            return std::nullopt;
        return table::Match{known->role == table::ReadingRole::Systolic ? References::Systolic : References::Diastolic,
                            known->rank};
    };
    return {
        References::Count,
        match,
        {{"file", {References::File}}, {"systolic", {References::Systolic}}, {"diastolic", {References::Diastolic}}},
        mostBandRows};
}

} // namespace

std::vector<ReferenceReading> readReferenceFile(const QByteArray& bytes) {
    table::Table source(bytes, referenceVocabulary());
    const table::Column name = source.column(References::File), upper = source.column(References::Systolic),
                        lower = source.column(References::Diastolic);
    std::vector<ReferenceReading> references;
    std::set<QString> files;
    for (table::Row row; source.next(row);) {
        if (!table::parseMeasure(row[upper]) && !row[name].ends_with(".csv") &&
            source.passOver(row, upper, {upper, lower}))
            continue;
        source.accept(row, std::max({name, upper, lower}));
        const auto pressureIn = [&](table::Column column, double least, double most) {
            const std::optional<table::Measure> measure = table::parseMeasure(row[column]);
            const std::optional<double> value =
                measure ? table::pressureOf(*measure, source.unit(column)) : std::nullopt;
            if (!value || *value < least || *value > most)
                source.refuseCell(row, column, References::tr("this is not a possible pressure."));
            return *value;
        };
        const auto textIn = [&](std::size_t role) {
            const std::string_view cell = row[source.column(role)];
            return table::isBlank(cell) ? std::string() : std::string(cell);
        };
        const ReferenceReading reference{QDir::cleanPath(qs(textIn(References::File)).replace('\\', '/')),
                                         textIn(References::Person),
                                         textIn(References::Rig),
                                         {pressureIn(upper, plausible.leastSystolic, plausible.mostSystolic),
                                          pressureIn(lower, plausible.leastDiastolic, plausible.mostDiastolic)}};
        if (reference.pressure.systolic <= reference.pressure.diastolic)
            source.refuseCell(row, lower, References::tr("diastolic is not under systolic."));
        if (reference.file.isEmpty() || reference.file.startsWith("..") || QDir::isAbsolutePath(reference.file))
            source.refuseCell(row, name, References::tr("this names no file in the folder."));
        if (!files.insert(reference.file).second)
            source.refuseCell(row, name, References::tr("this file is listed twice."));
        references.push_back(reference);
    }
    if (references.empty()) refuse(References::tr("The table lists no recording."));
    return references;
}

} // namespace mesor
