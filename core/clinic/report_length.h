#pragma once

#include <array>

namespace mesor {

/// Page 1 is the same in all three. Standard adds the statistics and the methods, and Full every table and reading.
enum class ReportLength { OnePage, Standard, Full };
inline constexpr std::array reportLengths{ReportLength::OnePage, ReportLength::Standard, ReportLength::Full};

} // namespace mesor
