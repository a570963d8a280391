#pragma once

#include "app/usecases/export_formats.h"
#include "core/progress.h"
#include "db/worklist.h"

namespace mesor::app {

/// The file appears whole or not at all. A GDT result comes with its report, as a PDF beside it.
void exportStudy(Desk& desk, db::Id id, const QString& formatId, const QString& path,
                 const ExportOptions& options = {});

/// A warning if the export would hold a newly made page with letters that no font has; otherwise empty.
QString fontWarningForExport(Desk& desk, db::Id id, const QString& formatId, const ExportOptions& options = {});

/// Writes a row for each study that the filter finds, and returns how many.
int exportCohort(Desk& desk, const db::WorklistFilter& filter, const QString& path, bool anonymous,
                 const Progress& progress = {});

/// Refuses to write over `kept`, such as the records or the file that was read.
void refuseToOverwrite(const QString& path, const QString& kept);

/// "CODE-2024-03-04", with whatever a file name cannot hold replaced.
QString suggestedFileName(const QString& patientCode, WallTime start);

} // namespace mesor::app
