#include "app/usecases/upgrading.h"

#include "app/usecases/results.h"
#include "core/formats/study_file.h"
#include "core/wording/local_formats.h"
#include "db/listings.h"
#include "db/upgrades.h"

#include <span>

namespace mesor::app {
namespace {

constexpr std::size_t studiesInATransaction = 200;

// Reads a kept file again. The answers that a person gave on import were not kept, so a file that cannot be read
// without them gives an empty result.
StudyFile readAgain(const db::Source& source) {
    // An archive holds no warnings, and reading it would replay all its signals.
    if (isArchive(source.content)) return {};
    try {
        return readStudyFile(source.content, source.name, {.separateWearings = false});
    } catch (const Refusal&) {
        return {};
    }
}

Origin recoveredOrigin(const db::StudyToUpgrade& entry, const Study& study, const StudyFile& file) {
    Origin origin;
    const auto same = [&](const Study& each) { return each.name == study.name && each.readings == study.readings; };
    if (const auto found = std::ranges::find_if(file.studies, same); found != file.studies.end())
        origin = withPatientNamedInFile(found->origin, file.patientOf(found - file.studies.begin()));
    origin.clockDrift = entry.clockDrift;
    if (std::ranges::any_of(study.readings, [](const Reading& each) { return isPlaceholderDate(each.time.wall); }))
        origin.readOn = std::chrono::floor<std::chrono::days>(WallTime{entry.stored.time_since_epoch()});
    return origin;
}

class Upgrader {
public:
    explicit Upgrader(db::Database& records) : m_records(records) {}

    void upgrade(std::span<const db::StudyToUpgrade> entries) {
        db::Transaction transaction(m_records);
        for (const db::StudyToUpgrade& entry : entries) {
            if (!db::takeStudyToUpgrade(m_records, entry.id)) continue;
            readFileOf(entry.id);
            const db::StoredStudy stored = db::loadStudy(m_records, entry.id);
            const Origin origin = recoveredOrigin(entry, stored.study, m_file);
            if (origin != Origin()) db::setOrigin(m_records, entry.id, origin);
            refreshResult(m_records, entry.id);
        }
        transaction.commit();
    }

    // No verdict rests on the site or on central figures, so a signed study stays signed.
    void placeIndices(std::span<const db::Id> ids) {
        db::Transaction transaction(m_records);
        for (const db::Id id : ids) {
            db::takeStudyWithAnIndex(m_records, id);
            Study study = db::loadStudy(m_records, id).study;
            if (hasSignals(study) || isArchive(db::loadSource(m_records, id).content)) continue;
            readFileOf(id);
            const auto holdsIt = [&](const Study& each) {
                return std::ranges::count(each.readings, study.readings.front()) > 0;
            };
            const auto found = std::ranges::find_if(m_file.studies, holdsIt);
            study.origin.augmentationSite =
                found == m_file.studies.end() ? AugmentationSite::Unknown : found->origin.augmentationSite;
            if (found != m_file.studies.end()) study.origin.central = found->origin.central;
            db::setOrigin(m_records, id, study.origin);
            refreshResult(m_records, id);
        }
        transaction.commit();
    }

private:
    void readFileOf(db::Id study) {
        if (const db::Id source = db::sourceOf(m_records, study); std::exchange(m_sourceId, source) != source)
            m_file = readAgain(db::loadSource(m_records, study));
    }

    db::Database& m_records;
    std::optional<db::Id> m_sourceId;
    StudyFile m_file;
};

// Hands the entries to `work` a batch at a time. If a batch is refused, its entries are tried one by one: a damaged
// study must hold back neither the others nor the opening of the records. The damage is reported when someone opens it.
template <class Entry, class Work>
void inBatches(const std::vector<Entry>& all, const Work& work) {
    const auto succeeds = [&](std::span<const Entry> entries) {
        try {
            work(entries);
            return true;
        } catch (const Refusal&) {
            return false;
        }
    };
    for (std::size_t first = 0; first < all.size(); first += studiesInATransaction) {
        const auto batch = std::span(all).subspan(first, std::min(studiesInATransaction, all.size() - first));
        if (succeeds(batch)) continue;
        for (std::size_t i = 0; i < batch.size(); ++i)
            succeeds(batch.subspan(i, 1));
    }
}

} // namespace

void upgradeStudies(db::Database& records) {
    if (!db::hasStudiesToUpgrade(records)) return;
    Upgrader upgrader(records);
    inBatches(db::studiesToUpgrade(records), [&](auto entries) { upgrader.upgrade(entries); });
    inBatches(db::studiesWithAnIndexToPlace(records), [&](auto ids) { upgrader.placeIndices(ids); });
    inBatches(db::studiesToList(records), [&](auto ids) {
        const wording::PlainFormats plain;
        db::Transaction transaction(records);
        for (const db::Id id : ids) {
            storeListing(records, loadCase(records, id));
            db::takeStudyToList(records, id);
        }
        transaction.commit();
    });
}

} // namespace mesor::app
