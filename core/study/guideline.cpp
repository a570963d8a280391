#include "core/study/guideline.h"

namespace mesor {

const std::vector<Guideline>& publishedGuidelines() {
    static const std::vector<Guideline> guidelines{
        {.id = "esc",
         .name = "ESC 2024",
         .hypertension = {{130, 80}, {135, 85}, {120, 70}},
         .elevated = Limits{{115, 65}, {120, 70}, {110, 60}},
         .office = Pressure{140, 90}},
        {.id = "acc-aha",
         .name = "ACC/AHA 2017",
         .hypertension = {{125, 75}, {130, 80}, {110, 65}},
         .office = Pressure{130, 80}},
        {.id = "esh",
         .name = "ESH 2023",
         .hypertension = {{130, 80}, {135, 85}, {120, 70}},
         .office = Pressure{140, 90}},
        {.id = niceId,
         .name = "NICE NG136",
         .hypertension = {.awake = {135, 85}},
         .office = Pressure{140, 90},
         .awakeOnly = true},
    };
    return guidelines;
}

} // namespace mesor
