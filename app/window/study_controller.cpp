#include "app/window/study_controller.h"

#include "app/window/guarded.h"
#include "db/edits.h"
#include "ui/main_window.h"
#include "ui/screens/patient_screen.h"
#include "ui/screens/review_screen.h"
#include "ui/widgets/plain.h"

#include <QScopedValueRollback>

namespace mesor::app {

class StudyController::Change : public QUndoCommand {
public:
    Change(StudyController& owner, Review before, Review after, const QString& action)
        : QUndoCommand(action), m_owner(owner), m_before(std::move(before)), m_after(std::move(after)) {}
    void redo() override { m_owner.apply(m_after, text()); }
    void undo() override { m_owner.apply(m_before, StudyController::tr("Undo: %1").arg(text())); }

private:
    StudyController& m_owner;
    Review m_before, m_after;
};

StudyController::StudyController(Desk& desk, ui::MainWindow& window) : m_desk(desk), m_window(window) {
    for (ui::CaseEditor* screen : std::initializer_list<ui::CaseEditor*>{&window.review(), &window.patient()}) {
        connect(screen, &ui::CaseEditor::reviewEdited, this, &StudyController::edit);
        connect(screen, &ui::CaseEditor::reviewPreviewed, this, &StudyController::show);
    }
    const ui::Actions& actions = window.commands();
    const auto step = [this](void (QUndoStack::*move)()) {
        m_window.finishEditing();
        (m_undo.*move)();
        store();
    };
    connect(actions.undo, &QAction::triggered, this, [step] { step(&QUndoStack::undo); });
    connect(actions.redo, &QAction::triggered, this, [step] { step(&QUndoStack::redo); });
    const auto follow = [this, &actions] {
        actions.undo->setEnabled(m_undo.canUndo());
        actions.redo->setEnabled(m_undo.canRedo());
        actions.undo->setText(m_undo.canUndo() ? tr("&Undo: %1").arg(m_undo.undoText()) : tr("&Undo"));
        actions.redo->setText(m_undo.canRedo() ? tr("&Redo: %1").arg(m_undo.redoText()) : tr("&Redo"));
    };
    connect(&m_undo, &QUndoStack::indexChanged, this, follow);
    follow();
}

StudyController::~StudyController() {
    m_undo.disconnect(this);
}

bool StudyController::open(db::Id id) {
    return settle() && guarded(m_window, tr("The study could not be opened."), [&] { take(openStudy(m_desk, id)); });
}

bool StudyController::close() {
    if (!settle()) return false;
    m_undo.clear();
    publish(m_case = nullptr);
    return true;
}

void StudyController::take(OpenedStudy opened) {
    if (opened.id != m_id || opened.revision != m_revision) m_undo.clear();
    m_id = opened.id;
    m_patientId = opened.patientId;
    m_revision = opened.revision;
    m_saved = opened.subject.review;
    publish(m_case = std::make_shared<const Case>(std::move(opened.subject)));
}

void StudyController::edit(const Review& review, const QString& action) {
    if (!m_case) return;
    if (review == m_case->review) return publish(m_case);
    m_undo.push(new Change(*this, m_case->review, review, action));
    store();
}

void StudyController::setPatient(const Patient& patient) {
    if (m_case) publish(m_case = std::make_shared<const Case>(makeCase(m_case->study, m_case->review, patient)));
}

void StudyController::apply(const Review& review, const QString& action) {
    m_lastAction = action;
    publish(m_case = std::make_shared<const Case>(makeCase(m_case->study, review, m_case->patient)));
}

void StudyController::show(const Review& review) {
    m_window.review().showCase(std::make_shared<const Case>(makeCase(m_case->study, review, m_case->patient)));
}

void StudyController::publish(const ui::CasePointer& subject) {
    m_window.review().showCase(subject);
    m_window.patient().showCase(subject);
}

bool StudyController::settle() {
    m_window.finishEditing();
    return store();
}

bool StudyController::store() {
    // A question asked from here takes the focus, which makes a field send its edit and come here again.
    if (m_storing) return false;
    const QScopedValueRollback storing(m_storing, true);
    while (m_case && m_case->review != m_saved) {
        try {
            m_revision = saveReview(m_desk, m_id, m_revision, m_case->review, m_lastAction);
            m_saved = m_case->review;
            emit stored();
        } catch (const db::EditConflict&) {
            if (!resolveConflict()) return false;
        } catch (const Refusal& refusal) {
            const int answer = ui::ask(&m_window, tr("Your change is on the screen, but it is not saved yet."),
                                       refusal.what(), {tr("Try again"), tr("Discard my change")});
            if (answer < 0) return false;
            if (answer == 1) {
                m_undo.clear();
                apply(m_saved, {});
            }
        }
    }
    return true;
}

bool StudyController::resolveConflict() {
    std::optional<OpenedStudy> theirs;
    if (!guarded(m_window, tr("The study could not be opened."), [&] { theirs = openStudy(m_desk, m_id); }))
        return false;
    const int answer = ui::ask(&m_window, tr("Someone else has changed this study since you opened it."),
                               tr("Whichever you choose, their version stays in the study's history."),
                               {tr("Show theirs, and drop my change"), tr("Replace theirs with mine")});
    if (answer == 0) take(std::move(*theirs));
    if (answer == 1) m_revision = theirs->revision;
    return answer >= 0;
}

} // namespace mesor::app
