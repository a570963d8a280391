#include "app/usecases/clinic.h"

#include "core/interpretation/checks.h"
#include "core/storage/documents.h"
#include "db/library.h"

namespace mesor::app {

ui::Letterhead letterhead(Desk& desk) {
    db::Database& records = desk.records();
    return {db::setting(records, "clinic.name"), db::setting(records, "clinic.address"),
            QPageSize(db::setting(records, "clinic.paper") == "letter" ? QPageSize::Letter : QPageSize::A4),
            QByteArray::fromBase64(db::setting(records, "clinic.logo").toLatin1())};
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
    desk.require(Permission::Administer);
    desk.audit("configured", {}, "clinic");
    db::setSetting(records, "clinic.logo", QString::fromLatin1(letterhead.logoPng.toBase64()));
    db::setSetting(records, "clinic.name", letterhead.name);
    db::setSetting(records, "clinic.address", letterhead.address);
    db::setSetting(records, "clinic.paper", letterhead.paper.id() == QPageSize::Letter ? "letter" : "a4");
    db::setSetting(records, "clinic.guideline", qs(forNewStudies.id));
    transaction.commit();
}

void saveGuideline(Desk& desk, const Guideline& guideline) {
    db::Transaction transaction(desk.records());
    desk.require(Permission::Review);
    db::storeGuideline(desk.records(), guideline);
    desk.audit("configured", {}, "limits saved");
    transaction.commit();
}

AlertLevels clinicAlertLevels(Desk& desk) {
    const QString stored = db::setting(desk.records(), "clinic.alerts");
    return stored.isEmpty() ? AlertLevels() : alertLevelsFrom(parseDocument(stored));
}

void saveClinicAlertLevels(Desk& desk, const AlertLevels& levels) {
    db::Transaction transaction(desk.records());
    desk.require(Permission::Review);
    checkAlertLevels(levels);
    db::setSetting(desk.records(), "clinic.alerts", documentText(toJson(levels)));
    desk.audit("configured", {}, "alert levels");
    transaction.commit();
}

QStringList phrases(Desk& desk) {
    desk.require(Permission::ViewPatients);
    return db::loadPhrases(desk.records());
}

void addPhrase(Desk& desk, const QString& phrase) {
    desk.require(Permission::Review);
    if (!phrase.trimmed().isEmpty() && !phrases(desk).contains(phrase.trimmed()))
        db::addPhrase(desk.records(), phrase.trimmed());
}

void removePhrase(Desk& desk, const QString& phrase) {
    desk.require(Permission::Review);
    db::removePhrase(desk.records(), phrase);
}

int idleMinutes(Desk& desk) {
    const int stored = db::setting(desk.records(), "clinic.idle_minutes").toInt();
    return stored > 0 ? stored : 10;
}

void setIdleMinutes(Desk& desk, int minutes) {
    db::Transaction transaction(desk.records());
    desk.require(Permission::Administer);
    db::setSetting(desk.records(), "clinic.idle_minutes", QString::number(minutes));
    desk.audit("configured", {}, QString("idle lock: %1 min").arg(minutes));
    transaction.commit();
}

} // namespace mesor::app
