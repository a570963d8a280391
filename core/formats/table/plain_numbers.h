#pragma once

#include <functional>
#include <span>
#include <string_view>

namespace mesor::table {

/// A short cut for rows that a program wrote: nothing but short decimal numbers, `columns` of them between commas on
/// every line. It gives exactly what Table and parseNumber would, several times faster. At anything else it returns
/// false, and the caller starts again with Table, which also words any error.
bool readPlainNumbers(std::string_view rows, std::size_t columns,
                      const std::function<void(std::span<const double>)>& take);

} // namespace mesor::table
