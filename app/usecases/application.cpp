#include "app/usecases/application.h"

#include "core/version.h"
#include "core/wording/language.h"
#include "db/migrate.h"

#include <QCoreApplication>
#include <QLocale>
#include <QSettings>
#include <QStandardPaths>

namespace mesor::app {

QString defaultRecordsPath() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/mesor/records.sqlite";
}

void setUpApplication() {
    QCoreApplication::setOrganizationName("mesor");
    QCoreApplication::setApplicationName("mesor");
    QCoreApplication::setApplicationVersion(version());
    wording::useLanguage(wording::english);
}

QString chosenLanguage() {
    return QSettings().value("window/language").toString();
}

void chooseLanguage(const QString& language) {
    QSettings().setValue("window/language", language);
}

QString deskLanguage() {
    return wording::bestLanguage(QStringList{qEnvironmentVariable("MESOR_LANGUAGE"), chosenLanguage()} +
                                 QLocale::system().uiLanguages());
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
