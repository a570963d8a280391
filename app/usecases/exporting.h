#pragma once

#include "app/usecases/desk.h"
#include "ui/report/pages.h"

namespace mesor::app {

enum class ExportFormat { Pdf, Archive };

ui::Pages reportPages(Desk& desk, db::Id id, const QPageSize& paper);
void exportStudy(Desk& desk, db::Id id, ExportFormat format, const QString& path);

/// Refuses to write over `kept`, such as the records or the file that was read.
void refuseToOverwrite(const QString& path, const QString& kept);

/// "CODE-2024-03-04", with whatever a file name cannot hold replaced.
QString suggestedFileName(const QString& patientCode, WallTime start);

} // namespace mesor::app
