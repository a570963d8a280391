#pragma once

#include "ui/report/pages.h"

#include <variant>

class QPrinter;

namespace mesor::ui {

/// Pages that are set now, or a PDF that was kept.
using Printable = std::variant<Pages, QByteArray>;

/// One after another, as one job. Refuses when the printer cannot be opened.
void print(const std::vector<Printable>& documents, QPrinter& printer);

} // namespace mesor::ui
