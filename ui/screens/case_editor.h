#pragma once

// The folder ui/screens holds the window's screens (*_screen.h) and the panes and editors that they are made of. A
// screen is handed values to show, and emits signals for what the user asks. It never touches the records; a controller
// in app/window/ answers it.
//
// The parts that show the open study derive from CaseEditor, and nest with adopt(). A Case is passed down to every
// part. A part that is edited emits a changed copy of the Review, which is passed up to the controller, and the
// controller hands back a new Case.

#include "core/study/case.h"

#include <QWidget>

#include <functional>
#include <memory>

namespace mesor::ui {

using CasePointer = std::shared_ptr<const Case>;

/// A part of a screen that is handed a case and asks for changes to its review. It keeps no state of its own.
class CaseEditor : public QWidget {
    Q_OBJECT
public:
    /// Shows the case here, and in every part that was added with adopt().
    void showCase(const CasePointer& subject);
    /// Emits reviewEdited() for whatever has been typed and not yet sent. Called before the screen is left or printed.
    virtual void finishEditing();

    /// Why something that was typed here could not be taken; empty if all was.
    [[nodiscard]] virtual QString refusedInput() const;
    virtual void discardRefusedInput();
    /// Whether the user may exclude readings and write the conclusion.
    void setMayReview(bool may);

signals:
    /// `action` names the change for the Undo menu and the history.
    void reviewEdited(const mesor::Review& review, const QString& action);
    /// A change still in the making, such as a drag: to be shown, not stored.
    void reviewPreviewed(const mesor::Review& review);

protected:
    virtual void refresh() = 0;
    [[nodiscard]] CasePointer shownCase() const { return m_case; }
    [[nodiscard]] bool hasCase() const { return m_case != nullptr; }
    [[nodiscard]] const Case& subject() const { return *m_case; }
    [[nodiscard]] bool mayJudge() const { return m_mayJudge; }
    void edit(const QString& action, const std::function<void(Review&)>& change);

    template <class Part>
    Part* adopt(Part* part) {
        adoptPart(part);
        return part;
    }

private:
    void adoptPart(CaseEditor* part);

    CasePointer m_case;
    bool m_mayJudge = true;
    std::vector<CaseEditor*> m_parts;
};

} // namespace mesor::ui
