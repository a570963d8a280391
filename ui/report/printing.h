#pragma once

#include <QByteArray>
#include <QPageRanges>

#include <vector>

class QPrinter;

namespace mesor::ui {

/// One PDF of several, in their order, without drawing anything anew. A single PDF that keeps all its pages comes back
/// byte for byte. Empty ranges mean every page.
QByteArray joinPdfs(const std::vector<QByteArray>& pdfs, const QPageRanges& pages = {});

/// Hands the PDF itself to CUPS, with the choices made in the print dialog. Painting it anew would turn its letters
/// into outlines, and the job into megabytes. Refuses when the job is not accepted.
void print(const QByteArray& pdf, const QPrinter& printer);

} // namespace mesor::ui
