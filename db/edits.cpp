#include "db/edits.h"

#include "core/storage/codes.h"
#include "core/storage/documents.h"
#include "db/studies.h"

#include <QCoreApplication>

namespace mesor::db {
namespace {

void addRevisionAfter(Database& database, Id studyId, const StoredReview& current, const Review& review,
                      const EditNote& note) {
    const int revision = current.revision + 1;
    QJsonObject document = toJson(review);
    document.remove("comments");
    database.run(
        "INSERT INTO edits (study_id, revision, recorded_utc, author, action, review) VALUES (?, ?, ?, ?, ?, ?)",
        {studyId, revision, note.time, note.author, note.action, documentText(document)});
    if (review.comments == current.review.comments) return;
    if (!current.review.comments.empty())
        database.run("UPDATE comments SET until_revision = ? WHERE study_id = ? AND until_revision IS NULL",
                     {revision, studyId});
    std::vector<Row> rows;
    rows.reserve(review.comments.size());
    for (const Comment& comment : review.comments)
        rows.push_back(
            {studyId, revision, static_cast<int>(rows.size()) + 1, comment.time, comment.text, codeOf(comment.kind)});
    database.insertRows("comments (study_id, from_revision, number, time_wall, body, kind)", rows);
}

} // namespace

StoredReview loadReview(Database& database, Id studyId, int revision) {
    const auto row = database.first(
        "SELECT revision, review FROM edits WHERE study_id = ? AND revision <= ? ORDER BY revision DESC LIMIT 1",
        {studyId, revision});
    if (!row) return {};
    StoredReview stored{row->at(0).integer(), reviewFrom(parseDocument(row->at(1).text()))};
    for (const Row& comment :
         database.query("SELECT time_wall, body, kind FROM comments WHERE study_id = ? AND from_revision <= ?"
                        " AND (until_revision IS NULL OR until_revision > ?) ORDER BY number",
                        {studyId, stored.revision, stored.revision}))
        stored.review.comments.push_back({comment[0].maybe(&Value::wall), comment[1].utf8(),
                                          fromCode<CommentKind>(comment[2].utf8()).value_or(CommentKind::Note)});
    return stored;
}

int saveReview(Database& database, Id studyId, int basedOnRevision, const Review& review, const EditNote& note) {
    Transaction transaction(database);
    const StoredReview current = loadReview(database, studyId);
    if (current.revision == 0) refuseMissingStudy(studyId);
    if (current.revision != basedOnRevision)
        throw EditConflict(
            QCoreApplication::translate("Edits", "Someone else has changed this study meanwhile.").toStdString());
    addRevisionAfter(database, studyId, current, review, note);
    transaction.commit();
    return current.revision + 1;
}

void addFirstReview(Database& database, Id studyId, const Review& review, const EditNote& note) {
    addRevisionAfter(database, studyId, {}, review, note);
}

std::vector<EditNote> editHistory(Database& database, Id studyId) {
    std::vector<EditNote> notes;
    for (const Row& row : database.query(
             "SELECT recorded_utc, author, action FROM edits WHERE study_id = ? ORDER BY revision", {studyId}))
        notes.push_back({row[0].instant(), row[1].text(), row[2].text()});
    return notes;
}

} // namespace mesor::db
