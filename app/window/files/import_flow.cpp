#include "app/window/files/import_flow.h"

#include "app/usecases/inbox.h"
#include "app/usecases/patients.h"
#include "app/usecases/reviewing.h"
#include "app/window/common/background.h"
#include "app/window/common/choosing.h"
#include "app/window/common/guarded.h"
#include "core/formats/files.h"
#include "core/import/study_readers.h"
#include "core/wording/labels.h"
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
    Flow(Desk& desk, QWidget& window, db::Source source, std::optional<db::Id> inInbox = {})
        : m_desk(desk), m_window(window), m_source(std::move(source)), m_inInbox(inInbox) {
        inBackground(m_window, readingLabel(),
                     [&](const Progress&) { m_preview = previewTable(m_source.content, m_options); });
        if (m_preview) m_options.columns = rememberedColumns(desk, m_preview->headings);
    }

    std::vector<Imported> run(const QString& suggestedCode) {
        while (const std::optional<IncomingFile> file = read()) {
            ui::ImportDialog dialog(&m_window, m_source.name, file->content, suggestedCode, directoryOf(m_desk));
            if (!file->content.review && !hasSignals(file->content.studies.front())) dialog.showColumns(m_preview);
            const int answer = dialog.exec();
            if (answer == ui::ImportDialog::ChangeColumns)
                askHowToRead({});
            else if (answer != QDialog::Accepted)
                break;
            else if (confirmOwners(*file, dialog.patientCodes()))
                return store(*file, dialog.patientCodes(), dialog.chosenPatient());
        }
        return {};
    }

