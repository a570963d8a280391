#include "app/window/import_flow.h"

#include "app/usecases/patients.h"
#include "app/window/background.h"
#include "app/window/guarded.h"
#include "ui/dialogs/import_dialog.h"
#include "ui/widgets/plain.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace mesor::app {
namespace {

struct Import {
    Q_DECLARE_TR_FUNCTIONS(Import)
};

IncomingFile read(QWidget& window, const QString& path, const ReadOptions& options = {}) {
    IncomingFile file;
    inBackground(window, Import::tr("Reading %1…").arg(QFileInfo(path).fileName()),
                 [&](const Progress& progress) { file = readIncoming(path, options, progress); });
    return file;
}

std::optional<IncomingFile> readAsking(QWidget& window, const QString& path) {
    try {
        return read(window, path);
    } catch (const Ambiguity& ambiguity) {
        const int answer = ui::ask(&window, Import::tr("Which comes first in this file's dates?"), ambiguity.what(),
                                   {Import::tr("The day"), Import::tr("The month")});
        if (answer < 0) return std::nullopt;
        return read(window, path, {.dateOrder = answer == 0 ? DateOrder::DayMonth : DateOrder::MonthDay});
    }
}

} // namespace

std::vector<Imported> importInteractively(Desk& desk, QWidget& window, const QString& path,
                                          const QString& suggestedCode) {
    std::vector<Imported> imported;
    guarded(
        window, Import::tr("%1 was not imported. Nothing in the records has changed.").arg(QFileInfo(path).fileName()),
        [&] {
            const std::optional<IncomingFile> file = readAsking(window, path);
            if (!file) return;
            ui::ImportDialog dialog(&window, file->source.name, file->content, suggestedCode, patientLookup(desk));
            if (dialog.exec() != QDialog::Accepted) return;
            const QStringList owners = otherOwners(desk, *file, dialog.patientCodes());
            if (!owners.isEmpty() && ui::ask(&window,
                                             Import::tr("These readings are already filed under another patient: %1.")
                                                 .arg(owners.mid(0, 5).join(", ")),
                                             Import::tr("One of the two codes is probably a mistake."),
                                             {Import::tr("Import them again")}) < 0)
                return;
            imported = importStudies(desk, *file, dialog.patientCodes());
        });
    return imported;
}

std::function<std::optional<Patient>(const QString&)> patientLookup(Desk& desk) {
    return [&desk](const QString& code) -> std::optional<Patient> {
        try {
            if (const auto stored = patientByCode(desk, code)) return stored->patient;
        } catch (const Refusal&) {
            // Only a hint is lost here; the action that follows reports the cause.
        }
        return std::nullopt;
    };
}

} // namespace mesor::app
