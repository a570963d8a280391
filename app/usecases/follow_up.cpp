#include "app/usecases/follow_up.h"

#include "app/usecases/reviewing.h"

namespace mesor::app {

std::vector<Case> followUp(Desk& desk, db::Id patient, const std::vector<db::Id>& chosen) {
    std::vector<Case> studies;
    for (const WorklistEntry& entry : listStudies(desk, {.patientId = patient}))
        if (entry.outcome != Outcome::HomeReadings && studies.size() < mostCompared &&
            (chosen.empty() || std::ranges::count(chosen, *entry.studyId) > 0))
            studies.insert(studies.begin(), openStudy(desk, *entry.studyId).subject);
    return studies;
}

std::optional<Case> lastVisit(Desk& desk, db::Id patient, db::Id study, const Analysis& analysis) {
    if (!analysis.dateKnown()) return std::nullopt;
    std::optional<db::Id> chosen;
    for (const WorklistEntry& entry : listStudies(desk, {.patientId = patient})) {
        if (entry.studyId == study || entry.start->wall + oneDay > analysis.start.wall ||
            isPlaceholderDate(entry.start->wall) || !entry.listing.systolic ||
            std::ranges::count(entry.cautions, "identity-differs") > 0 ||
            (entry.outcome == Outcome::HomeReadings) != analysis.home)
            continue;
        // A study that failed serves only if there is no other.
        const bool failed = entry.outcome == Outcome::Inconclusive;
        if (!chosen || !failed) chosen = entry.studyId;
        if (!failed) break;
    }
    return chosen ? std::optional(reloadStudy(desk, *chosen).subject) : std::nullopt;
}

} // namespace mesor::app
