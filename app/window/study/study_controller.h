#pragma once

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
    /// After something else has changed the stored study or its patient.
    void reload();
    /// Closes it whatever is unsaved, because that belongs to someone who is no longer signed in.
    void forget();
    /// Stores what was typed without asking anything, since nobody is there to answer. What cannot be stored is kept.
    void storeEditsWithoutAsking();
    void updateUndoActions(bool usable);
    [[nodiscard]] const SigningState& signing() const { return m_signing; }
    [[nodiscard]] OpenedStudy opened() const { return {m_id, m_patientId, m_revision, *m_case, m_healthy, m_signing}; }
    [[nodiscard]] bool markedHealthy() const { return m_healthy; }
    /// Stores whatever is typed or still unsaved. False if something remains unsaved.
    bool storePendingEdits();

signals:
    void stored();

private:
    class Change;
    void apply(const Review& review, const QString& action);
    void show(const Review& review);
    void publish(const ui::CasePointer& subject);
    void take(OpenedStudy opened);
    bool mayChange(const Review& review);
    bool amendmentAgreed();
    bool store();
    bool resolveConflict();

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
