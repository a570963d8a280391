#include "app/usecases/desk.h"

#include "core/version.h"
#include "db/migrate.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QStandardPaths>
#include <QTranslator>

namespace mesor::app {
namespace {

bool installTranslation(const QString& name, const QString& folder) {
    auto translator = std::make_unique<QTranslator>(QCoreApplication::instance());
    return translator->load(QLocale(), name, "_", folder) && QCoreApplication::installTranslator(translator.release());
}

} // namespace

Desk::Desk(const QString& location, Clock clock) : m_records(db::openRecords(location)), m_clock(std::move(clock)) {}

void Desk::open(const QString& location) {
    m_records = db::openRecords(location);
}

Desk Desk::forThisThread() const {
    return Desk(m_records->location(), m_clock);
}

Instant Desk::systemTime() {
    return std::chrono::floor<Seconds>(std::chrono::system_clock::now());
}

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

} // namespace mesor::app
