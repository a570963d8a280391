#include "db/backup.h"

#include "db/copying.h"
#include "db/integrity.h"
#include "db/migrate.h"

#include <QCoreApplication>
#include <QDir>
#include <QSet>
#include <QTemporaryFile>
#include <set>

#include <filesystem>

namespace mesor::db {
namespace {

struct Backup {
    Q_DECLARE_TR_FUNCTIONS(Backup)
};

void replace(const QString& from, const QString& to) {
    std::error_code error;
    std::filesystem::rename(from.toStdU16String(), to.toStdU16String(), error);
    if (error) refuse(Backup::tr("%1 cannot be written: %2.").arg(to, qs(error.message())));
}

void create(QTemporaryFile& file, const QString& path) {
    if (!file.open()) refuse(Backup::tr("%1 cannot be written: %2.").arg(path, file.errorString()));
}

void requireSound(Database& copy, const QString& name) {
    const QStringList problems = checkIntegrity(copy);
    if (!problems.isEmpty())
        refuse(Backup::tr("%1 did not pass its check. %2").arg(name, problems.mid(0, 3).join(' ')));
}

} // namespace

void backUp(Database& database, const QString& path) {
    QTemporaryFile file(path + ".XXXXXX.part");
    create(file, path);
    if (!database.onServer()) database.run("VACUUM INTO ?", {file.fileName()});
    {
        Database copy(file.fileName());
        if (database.onServer()) {
            migrate(copy);
            copyRecords(database, copy);
        }
        // VACUUM INTO does not wait for the data to reach the disk, but a commit does. This write is made only for its
        // commit.
        copy.run("PRAGMA user_version = 0");
        requireSound(copy, Backup::tr("The backup"));
    }
    replace(file.fileName(), path);
}

void backUpBeforeMigration(Database& database, int currentVersion) {
    backUp(database, database.location() + ".before-version-" + QString::number(currentVersion + 1));
}

bool hasSameTrail(Database& records, const QString& backup) {
    const QString latest = "SELECT COALESCE(MAX(id), 0) FROM audit";
    try {
        return Database(backup).ids(latest) == records.ids(latest);
    } catch (const Refusal&) {
        return false;
    }
}

bool mayHoldAnyOf(const QString& copy, const std::vector<StoredPatient>& patients) {
    try {
        Database database(copy);
        return std::ranges::any_of(patients, [&](const StoredPatient& each) {
            return database.first("SELECT 1 FROM patients WHERE id = ? OR code = ?", {each.id, each.patient.code})
                .has_value();
        });
    } catch (const Refusal&) {
        return true;
    }
}

Surplus surplusOf(Database& one, Database& other) {
    const auto onlyInOne = [&](const QString& keys) {
        QSet<QString> found;
        one.forEach(keys, {}, [&](Row& row) { found.insert(row[0].text()); });
        other.forEach(keys, {}, [&](Row& row) { found.remove(row[0].text()); });
        return found.values();
    };
    const auto count = [&](const QString& keys) { return static_cast<int>(onlyInOne(keys).size()); };
    QStringList codes;
    for (const QString& id : onlyInOne("SELECT id FROM patients"))
        codes << one.query("SELECT code FROM patients WHERE id = ?", {id.toLongLong()}).at(0)[0].text();
    codes.sort();
    const auto patients = static_cast<int>(codes.size());
    const QStringList studies = onlyInOne("SELECT id || ' ' || stored_utc FROM studies");
    // Each key begins with a study's id.
    const auto ownersOf = [&](const QStringList& keys) {
        std::set<QString> owners;
        for (const QString& key : keys)
            owners.insert(one.query("SELECT code FROM patients p JOIN studies s ON s.patient_id = p.id WHERE s.id = ?",
                                    {key.section(' ', 0, 0).toLongLong()})
                              .at(0)[0]
                              .text());
        return QStringList(owners.begin(), owners.end());
    };
    return {patients,
            static_cast<int>(studies.size()),
            count("SELECT study_id || ' ' || amendment || ' ' || signed_utc FROM signatures"),
            count("SELECT study_id || ' ' || revision || ' ' || recorded_utc FROM edits WHERE revision > 1"),
            count("SELECT token FROM fittings"),
            count("SELECT id || ' ' || revision || ' ' || COALESCE(merged_into, 0) FROM patients") - patients,
            count("SELECT sha256 FROM inbox WHERE waiting = 1"),
            codes,
            ownersOf(studies),
            ownersOf(onlyInOne("SELECT study_id || ' ' || identifier FROM outbox WHERE state <> 'refused'"))};
}

Restoration::Restoration(const QString& backup, const QString& path) : m_path(path) {
    if (isServerAddress(path))
        refuse(Backup::tr("A backup is restored to a file. To put it on a server, move that file's records there."));
    if (!QFileInfo(backup).isFile()) refuse(Backup::tr("There is no backup %1.").arg(backup));
    if (QFileInfo(backup) == QFileInfo(path)) refuse(Backup::tr("The backup and the records are the same file."));
    Database original(backup);
    if (versionOf(original) == 0) refuse(Backup::tr("%1 holds no records.").arg(backup));
    QDir().mkpath(QFileInfo(path).absolutePath());
    QTemporaryFile file(path + ".XXXXXX.part");
    create(file, path);
    original.run("VACUUM INTO ?", {file.fileName()});
    Database copy(file.fileName());
    migrate(copy, migrations(), false);
    requireSound(copy, backup);
    file.setAutoRemove(false);
    m_copy = file.fileName();
}

Restoration::~Restoration() {
    QFile::remove(m_copy);
}

QString Restoration::putInPlace(Instant now) {
    QString kept;
    if (QFileInfo(m_path).size() > 0) {
        const QString stem =
            m_path + ".before-restore-" + toQt(WallTime{now.time_since_epoch()}).toString("yyyyMMdd-HHmmss");
        kept = stem;
        for (int n = 2; QFile::exists(kept); ++n)
            kept = stem + '-' + QString::number(n);
        // The old records are kept by a hard link and not by moving them, so that there are records at the path at
        // every moment.
        std::error_code noLinks;
        std::filesystem::create_hard_link(m_path.toStdU16String(), kept.toStdU16String(), noLinks);
        if (noLinks && !QFile::copy(m_path, kept))
            refuse(Backup::tr("The present records could not be kept as %1, so nothing was restored.").arg(kept));
    }
    // A journal left by a crash belongs to the old file, and would damage the new one.
    if (QFile::exists(m_path + "-journal")) replace(m_path + "-journal", (kept.isEmpty() ? m_copy : kept) + "-journal");
    replace(m_copy, m_path);
    return kept;
}

} // namespace mesor::db
