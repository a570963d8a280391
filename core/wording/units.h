#pragma once

namespace mesor::wording {

struct Unit {
    const char* text;
    const char* ucum; ///< Its code in the Unified Code for Units of Measure, which FHIR uses.
};
inline constexpr Unit mmHg{"mmHg", "mm[Hg]"};
inline constexpr Unit perMinute{"/min", "/min"};
inline constexpr Unit perCent{"%", "%"};
inline constexpr Unit mmHgHours{"mmHg·h", "mm[Hg].h"};
inline constexpr Unit metresPerSecond{"m/s", "m/s"};
inline constexpr Unit ratio{"1", "1"};

} // namespace mesor::wording
