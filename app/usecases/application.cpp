#include "app/usecases/application.h"

#include "core/version.h"
#include "db/migrate.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QSettings>
#include <QStandardPaths>
#include <QTranslator>

namespace mesor::app {
namespace {

bool installTranslation(const QString& name, const QString& folder) {
    auto translator = std::make_unique<QTranslator>(QCoreApplication::instance());
    return translator->load(QLocale(), name, "_", folder) && QCoreApplication::installTranslator(translator.release());
}

} // namespace

QString defaultRecordsPath() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/mesor/records.sqlite";
}

void setUpApplication() {
    QCoreApplication::setOrganizationName("mesor");
    QCoreApplication::setApplicationName("mesor");
    QCoreApplication::setApplicationVersion(version());
    for (const QString& folder : QStandardPaths::locateAll(QStandardPaths::GenericDataLocation, "mesor/translations",
                                                           QStandardPaths::LocateDirectory))
        if (installTranslation("mesor", folder)) {
            installTranslation("qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
            return;
        }
}

QString chosenRecords() {
    const QString chosen = QSettings().value("records/location").toString();
    return chosen.isEmpty() ? defaultRecordsPath() : chosen;
}

void chooseRecords(const QString& location) {
    QSettings().setValue("records/location", location == defaultRecordsPath() ? QString() : location);
}

QString recordsWarning(db::Database& records) {
    if (!db::isOnNetworkShare(records.location())) return db::encodingProblem(records);
    return QCoreApplication::translate(
        "Application",
        "The records are a file on a network share, where two desks at once can damage them. For several desks, move them to PostgreSQL.");
}

} // namespace mesor::app
