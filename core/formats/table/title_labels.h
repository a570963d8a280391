#pragma once

#include "core/formats/rows/rows.h"

#include <array>
#include <optional>
#include <string>

namespace mesor::table {

enum Detail : std::size_t { Code, Name, FamilyName, GivenName, BirthDate, SexDetail, AgeDetail, HeightDetail };

/// A patient's details as they are written, by Detail.
using Details = std::array<std::string, 8>;

/// The ReadingRole of the column that holds a detail.
std::size_t roleOfDetail(std::size_t detail);

/// What labels say of the patient, where a value follows its label or stands under it. Empty if they contradict each
/// other.
std::optional<Details> detailsInLabels(const std::vector<Row>& rows);

/// What to add to an age that stands under this heading.
const char* unitOfAge(std::string_view heading);

} // namespace mesor::table
