#include "db/listings.h"

#include "core/storage/codes.h"

namespace mesor::db {

// The badges are a line each: the tone's code, a space, and the words.
void storeListing(Database& database, Id studyId, const Listing& listing) {
    QStringList lines;
    for (const Badge& badge : listing.badges)
        lines << codeOf(badge.tone) + (' ' + qs(badge.text).simplified());
    const Tone gravest = listing.badges.empty() ? Tone::Neutral : listing.badges.front().tone;
    database.run("INSERT INTO listings (study_id, gravity, systolic, mean, period, badges) VALUES (?, ?, ?, ?, ?, ?)"
                 " ON CONFLICT (study_id) DO UPDATE SET gravity = excluded.gravity, systolic = excluded.systolic,"
                 " mean = excluded.mean, period = excluded.period, badges = excluded.badges",
                 {studyId, static_cast<int>(allCodes<Tone>().indexOf(codeOf(gravest))), listing.systolic, listing.mean,
                  listing.period, lines.join('\n')});
}

Listing listingIn(const Row& row, std::size_t first) {
    Listing listing{row[first].maybe(&Value::number), row[first + 1].utf8(), row[first + 2].utf8()};
    for (const QString& line : row[first + 3].text().split('\n', Qt::SkipEmptyParts))
        listing.badges.push_back({fromCode<Tone>(line.section(' ', 0, 0).toStdString()).value_or(Tone::Neutral),
                                  line.section(' ', 1).toStdString()});
    return listing;
}

std::vector<Id> studiesToList(Database& database) {
    return database.ids("SELECT study_id FROM studies_to_list ORDER BY study_id DESC");
}

void takeStudyToList(Database& database, Id studyId) {
    database.run("DELETE FROM studies_to_list WHERE study_id = ?", {studyId});
}

void setPrinting(Database& database, Id studyId, Printing printing) {
    database.run("UPDATE studies SET printing = ? WHERE id = ?", {codeOf(printing), studyId});
}

void markPrinted(Database& database, Id studyId, int amendment) {
    if (!database.first("SELECT 1 FROM signatures WHERE study_id = ? AND amendment > ?", {studyId, amendment}))
        setPrinting(database, studyId, Printing::Printed);
}

} // namespace mesor::db
