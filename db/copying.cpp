#include "db/copying.h"

#include "core/formats/sha256.h"
#include "db/schema.h"

#include <QCoreApplication>
#include <QtEndian>

namespace mesor::db {
namespace {

struct Copying {
    Q_DECLARE_TR_FUNCTIONS(Copying)
};

// A hash of one row. The hashes of a table's rows are added up, because the engines give the rows in different orders.
quint64 digestOf(const Row& row) {
    QByteArray bytes;
    for (const Value& value : row) {
        const int type = value.variant().typeId();
        const QByteArray part = value.isNull()                  ? "null"
                                : type == QMetaType::QByteArray ? sha256(value.bytes())
                                : type == QMetaType::QString    ? sha256(value.text().toUtf8())
                                                                : QByteArray::number(value.number() + 0.0, 'g', 17);
        bytes += part + ',';
    }
    return qFromLittleEndian<quint64>(sha256(bytes).data());
}

void copyTable(Database& from, Database& to, const QString& table) {
    constexpr qsizetype batchBytes = 8 << 20, rowBytes = 4096;
    const QStringList columns = from.columns(table);
    const QString select = "SELECT " + columns.join(", ") + " FROM " + table;
    const QString insert = QString("INSERT INTO %1 (%2) VALUES (%3)")
                               .arg(table, columns.join(", "), QStringList(columns.size(), "?").join(", "));
    std::vector<Row> batch;
    qsizetype held = 0;
    quint64 difference = 0;
    from.forEach(select, {}, [&](Row& row) {
        difference += digestOf(row);
        held += rowBytes;
        for (const Value& value : row)
            if (value.variant().typeId() == QMetaType::QByteArray) held += value.bytes().size();
        batch.push_back(std::move(row));
        if (held < batchBytes) return;
        to.runForEach(insert, std::exchange(batch, {}));
        held = 0;
    });
    to.runForEach(insert, batch);
    to.forEach(select, {}, [&](Row& row) { difference -= digestOf(row); });
    if (difference != 0)
        refuse(Copying::tr("The copy of the table %1 differs from the original, so nothing was kept.").arg(table));
}

// The audit trail may name an erased patient or study, whose number must never be given out again.
void continueNumbering(Database& to, const QString& table) {
    Id last = to.query("SELECT COALESCE(MAX(id), 0) FROM " + table)[0][0].id();
    if (table == "patients" || table == "studies")
        last = std::max(last, to.query(QString("SELECT COALESCE(MAX(%1), 0) FROM audit")
                                           .arg(table == "patients" ? "patient_id" : "study_id"))[0][0]
                                  .id());
    if (to.onServer()) {
        to.query("SELECT setval(pg_get_serial_sequence(?, 'id'), ?, false)", {table, last + 1});
    } else {
        to.run("DELETE FROM sqlite_sequence WHERE name = ?", {table});
        to.run("INSERT INTO sqlite_sequence (name, seq) VALUES (?, ?)", {table, last});
    }
}

} // namespace

void copyRecords(Database& from, Database& to) {
    const Transaction reading(from, Transaction::Mode::Read);
    Transaction writing(to);
    const QStringList tables = tablesInOrder();
    for (const QString& table : tables)
        if (to.first("SELECT 1 FROM " + table + " LIMIT 1"))
            refuse(Copying::tr("The destination already holds records. Nothing was copied."));
    for (const QString& table : tables)
        copyTable(from, to, table);
    for (const QString& table : tables)
        if (to.columns(table).contains("id")) continueNumbering(to, table);
    writing.commit();
}

} // namespace mesor::db
