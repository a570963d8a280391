#include "app/usecases/bands.h"

#include "app/usecases/exporting.h"
#include "app/usecases/results.h"
#include "core/formats/files.h"
#include "core/import/band_file.h"
#include "core/study/band_building.h"
#include "core/wording/clinic_labels.h"
#include "core/wording/values.h"
#include "db/library.h"
#include "db/studies.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace mesor::app {
namespace {

struct Bands {
    Q_DECLARE_TR_FUNCTIONS(Bands)
};

Band named(Band band, const QString& name, const BandBuilder& builder) {
    band.name = (builder.simulated() ? Bands::tr("%1 (simulated)").arg(name) : name).toStdString();
    band.simulated = builder.simulated();
    return band;
}

} // namespace

std::vector<Band> bands(Desk& desk) {
    desk.require(Permission::ViewPatients);
    return db::loadBands(desk.records());
}

Band bandNamed(Desk& desk, const QString& name) {
    for (const Band& band : bands(desk))
        if (qs(band.name) == name) return band;
    refuse(Bands::tr("The library has no band named \"%1\".").arg(name));
}

Band readBand(const QString& path) {
    return readBandFile(readFile(path), QFileInfo(path).completeBaseName());
}

void saveBand(Desk& desk, const Band& band) {
    db::Transaction transaction(desk.records());
    desk.require(Permission::Review);
    if (qs(band.name).trimmed().isEmpty()) refuse(Bands::tr("A band needs a name."));
    if (band.simulated && band.group) refuse(Bands::tr("A band from simulated studies cannot be picked for patients."));
    // A band may replace one of the same name if it has the same rows, or if it was built anew for the same group.
    for (const Band& kept : bands(desk))
        if (kept.name == band.name && kept.rows != band.rows &&
            (kept.group != band.group || !(band.group || band.simulated)))
            refuse(Bands::tr("The library has another band named \"%1\". Remove that one, or use another name.")
                       .arg(qs(band.name)));
    db::storeBand(desk.records(), band);
    desk.audit("configured", {}, "band saved");
    transaction.commit();
}

void exportBand(Desk& desk, const QString& name, const QString& path) {
    refuseToOverwrite(path, desk.records().location());
    writeFile(path, writeBandFile(bandNamed(desk, name)));
}

wording::TextTable bandsTable(const std::vector<Band>& bands) {
    wording::TextTable table{.header = {Bands::tr("Name"), Bands::tr("n"), Bands::tr("Picked for")},
                             .textColumns = {0, 2}};
    for (const Band& band : bands)
        table.rows.push_back({qs(band.name), wording::number(band.people),
                              band.group ? wording::name(*band.group) : Bands::tr("only when chosen")});
    return table;
}

void removeBand(Desk& desk, const QString& name) {
    db::Transaction transaction(desk.records());
    desk.require(Permission::Review);
    db::removeBand(desk.records(), bandNamed(desk, name).name);
    desk.audit("configured", {}, "band removed");
    transaction.commit();
}

void markHealthy(Desk& desk, db::Id study, bool healthy) {
    db::Transaction transaction(desk.records());
    desk.require(Permission::Review);
    const db::Id patient = db::loadStudy(desk.records(), study).patientId;
    db::setHealthy(desk.records(), study, healthy);
    desk.audit("changed", {patient, study}, healthy ? "marked for bands" : "unmarked for bands");
    transaction.commit();
}

Band buildGroupBand(Desk& desk, const BandGroup& group, const QString& name) {
    const db::Transaction transaction(desk.records(), db::Transaction::Mode::Read);
    desk.require(Permission::Review);
    BandBuilder builder;
    for (const db::Id id : db::healthyStudies(desk.records()))
        if (const Case subject = loadCase(desk.records(), id).subject;
            belongsTo(group, subject.patient.sex, subject.analysis.ageYears))
            builder.add(subject);
    BuiltBand built = builder.acrossPeople();
    if (!built.band)
        refuse(
            Bands::tr(
                "No band was built: n = %1. It takes %2 people, measured around the clock, who each have a birth date and an adequate study marked as healthy.")
                .arg(built.found)
                .arg(leastPeopleForABand));
    if (!builder.simulated()) built.band->group = group;
    return named(*built.band,
                 name.trimmed().isEmpty() ? Bands::tr("Healthy: %1").arg(wording::name(group)) : name.trimmed(),
                 builder);
}

Band buildOwnBand(Desk& desk, db::Id study) {
    db::Database& records = desk.records();
    const db::Transaction transaction(records, db::Transaction::Mode::Read);
    desk.require(Permission::Review);
    BandBuilder builder;
    for (const db::Id earlier : db::studiesOf(records, db::loadStudy(records, study).patientId)) {
        if (earlier == study) break;
        builder.add(loadCase(records, earlier).subject);
    }
    const BuiltBand built = builder.withinOnePerson();
    if (!built.band)
        refuse(Bands::tr("No band was built: it takes %1 earlier adequate studies of this patient, and there are %2.")
                   .arg(leastOwnStudiesForABand)
                   .arg(built.found));
    return named(*built.band, Bands::tr("The patient's own %1 earlier studies").arg(built.found), builder);
}

std::optional<Band> automaticBand(Desk& desk, db::Id study) {
    const Case subject = reloadStudy(desk, study).subject;
    Review review = subject.review;
    review.settings.bandChosen = false;
    return withMatchingBand(desk.records(), review, subject.study, subject.patient).settings.band;
}

} // namespace mesor::app
