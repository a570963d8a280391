#pragma once

// The medication is free text. An item of it that has a time of day, such as "Doxazosin 4 mg at 12:30", is a dose.

#include "core/study/time.h"

#include <QStringList>

namespace mesor::wording {

struct Dose {
    Seconds timeOfDay;
    QString item; ///< As it was typed.
    QString drug; ///< The item without its times.
};

/// The medication's items, which are parted by line breaks, semicolons, or commas before a word.
QStringList medicationItems(const std::string& medication);
/// A dose for each time of each item.
std::vector<Dose> dosesIn(const std::string& medication);

} // namespace mesor::wording
