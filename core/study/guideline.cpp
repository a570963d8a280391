#include "core/study/guideline.h"

#include <algorithm>

namespace mesor {
namespace {

struct GuidelineEntry {
    Guideline guideline;
    FurtherRules further;
};

const std::vector<GuidelineEntry>& guidelineTable() {
    // Limits are over 24 hours, awake and asleep. docs/reference/interpretation.md gives the sources.
    static const std::vector<GuidelineEntry> table{
        {{.id = "esc",
          .name = "ESC 2024",
          .hypertension = {{130, 80}, {135, 85}, {120, 70}},
          .elevated = Limits{{115, 65}, {120, 70}, {110, 60}},
          .office = Pressure{140, 90}}},
        {{.id = "acc-aha",
          .name = "ACC/AHA 2017",
          .hypertension = {{125, 75}, {130, 80}, {110, 65}},
          .office = Pressure{130, 80}}},
        {{.id = "esh",
          .name = "ESH 2023",
          .hypertension = {{130, 80}, {135, 85}, {120, 70}},
          .office = Pressure{140, 90}}},
        {{.id = "nice",
          .name = "NICE NG136",
          .hypertension = {.awake = {135, 85}},
          .office = Pressure{140, 90},
          .awakeOnly = true},
         {.treatedFrom80 = OldAgeTarget{.awake = {145, 85}, .office = {150, 90}},
          .stage2 = Stage2{.setBy = "NICE", .awake = {150, 95}},
          .awakeLimitHoldsAtHome = true}},
    };
    return table;
}

} // namespace

const std::vector<Guideline>& publishedGuidelines() {
    static const std::vector<Guideline> guidelines = [] {
        std::vector<Guideline> all;
        for (const GuidelineEntry& entry : guidelineTable())
            all.push_back(entry.guideline);
        return all;
    }();
    return guidelines;
}

FurtherRules furtherRulesOf(const Guideline& guideline) {
    const auto entry =
        std::ranges::find(guidelineTable(), guideline.id, [](const GuidelineEntry& each) { return each.guideline.id; });
    return entry == guidelineTable().end() ? FurtherRules() : entry->further;
}

} // namespace mesor
