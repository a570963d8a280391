#include "core/formats/files.h"
#include "db/migrate.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

namespace mesor::test {

class SchemaTest : public QObject {
    Q_OBJECT

private slots:
    void newRecordsAreReadableByTheirOwnerAlone() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("new/records.sqlite");
        QCOMPARE(db::versionOf(*db::openRecords(path)), std::ssize(db::migrations()));
        const QFile::Permissions others = QFile::ReadGroup | QFile::WriteGroup | QFile::ReadOther | QFile::WriteOther;
        QVERIFY(!(QFile::permissions(path) & others));
        QVERIFY(!(QFile::permissions(folder.filePath("new")) & others));
    }

    void whatIsNotOursIsRefusedAndLeftAlone() {
        const QTemporaryDir folder;
        const QString text = folder.filePath("text"), foreign = folder.filePath("foreign"),
                      newer = folder.filePath("newer");
        writeFile(text, "time,systolic,diastolic\n" + QByteArray(200, '\n'));
        db::Database(foreign).run("CREATE TABLE patients (id INTEGER)");
        db::openRecords(newer)->run("INSERT INTO mesor_versions VALUES (999, '9.0')");
        for (const auto& [file, cause] :
             {std::pair{text, "not a Mesor database"}, {foreign, "not a Mesor database"}, {newer, "newer Mesor"}}) {
            const QString path = file;
            const QByteArray before = readFile(path);
            VERIFY_CONTAINS(refusalOf([&] { db::openRecords(path); }), cause);
            QCOMPARE(readFile(path), before);
        }
    }

    void aMigrationIsBackedUpAndAllOrNothing() {
        const QTemporaryDir folder;
        const auto records = db::openRecords(folder.filePath("records"));
        const int version = db::versionOf(*records);
        std::vector<db::Migration> steps = db::migrations();
        steps.push_back({"CREATE TABLE extra (id {id})", "THIS IS NOT SQL"});
        VERIFY_CONTAINS(refusalOf([&] { db::migrate(*records, steps); }), "Nothing was changed");
        QVERIFY(!records->tables().contains("extra"));
        QCOMPARE(db::versionOf(*records), version);

        steps.back().removeLast();
        db::migrate(*records, steps);
        QCOMPARE(db::versionOf(*records), version + 1);
        db::Database backup(folder.filePath(QString("records.before-version-%1").arg(version + 1)));
        QCOMPARE(db::versionOf(backup), version);
    }
};

MESOR_SUITE(SchemaTest)

} // namespace mesor::test

#include "schema_test.moc"
