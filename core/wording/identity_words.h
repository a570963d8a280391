#pragma once

#include "core/clinic/identity.h"
#include "core/clinic/worklist.h"
#include "core/wording/text_table.h"

namespace mesor::wording {

/// Two descriptions side by side, with a mark on each detail in which they differ.
TextTable sideBySide(const QString& oneTitle, const Patient& one, const QString& otherTitle, const Patient& other);
QStringList namesOfDetails(const std::vector<Detail>& details);

/// "No studies", or how many there are and when the latest was.
QString studiesOf(const PatientEntry& entry);
/// For beside that table. Empty without a year.
QString onlyYearOfBirth(std::optional<int> year);

} // namespace mesor::wording
