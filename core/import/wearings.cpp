#include "core/import/wearings.h"

#include "core/study/scope.h"

#include <QCoreApplication>

namespace mesor {
namespace {

struct Wearings {
    Q_DECLARE_TR_FUNCTIONS(Wearings)
};

// Each wearing gets its own part of the readings and exclusions, under the recording's name and a number.
void addWearings(StudyFile& to, const StudyFile& from, std::size_t position, const std::vector<Positions>& wearings) {
    const Study& whole = from.studies[position];
    const QString warning =
        Wearings::tr(
            "The recording holds %1 separate wearings, which were made studies of their own. Check that each is this patient's.")
            .arg(wearings.size());
    if (!to.warnings.contains(warning)) to.warnings << warning;
    for (std::size_t i = 0; i < wearings.size(); ++i) {
        const auto first = static_cast<int>(wearings[i].from), end = static_cast<int>(wearings[i].to);
        Study& part = to.studies.emplace_back(Study{whole.name + " (" + std::to_string(i + 1) + ')',
                                                    {whole.readings.begin() + first, whole.readings.begin() + end},
                                                    whole.sleepTimes,
                                                    whole.repeats,
                                                    whole.simulated,
                                                    whole.origin});
        part.origin.amongOtherWearings = true;
        const WallSpan span{part.readings.front().time.wall, part.readings.back().time.wall + Seconds{1}};
        std::erase_if(part.origin.central, [&](const auto& each) { return !span.contains(each.first); });
        if (!from.heightsCm.empty()) to.heightsCm.push_back(from.heightsCm[position]);
        if (!from.patients.empty()) to.patients.push_back(from.patientOf(position));
        if (from.exclusions.empty()) continue;
        std::map<int, std::string>& exclusions = to.exclusions.emplace_back();
        for (const auto& [number, reason] : from.exclusions[position])
            if (number > first && number <= end) exclusions[number - first] = reason;
    }
}

} // namespace

StudyFile withWearingsApart(StudyFile file) {
    if (std::ranges::none_of(file.studies, [](const Study& study) { return separateWearings(study).size() > 1; }))
        return file;
    StudyFile result{.warnings = file.warnings,
                     .remarks = file.remarks,
                     .questions = file.questions,
                     .hasUnreadSheets = file.hasUnreadSheets};
    result.studies.reserve(file.studies.size());
    for (std::size_t i = 0; i < file.studies.size(); ++i) {
        if (const std::vector<Positions> wearings = separateWearings(file.studies[i]); wearings.size() > 1) {
            addWearings(result, file, i, wearings);
            continue;
        }
        result.studies.push_back(std::move(file.studies[i]));
        if (!file.patients.empty()) result.patients.push_back(file.patientOf(i));
        if (!file.heightsCm.empty()) result.heightsCm.push_back(file.heightsCm[i]);
        if (!file.exclusions.empty()) result.exclusions.push_back(std::move(file.exclusions[i]));
    }
    return result;
}

} // namespace mesor
