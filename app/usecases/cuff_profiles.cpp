#include "app/usecases/cuff_profiles.h"

#include "core/formats/files.h"
#include "core/storage/documents.h"
#include "core/storage/profile_document.h"
#include "db/library.h"
#include "db/studies.h"
#include "db/units.h"

#include <QCoreApplication>
#include <QJsonDocument>

namespace mesor::app {
namespace {

struct Profiles {
    Q_DECLARE_TR_FUNCTIONS(Profiles)
};

constexpr const char* profilesKey = "cuff_profiles";

QJsonObject profilesByModel(db::Database& records) {
    const QString stored = db::setting(records, profilesKey);
    return stored.isEmpty() ? QJsonObject() : parseDocument(stored);
}

void changeProfiles(Desk& desk, const QString& what, const std::function<void(QJsonObject&)>& change) {
    db::Transaction transaction(desk.records());
    desk.require(Permission::Review);
    QJsonObject profiles = profilesByModel(desk.records());
    change(profiles);
    db::setSetting(desk.records(), profilesKey, documentText(profiles));
    desk.audit("configured", {}, what);
    transaction.commit();
}

} // namespace

std::vector<CuffProfile> cuffProfiles(Desk& desk) {
    std::vector<CuffProfile> profiles;
    for (const QJsonValue each : profilesByModel(desk.records()))
        if (const std::optional<CuffProfile> profile = profileFrom(each.toObject())) profiles.push_back(*profile);
    return profiles;
}

void keepProfile(Desk& desk, const CuffProfile& profile) {
    if (qs(profile.model).trimmed().isEmpty())
        refuse(Profiles::tr("A profile needs the model of its unit, as the unit tells it."));
    changeProfiles(desk, "cuff profile kept for " + qs(profile.model),
                   [&](QJsonObject& profiles) { profiles[qs(profile.model)] = toJson(profile); });
}

void removeProfile(Desk& desk, const QString& model) {
    changeProfiles(desk, "cuff profile removed for " + model, [&](QJsonObject& profiles) {
        if (profiles.take(model).isUndefined()) refuse(Profiles::tr("The records have no profile of that model."));
    });
}

std::optional<CuffProfile> profileForStudy(Desk& desk, db::Id study) {
    db::Database& records = desk.records();
    const std::optional<CuffProfile> profile =
        profileFrom(profilesByModel(records).value(qs(db::modelOfStudy(records, study))).toObject());
    return profile && (!profile->simulated || db::loadStudy(records, study).study.simulated) ? profile : std::nullopt;
}

CuffProfile readProfileFile(const QString& path) {
    const std::optional<CuffProfile> profile = profileFrom(QJsonDocument::fromJson(readFile(path)).object());
    if (!profile) refuse(Profiles::tr("This is not a cuff profile as \"validate --fit\" writes it."));
    return *profile;
}

void writeProfileFile(const QString& path, const CuffProfile& profile) {
    writeFile(path, QJsonDocument(toJson(profile)).toJson());
}

} // namespace mesor::app
