#include "app/usecases/clinic.h"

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
    return {db::setting(records, "clinic.name"), db::setting(records, "clinic.address"),
            paper.isEmpty() ? ui::paperOfTheLocale() : QPageSize(paper == "letter" ? QPageSize::Letter : QPageSize::A4),
            QByteArray::fromBase64(db::setting(records, "clinic.logo").toLatin1()),
            fromCode<ReportLength>(db::setting(records, "clinic.report_length").toStdString())
                .value_or(ReportLength::Full)};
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
    db::setSetting(records, "clinic.report_length", codeOf(letterhead.length));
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