private:
    [[nodiscard]] QString readingLabel() const { return Import::tr("Reading %1…").arg(m_source.name); }

    std::vector<Imported> store(const IncomingFile& file, const QStringList& codes,
                                const std::optional<PatientEntry>& chosen) {
        return onOwnConnection(m_window, m_desk, Import::tr("Storing %1…").arg(m_source.name), [&](Desk& own) {
            db::Transaction transaction(own.records());
            if (m_userChoseColumns && m_preview) rememberColumns(own, m_preview->headings, m_options.columns);
            if (chosen && chosen->patientId == 0 && codes.contains(qs(chosen->patient.code))) storeChosen(own, *chosen);
            std::vector<Imported> imported =
                m_inInbox ? fileFromInbox(own, *m_inInbox, file, codes) : importStudies(own, file, codes);
            transaction.commit();
            return imported;
        });
    }

    bool askHowToRead(const QString& problem) {
        ui::ColumnsDialog dialog(&m_window, m_preview, m_options, problem);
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

    bool askHalfOfDay(const Ambiguity& ambiguity) {
        const int answer = ui::ask(&m_window, Import::tr("When was the first reading taken?"), ambiguity.what(),
                                   {Import::tr("Before noon"), Import::tr("From noon on")});
        if (answer >= 0) m_options.startsAfterNoon = answer == 1;
        return answer >= 0;
    }

    bool settle(const Ambiguity& ambiguity) {
        switch (ambiguity.about()) {
        case Ambiguity::About::DateOrder: return askDateOrder(ambiguity);
        case Ambiguity::About::HalfOfDay: return askHalfOfDay(ambiguity);
        case Ambiguity::About::Columns: break;
        }
        return askHowToRead(ambiguity.what());
    }

    // Reads the file, asking the user about whatever is ambiguous. Returns nothing if the user gives up.
    std::optional<IncomingFile> read() {
        for (;;) {
            try {
                IncomingFile file{m_source};
                inBackground(m_window, readingLabel(), [&](const Progress& progress) {
                    if (m_userChoseColumns || !m_options.columns.empty())
                        m_preview = previewTable(m_source.content, m_options);
                    file.content = readStudyFile(m_source.content, m_source.name, m_options, progress);
                });
                // A question about a column is asked once. One that is left unanswered stays with the study as a
                // caution.
                const auto open = std::ranges::find_if(file.content.questions, [&](const Ambiguity& each) {
                    return each.about() != Ambiguity::About::Columns || !m_userChoseColumns;
                });
                if (open == file.content.questions.end()) return file;
                if (!settle(*open)) return std::nullopt;
            } catch (const Ambiguity& ambiguity) {
                if (!settle(ambiguity)) return std::nullopt;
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
        const QStringList owners =
            onOwnConnection(m_window, m_desk, readingLabel(), [&](Desk& own) { return otherOwners(own, file, codes); });
        return owners.isEmpty() || ui::ask(&m_window,
                                           Import::tr("These readings are already filed under another patient: %1.")
                                               .arg(owners.mid(0, 5).join(", ")),
                                           Import::tr("One of the two codes is probably a mistake."),
                                           {Import::tr("Import them again")}) == 0;
    }

    Desk& m_desk;
    QWidget& m_window;
    db::Source m_source;
    std::optional<db::Id> m_inInbox;
    ReadOptions m_options;
    std::optional<TablePreview> m_preview;
    bool m_userChoseColumns = false;
};

void offerNewComments(Desk& desk, QWidget& window, const Imported& imported) {
    constexpr std::size_t mostShown = 12;
    wording::TextTable table{.textColumns = {0, 1}};
    for (const Comment& comment : imported.newComments)
        if (table.rows.size() < mostShown)
            table.rows.push_back({comment.time ? wording::dateTime(*comment.time) : wording::absent(),
                                  wording::commentText(comment).left(200)});
    QString detail =
        Import::tr("The readings are already stored for %1.").arg(wording::patientTitle(imported.patient.patient));
    if (reloadStudy(desk, imported.studyId).signing.isSigned)
        detail += ' ' + Import::tr("The report is signed. Adding them sends it back to review, for an amendment.");
    if (ui::askAbout(
            &window,
            Import::tr("The file has comments that the stored study lacks: %1.").arg(imported.newComments.size()),
            table, detail, {Import::tr("Add the comments")}, Import::tr("Leave them out")) == 0)
        addComments(desk, imported.studyId, imported.newComments, Import::tr("Add a file's new comments"));
}

std::vector<Imported> importGuarded(Desk& desk, QWidget& window, const QString& name,
                                    const std::function<std::vector<Imported>()>& flow) {
    std::vector<Imported> imported;
    guarded(window, Import::tr("%1 was not imported. Nothing in the records has changed.").arg(name),
            [&] { imported = flow(); });
    for (const Imported& each : imported)
        if (!each.newComments.empty())
            guarded(window, Import::tr("The comments were not added."), [&] { offerNewComments(desk, window, each); });
    return imported;
}

} // namespace

std::vector<Imported> importInteractively(Desk& desk, QWidget& window, const QString& path,
                                          const QString& suggestedCode) {
    db::Source source{QFileInfo(path).fileName()};
    return importGuarded(desk, window, source.name, [&] {
        inBackground(window, Import::tr("Reading %1…").arg(source.name),
                     [&](const Progress& progress) { source.content = readFileOfStudies(path, progress); });
        return Flow(desk, window, source).run(suggestedCode);
    });
}

std::vector<Imported> fileInteractively(Desk& desk, QWidget& window, const WaitingFile& file) {
    return importGuarded(desk, window, qs(file.name),
                         [&] { return Flow(desk, window, openWaitingFile(desk, file.id), file.id).run({}); });
}

QString summaryOf(const std::vector<Imported>& all) {
    const auto known = std::ranges::count(all, true, &Imported::alreadyStored),
               doubted = std::ranges::count(all, true, &Imported::identityDiffers);
    if (all.size() > 1) {
        const QString counts =
            Import::tr("Studies stored: %1. Already in the records: %2.").arg(std::ssize(all) - known).arg(known);
        return doubted == 0
                   ? counts
                   : counts + ' ' + Import::tr("Whose file gives other details than the patient's: %1.").arg(doubted);
    }
    if (all.front().readingsAdded > 0)
        return Import::tr("The home diary is extended. Readings added: %1.").arg(all.front().readingsAdded);
    return known > 0 ? Import::tr("These readings were already in the records, and have not been stored again.")
                     : Import::tr("The study is stored.");
}

} // namespace mesor::app
