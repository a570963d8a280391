#include "app/window/study/study_controller.h"

#include "app/usecases/follow_up.h"
#include "app/usecases/signing.h"
#include "app/window/common/guarded.h"
#include "core/clinic/merging.h"
#include "core/interpretation/interpret.h"
#include "db/edits.h"
#include "db/studies.h"
#include "ui/screens/patient_screen.h"
#include "ui/screens/review_screen.h"
#include "ui/screens/take_back_screen.h"
#include "ui/widgets/plain.h"
#include "ui/window/main_window.h"

#include <QScopedValueRollback>

namespace mesor::app {
namespace {

ui::CasePointer lastVisitOf(Desk& desk, const OpenedStudy& opened) {
    try {
        if (std::optional<Case> visit = lastVisit(desk, opened.patientId, opened.id, opened.subject.analysis))
            return std::make_shared<const Case>(std::move(*visit));
    } catch (const Refusal&) {
        // A damaged earlier study must not keep this one from opening. It says so when it is opened itself.
    }
    return nullptr;
}

} // namespace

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
    for (ui::CaseEditor* screen :
         std::initializer_list<ui::CaseEditor*>{&window.review(), &window.patient(), &window.takeBack()}) {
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
    connect(&m_undo, &QUndoStack::indexChanged, this, [this] { updateUndoActions(true); });
}

StudyController::~StudyController() {
    m_undo.disconnect(this);
}

void StudyController::updateUndoActions(bool usable) {
    const ui::Actions& actions = m_window.commands();
    actions.undo->setEnabled(usable && m_undo.canUndo());
    actions.redo->setEnabled(usable && m_undo.canRedo());
    actions.undo->setText(m_undo.canUndo() ? tr("&Undo: %1").arg(m_undo.undoText()) : tr("&Undo"));
    actions.redo->setText(m_undo.canRedo() ? tr("&Redo: %1").arg(m_undo.redoText()) : tr("&Redo"));
}

bool StudyController::open(db::Id id) {
    return storePendingEdits() &&
           guarded(m_window, tr("The study could not be opened."), [&] { showStoredStudy(openStudy(m_desk, id)); });
}

bool StudyController::close() {
    if (!storePendingEdits()) return false;
    forget();
    return true;
}

void StudyController::forget() {
    m_undo.clear();
    const bool wasOpen = std::exchange(m_case, nullptr) != nullptr;
    publish(m_case);
    if (wasOpen) emit closed();
}

void StudyController::reload() {
    if (!m_case || m_case->review != m_saved) return;
    guarded(m_window, tr("The study could not be opened."), [&] { showStoredStudy(reloadStudy(m_desk, m_id)); });
    emit stored();
}

void StudyController::showStoredStudy(OpenedStudy opened) {
    if (opened.id != m_id || opened.revision != m_revision ||
        opened.signing.nextAmendment() != m_signing.nextAmendment())
        m_undo.clear();
    m_id = opened.id;
    m_patientId = opened.patientId;
    m_revision = opened.revision;
    m_saved = opened.subject.review;
    m_healthy = opened.healthy;
    m_signing = opened.signing;
    m_window.review().showSigningState(m_signing);
    m_window.review().setLastVisit(lastVisitOf(m_desk, opened));
    m_case = std::make_shared<const Case>(std::move(opened.subject));
    publish(m_case);
}

void StudyController::edit(const Review& review, const QString& action) {
    if (!m_case) return;
    if (review == m_case->review || !mayChange(review)) {
        publish(m_case);
        return;
    }
    const bool agreed = amendmentAgreed();
    m_undo.push(new Change(*this, m_case->review, review, action));
    if (agreed) {
        store();
        return;
    }
    // The change stays on the undo stack, from where Redo can bring it back.
    m_undo.undo();
    reload();
    m_window.tell(tr("The signed report stands. Edit > Redo brings your change back."));
}

bool StudyController::mayChange(const Review& review) {
    try {
        m_desk.require(permissionFor(m_case->review, review));
        // Another desk may have signed it since it was opened here.
        if (const std::vector<Signature> all = signaturesOf(m_desk, m_id);
            !all.empty() && all.back().amendment >= m_signing.nextAmendment()) {
            m_signing = reloadStudy(m_desk, m_id).signing;
            m_window.review().showSigningState(m_signing);
        }
    } catch (const NotAllowed& refusal) {
        if (!m_unattended) ui::showProblem(&m_window, tr("The study was not changed."), refusal.what());
        return false;
    } catch (const Refusal&) {
        // The records are out of reach. The change is accepted here, and the user is told when storing it fails.
    }
    return true;
}

bool StudyController::amendmentAgreed() {
    if (!m_signing.isSigned || m_case->review != m_saved) return true;
    return !m_unattended &&
           ui::ask(&m_window, tr("This report is signed."),
                   tr("The signed report is kept. Your change sends the study back to review, as amendment %1.")
                       .arg(m_signing.nextAmendment()),
                   {tr("Start an amendment")}) == 0;
}

void StudyController::apply(const Review& review, const QString& action) {
    m_lastAction = action;
    m_case = std::make_shared<const Case>(makeCase(m_case->study, review, m_case->patient));
    publish(m_case);
}

void StudyController::show(const Review& review) {
    m_window.review().showCase(std::make_shared<const Case>(makeCase(m_case->study, review, m_case->patient)));
}

void StudyController::publish(const ui::CasePointer& subject) {
    m_window.review().showCase(subject);
    m_window.patient().showCase(subject);
    if (!subject || m_window.currentScreen() == &m_window.takeBack()) m_window.takeBack().showCase(subject);
}

bool StudyController::storePendingEdits() {
    m_window.finishEditing();
    auto* screen = qobject_cast<ui::CaseEditor*>(m_window.currentScreen());
    if (const QString problem = screen ? screen->refusedInput() : QString(); !problem.isEmpty()) {
        if (ui::ask(&m_window, tr("Something on this screen is not saved."), problem, {tr("Discard it")},
                    tr("Stay here")) < 0)
            return false;
        screen->discardRefusedInput();
    }
    return store();
}

void StudyController::storeEditsWithoutAsking() {
    const QScopedValueRollback unattended(m_unattended, true);
    m_window.finishEditing();
}

bool StudyController::store() {
    // A question that is asked while storing takes the focus. The field that loses it sends its edit, which calls
    // store() again before this call has ended.
    if (m_storing) return false;
    const QScopedValueRollback storing(m_storing, true);
    while (m_case && m_case->review != m_saved) {
        try {
            m_revision = saveReview(m_desk, m_id, m_revision, m_case->review, m_lastAction);
            const bool newDate = m_saved.clock.days != m_case->review.clock.days;
            m_saved = m_case->review;
            // The study is read back where storing may have changed more than the review: whether it counts as signed,
            // or the band that goes with a new date.
            if (m_signing.latest || newDate) showStoredStudy(reloadStudy(m_desk, m_id));
            emit stored();
        } catch (const db::EditConflict&) {
            if (m_unattended || !resolveConflict()) return false;
        } catch (const db::StudyGone&) {
            if (!m_unattended) offerToDrop();
            return false;
        } catch (const Refusal& refusal) {
            if (m_unattended) return false;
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

void StudyController::offerToDrop() {
    if (ui::ask(&m_window, tr("This study has been removed or erased at another desk."),
                tr("Your change cannot be saved."), {tr("Drop it and close the study")},
                tr("Keep it on the screen")) < 0)
        return;
    forget();
    emit gone();
}

bool StudyController::resolveConflict() {
    std::optional<OpenedStudy> theirs;
    if (!guarded(m_window, tr("The study could not be opened."), [&] { theirs = reloadStudy(m_desk, m_id); }))
        return false;
    const Review mine = m_case->review;
    Merged merged = merge(m_saved, mine, theirs->subject.review);
    if (merged.clashed) {
        const int answer = ui::ask(
            &m_window, tr("Someone else has changed the same thing in this study since you opened it."),
            tr("All other changes are joined. Whichever you choose, their version stays in the study's history."),
            {tr("Keep theirs"), tr("Keep mine")});
        if (answer < 0) return false;
        if (answer == 0) merged = merge(m_saved, theirs->subject.review, mine);
    }
    showStoredStudy(std::move(*theirs));
    apply(merged.review, m_lastAction);
    m_window.tell(tr("Someone else changed this study too. Their changes are now shown with yours."));
    return true;
}

} // namespace mesor::app
