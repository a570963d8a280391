#include "app/window/files/import_flow.h"

#include "app/usecases/patients.h"
#include "app/window/common/background.h"
#include "app/window/common/guarded.h"
#include "core/formats/files.h"
#include "ui/dialogs/columns_dialog.h"
#include "ui/dialogs/import_dialog.h"
#include "ui/widgets/plain.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace mesor::app {
namespace {

struct Import {
    Q_DECLARE_TR_FUNCTIONS(Import)
};

class Flow {
public:
    Flow(Desk& desk, QWidget& window, const QString& path)
        : m_desk(desk), m_window(window), m_source{QFileInfo(path).fileName(), readFile(path)} {
        if (const auto table = preview()) m_options.columns = rememberedColumns(desk, table->headings);
    }

    std::vector<Imported> run(const QString& suggestedCode) {
        while (const std::optional<IncomingFile> file = read()) {
            ui::ImportDialog dialog(&m_window, m_source.name, file->content, suggestedCode, patientLookup(m_desk));
            if (!file->content.review && !hasSignals(file->content.studies.front())) dialog.showColumns(preview());
            const int answer = dialog.exec();
            if (answer == ui::ImportDialog::ChangeColumns) {
                askHowToRead({});
            } else if (answer != QDialog::Accepted) {
                break;
            } else if (confirmOwners(*file, dialog.patientCodes())) {
                if (m_userChoseColumns && preview()) rememberColumns(m_desk, preview()->headings, m_options.columns);
                return importStudies(m_desk, *file, dialog.patientCodes());
            }
        }
        return {};
    }

private:
    [[nodiscard]] std::optional<TablePreview> preview() const { return previewTable(m_source.content, m_options); }

    bool askHowToRead(const QString& problem) {
        ui::ColumnsDialog dialog(&m_window, preview(), m_options, problem);
        if (dialog.exec() != QDialog::Accepted) return false;
        m_options = dialog.options();
        m_userChoseColumns = true;
        return true;
    }

    bool askDateOrder(const Ambiguity& ambiguity) {
        const int answer = ui::ask(&m_window, Import::tr("Which comes first in this file's dates?"), ambiguity.what(),
                                   {Import::tr("The day"), Import::tr("The month")});
        if (answer >= 0) m_options.dateOrder = static_cast<DateOrder>(answer);
        return answer >= 0;
    }

    // Reads the file, asking the user about whatever is ambiguous. Returns nothing if the user gives up.
    std::optional<IncomingFile> read() {
        for (;;) {
            try {
                IncomingFile file{m_source};
                inBackground(m_window, Import::tr("Reading %1…").arg(m_source.name), [&](const Progress& progress) {
                    file.content = readStudyFile(m_source.content, m_source.name, m_options, progress);
                });
                return file;
            } catch (const Ambiguity& ambiguity) {
                if (!(ambiguity.about() == Ambiguity::About::DateOrder ? askDateOrder(ambiguity)
                                                                       : askHowToRead(ambiguity.what())))
                    return std::nullopt;
            } catch (const Cancelled&) {
                return std::nullopt;
            } catch (const Refusal& refusal) {
                // The columns that were chosen or remembered may be the cause. The user may choose again, or a wrong
                // choice would keep the file out for good.
                if (m_options.columns.empty()) throw;
                if (!askHowToRead(refusal.what())) return std::nullopt;
            }
        }
    }

    bool confirmOwners(const IncomingFile& file, const QStringList& codes) {
        const QStringList owners = otherOwners(m_desk, file, codes);
        return owners.isEmpty() || ui::ask(&m_window,
                                           Import::tr("These readings are already filed under another patient: %1.")
                                               .arg(owners.mid(0, 5).join(", ")),
                                           Import::tr("One of the two codes is probably a mistake."),
                                           {Import::tr("Import them again")}) == 0;
    }

    Desk& m_desk;
    QWidget& m_window;
    db::Source m_source;
    ReadOptions m_options;
    bool m_userChoseColumns = false;
};

} // namespace

std::vector<Imported> importInteractively(Desk& desk, QWidget& window, const QString& path,
                                          const QString& suggestedCode) {
    std::vector<Imported> imported;
    guarded(window,
            Import::tr("%1 was not imported. Nothing in the records has changed.").arg(QFileInfo(path).fileName()),
            [&] { imported = Flow(desk, window, path).run(suggestedCode); });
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
