#include "app/usecases/clinic.h"

#include "core/formats/band_file.h"
#include "core/formats/files.h"
#include "db/library.h"

#include <QFileInfo>

namespace mesor::app {

ui::Letterhead letterhead(Desk& desk) {
    db::Database& records = desk.records();
    return {db::setting(records, "clinic.name"), db::setting(records, "clinic.address"),
            QPageSize(db::setting(records, "clinic.paper") == "letter" ? QPageSize::Letter : QPageSize::A4)};
}

std::vector<Guideline> guidelines(Desk& desk) {
    std::vector<Guideline> all = publishedGuidelines();
    for (const Guideline& own : db::loadGuidelines(desk.records()))
        all.push_back(own);
    return all;
}

Guideline defaultGuideline(Desk& desk) {
    const std::string chosen = db::setting(desk.records(), "clinic.guideline").toStdString();
    for (const Guideline& guideline : guidelines(desk))
        if (guideline.id == chosen) return guideline;
    return publishedGuidelines().front();
}

void saveClinic(Desk& desk, const ui::Letterhead& letterhead, const Guideline& forNewStudies) {
    db::Database& records = desk.records();
    db::Transaction transaction(records);
    db::setSetting(records, "clinic.name", letterhead.name);
    db::setSetting(records, "clinic.address", letterhead.address);
    db::setSetting(records, "clinic.paper", letterhead.paper.id() == QPageSize::Letter ? "letter" : "a4");
    db::setSetting(records, "clinic.guideline", qs(forNewStudies.id));
    transaction.commit();
}

void saveGuideline(Desk& desk, const Guideline& guideline) {
    db::storeGuideline(desk.records(), guideline);
}

std::vector<Band> bands(Desk& desk) {
    return db::loadBands(desk.records());
}

Band readBand(const QString& path) {
    return readBandFile(readFile(path), QFileInfo(path).completeBaseName());
}

void saveBand(Desk& desk, const Band& band) {
    db::storeBand(desk.records(), band);
}

} // namespace mesor::app
