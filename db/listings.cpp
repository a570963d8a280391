#include "db/listings.h"

#include "core/storage/codes.h"

namespace mesor::db {

namespace {

// The badges are a line each: the tone's code, a space, and the words.
QString linesOfBadges(const Listing& listing) {
    QStringList lines;
    for (const Badge& badge : listing.badges)
        lines << codeOf(badge.tone) + (' ' + qs(badge.text).simplified());
    return lines.join('\n');
}

} // namespace

void storeListing(Database& database, Id studyId, const Listing& listing) {
    database.run("DELETE FROM translated_listings WHERE study_id = ?", {studyId});
    const Tone gravest = listing.badges.empty() ? Tone::Neutral : listing.badges.front().tone;
    database.run("INSERT INTO listings (study_id, gravity, systolic, mean, period, badges) VALUES (?, ?, ?, ?, ?, ?)"
                 " ON CONFLICT (study_id) DO UPDATE SET gravity = excluded.gravity, systolic = excluded.systolic,"
                 " mean = excluded.mean, period = excluded.period, badges = excluded.badges",
                 {studyId, static_cast<int>(allCodes<Tone>().indexOf(codeOf(gravest))), listing.systolic, listing.mean,
                  listing.period, linesOfBadges(listing)});
}

Listing listingIn(const Row& row, std::size_t first) {
    Listing listing{row[first].maybe(&Value::number), row[first + 1].utf8(), row[first + 2].utf8()};
    for (const QString& line : row[first + 3].text().split('\n', Qt::SkipEmptyParts))
        listing.badges.push_back({fromCode<Tone>(line.section(' ', 0, 0).toStdString()).value_or(Tone::Neutral),
                                  line.section(' ', 1).toStdString()});
    return listing;
}

std::map<Id, Listing> translatedListings(Database& database, const std::vector<Id>& studies, const QString& language) {
    constexpr std::size_t mostInAQuery = 500;
    std::map<Id, Listing> found;
    for (std::size_t first = 0; first < studies.size(); first += mostInAQuery) {
        Row values{language};
        for (std::size_t i = first; i < std::min(studies.size(), first + mostInAQuery); ++i)
            values.emplace_back(studies[i]);
        for (
            const Row& row : database.query(
                "SELECT study_id, NULL, '', period, badges FROM translated_listings WHERE language = ? AND study_id IN (" +
                    QStringList(std::ssize(values) - 1, "?").join(", ") + ')',
                values))
            found[row[0].id()] = listingIn(row, 1);
    }
    return found;
}

void storeTranslatedListing(Database& database, Id studyId, const QString& language, const Listing& listing) {
    database.run(
        "INSERT INTO translated_listings (study_id, language, period, badges) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
        {studyId, language, listing.period, linesOfBadges(listing)});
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
