#pragma once

// The folder app/window/study holds the controllers of the screens that show patients and their studies.
// StudyController owns the open study. A screen sends it an edited Review; it works out the new Case, shows that on the
// review and patient screens, and stores the edit.
//
// The patient, replay and follow-up screens each have a controller of their own. study_flows.h has the dialogs for
// signing the open study and for its history, identity_flows.h those that settle whose it is, and settings_flows.h
// those for its analysis and the clinic's settings.

#include "app/usecases/reviewing.h"
#include "ui/screens/case_editor.h"

#include <QUndoStack>

namespace mesor::ui {
class MainWindow;
}

namespace mesor::app {

/// The study that is open: it shows each edit at once, stores it, and can undo it.
class StudyController : public QObject {
    Q_OBJECT
public:
    StudyController(Desk& desk, ui::MainWindow& window);
    ~StudyController() override;

    /// False if it was refused, or if the user chose to stay with changes that could not be stored.
    bool open(db::Id id);
    bool close();
    [[nodiscard]] std::optional<db::Id> id() const { return m_case ? std::optional(m_id) : std::nullopt; }
    [[nodiscard]] db::Id patientId() const { return m_patientId; }
    [[nodiscard]] const ui::CasePointer& subject() const { return m_case; }

    void edit(const Review& review, const QString& action);
    /// Reads the study again, after something else has changed it or its patient in the records.
    void reload();
    /// Closes the study and drops any unsaved edits, because they belong to someone who is no longer signed in.
    void forget();
    /// Stores what was typed without asking anything, since nobody is there to answer. What cannot be stored is kept.
    void storeEditsWithoutAsking();
    void updateUndoActions(bool usable);
    [[nodiscard]] const SigningState& signing() const { return m_signing; }
    [[nodiscard]] OpenedStudy opened() const { return {m_id, m_patientId, m_revision, *m_case, m_healthy, m_signing}; }
    /// Whether storeEditsWithoutAsking() is under way.
    [[nodiscard]] bool unattended() const { return m_unattended; }
    [[nodiscard]] bool markedHealthy() const { return m_healthy; }
    /// Stores whatever is typed or still unsaved. False if something remains unsaved.
    bool storePendingEdits();

signals:
    void stored();
    void closed();
    /// The study is no longer in the records, and has been closed.
    void gone();

private:
    class Change;
    void apply(const Review& review, const QString& action);
    void show(const Review& review);
    void publish(const ui::CasePointer& subject);
    void showStoredStudy(OpenedStudy opened);
    bool mayChange(const Review& review);
    bool amendmentAgreed();
    bool store();
    bool resolveConflict();
    void offerToDrop();

    Desk& m_desk;
    ui::MainWindow& m_window;
    QUndoStack m_undo;
    ui::CasePointer m_case;
    db::Id m_id = 0;
    db::Id m_patientId = 0;
    int m_revision = 0;
    Review m_saved;
    SigningState m_signing;
    QString m_lastAction;
    bool m_healthy = false;
    bool m_storing = false;
    bool m_unattended = false;
};

} // namespace mesor::app
