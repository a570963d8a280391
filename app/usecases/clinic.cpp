#include "app/usecases/clinic.h"

#include "app/usecases/application.h"
#include "core/clinic/merging.h"
#include "core/interpretation/checks.h"
#include "core/storage/codes.h"
#include "core/storage/documents.h"
#include "db/library.h"

#include <QCoreApplication>

namespace mesor::app {
namespace {

struct Phrases {
    Q_DECLARE_TR_FUNCTIONS(Phrases)
};

// A list that nobody has made yet starts with these. None of them names a diagnosis or a treatment.
QStringList starterPhrases(db::Database& records) {
    if (!db::setting(records, "phrases.edited").isEmpty() || !db::loadPhrases(records).isEmpty()) return {};
    return {Phrases::tr("I agree with the findings above."),
            Phrases::tr("The result was discussed with the patient."),
            Phrases::tr("The referring doctor was informed by telephone."),
            Phrases::tr("Please read this together with the patient's history."),
            Phrases::tr("The patient reported poor sleep during the recording."),
            Phrases::tr("Please repeat the recording.")};
}

std::map<QString, QString> storedForm(const ClinicSettings& settings) {
    const ui::Letterhead& letterhead = settings.letterhead;
    return {{"clinic.logo", QString::fromLatin1(letterhead.logoPng.toBase64())},
            {"clinic.name", letterhead.name},
            {"clinic.address", letterhead.address},
            {"clinic.paper", letterhead.paper.id() == QPageSize::Letter ? "letter" : "a4"},
            {"clinic.report_length", codeOf(letterhead.length)},
            {"clinic.language", letterhead.language},
            {"clinic.guideline", qs(settings.forNewStudies.id)}};
}

void editPhrases(Desk& desk, const std::function<void()>& change) {
    db::Transaction transaction(desk.records());
    desk.require(Permission::Review);
    for (const QString& phrase : starterPhrases(desk.records()))
        db::addPhrase(desk.records(), phrase);
    db::setSetting(desk.records(), "phrases.edited", "1");
    change();
    transaction.commit();
}

} // namespace

ui::Letterhead letterhead(Desk& desk) {
    db::Database& records = desk.records();
    const QString paper = db::setting(records, "clinic.paper");
    return {
        db::setting(records, "clinic.name"),
        db::setting(records, "clinic.address"),
        paper.isEmpty() ? ui::paperOfTheLocale() : QPageSize(paper == "letter" ? QPageSize::Letter : QPageSize::A4),
        QByteArray::fromBase64(db::setting(records, "clinic.logo").toLatin1()),
        fromCode<ReportLength>(db::setting(records, "clinic.report_length").toStdString()).value_or(ReportLength::Full),
        db::setting(records, "clinic.language")};
}

QString reportLanguage(Desk& desk) {
    const QString chosen = db::setting(desk.records(), "clinic.language");
    return chosen.isEmpty() ? deskLanguage() : chosen;
}

std::vector<Guideline> guidelines(Desk& desk) {
    std::vector<Guideline> all = publishedGuidelines();
    for (const Guideline& own : db::loadGuidelines(desk.records()))
        all.push_back(own);
    return all;
}

Guideline defaultGuideline(Desk& desk) {
    return settingsForNewStudies(desk).guideline;
}

AnalysisSettings settingsForNewStudies(Desk& desk) {
    const QStringList stored = db::settings(desk.records(), {"clinic.guideline", "clinic.alerts"});
    AnalysisSettings settings{.alerts =
                                  stored[1].isEmpty() ? AlertLevels() : alertLevelsFrom(parseDocument(stored[1]))};
    if (!stored[0].isEmpty())
        for (const Guideline& guideline : guidelines(desk))
            if (qs(guideline.id) == stored[0]) settings.guideline = guideline;
    return settings;
}

void saveClinic(Desk& desk, const ClinicSettings& wanted, const std::optional<ClinicSettings>& asOpened) {
    db::Database& records = desk.records();
    db::Transaction transaction(records);
    desk.require(Permission::Administer);
    desk.audit("configured", {}, "clinic");
    const auto before = asOpened ? storedForm(*asOpened) : std::map<QString, QString>();
    for (const auto& [name, value] : storedForm(wanted))
        if (!asOpened || before.at(name) != value) db::setSetting(records, name, value);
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
    return settingsForNewStudies(desk).alerts;
}

void saveClinicAlertLevels(Desk& desk, AlertLevels levels, const std::optional<AlertLevels>& asOpened) {
    db::Transaction transaction(desk.records());
    desk.require(Permission::Review);
    bool clashed = false;
    if (asOpened) levels = merge(*asOpened, levels, clinicAlertLevels(desk), clashed);
    checkAlertLevels(levels);
    db::setSetting(desk.records(), "clinic.alerts", documentText(toJson(levels)));
    desk.audit("configured", {}, "alert levels");
    transaction.commit();
}

QStringList phrases(Desk& desk) {
    desk.require(Permission::ViewPatients);
    return starterPhrases(desk.records()) + db::loadPhrases(desk.records());
}

void addPhrase(Desk& desk, const QString& phrase) {
    editPhrases(desk, [&] {
        if (!phrase.trimmed().isEmpty() && !phrases(desk).contains(phrase.trimmed()))
            db::addPhrase(desk.records(), phrase.trimmed());
    });
}

void removePhrase(Desk& desk, const QString& phrase) {
    editPhrases(desk, [&] { db::removePhrase(desk.records(), phrase); });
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
