#pragma once

#include "ui/report/pages.h"

#include <variant>

class QPrinter;

namespace mesor::ui {

/// A document to print: either pages that were just laid out, or a stored PDF.
using Printable = std::variant<Pages, QByteArray>;

/// Prints the documents one after another, as one job. Refuses when the printer cannot be opened.
void print(const std::vector<Printable>& documents, QPrinter& printer);

} // namespace mesor::ui
