#include "app/usecases/home_diaries.h"

#include "app/usecases/results.h"
#include "db/edits.h"
#include "db/signatures.h"
#include "db/upgrades.h"

#include <QCoreApplication>

namespace mesor::app {
namespace {

Review renumbered(Review review, const ExtendedDiary& extended, const Review& ofExport) {
    const auto exists = [](int number, const std::vector<int>& numbers) {
        return number >= 1 && number <= std::ssize(numbers);
    };
    std::map<int, std::string> exclusions;
    // A reading that was stored before keeps whatever was decided about it here.
    for (const auto& [number, reason] : ofExport.exclusions)
        if (exists(number, extended.exportNumbers) &&
            !std::ranges::binary_search(extended.storedNumbers, extended.exportNumbers[number - 1]))
            exclusions[extended.exportNumbers[number - 1]] = reason;
    for (const auto& [number, reason] : review.exclusions)
        if (exists(number, extended.storedNumbers)) exclusions[extended.storedNumbers[number - 1]] = reason;
    review.exclusions = exclusions;
    for (const int number : std::exchange(review.takenIn, {}))
        if (exists(number, extended.storedNumbers)) review.takenIn.insert(extended.storedNumbers[number - 1]);
    // A span that ended with the earlier readings would hide the new ones.
    if (extended.storedNumbers.back() < std::ssize(extended.study.readings) && review.settings.span.to)
        review.settings.span = {};
    return review;
}

} // namespace

std::optional<Overlap> overlapWithDiary(db::Database& records, db::Id patient, const Study& exported) {
    if (hasSignals(exported) || exported.origin.lateSignals != LateSignals::None) return std::nullopt;
    const WallSpan span{exported.readings.front().time.wall - oneMinute,
                        exported.readings.back().time.wall + oneMinute};
    for (const db::Id id : db::homeDiariesDuring(records, patient, span))
        if (auto extended = extendDiary(db::loadStudy(records, id).study, exported);
            extended && !isArchive(db::loadSource(records, id).content))
            return Overlap{id, std::move(*extended)};
    return std::nullopt;
}

db::Id extendStoredDiary(Desk& desk, const Overlap& overlap, const Review& ofExport, const db::Source& source) {
    db::Database& records = desk.records();
    const db::StoredReview stored = db::loadReview(records, overlap.diary);
    const db::Id patient = db::loadStudy(records, overlap.diary).patientId;
    Review review = renumbered(stored.review, overlap.extended, ofExport);
    const QString action = QCoreApplication::translate("Importing", "Add a later export's readings");
    db::Id id = overlap.diary;
    if (db::signedReports(records, id).empty()) {
        partFromSharedFile(records, id);
        db::keepAsEarlierFile(records, id);
        db::replaceSource(records, id, source);
        db::extendReadings(records, id, overlap.extended.study);
        db::setOrigin(records, id, overlap.extended.study.origin);
        addRevision(desk, id, stored.revision, review, action);
    } else {
        review.conclusion.reset();
        review.verdict.reset();
        id = db::addStudy(records, patient, db::storeSource(records, source.content), source.name,
                          overlap.extended.study, desk.now());
        db::addFirstReview(records, id, review, {desk.now(), desk.actor(), action});
        refreshResult(records, id);
    }
    desk.audit("imported", {patient, id}, QString("readings added to a home diary: %1").arg(overlap.extended.added));
    return id;
}

} // namespace mesor::app
