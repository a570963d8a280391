#pragma once

#include "core/clinic/worklist.h"
#include "ui/screens/case_editor.h"
#include "ui/widgets/banner.h"

namespace mesor::ui {

class PatientForm;
class PlainLabel;
class TableView;

/// The nurse's screen: the patient's details and studies, and the notes of the one that is selected.
class PatientScreen : public CaseEditor {
    Q_OBJECT
public:
    PatientScreen(QAction* back, const BannerActions& actions);

    void showPatient(const Patient& patient);
    void showStudies(std::vector<WorklistEntry> studies, std::optional<long long> current);
    [[nodiscard]] PatientForm& form() const { return *m_form; }
    void finishEditing() override;
    [[nodiscard]] QString refusedInput() const override;
    void discardRefusedInput() override;
    /// Each of these points something out above the studies, or hides that with an empty text.
    void showWearing(const QString& text);
    void showLookalike(const QString& text);
    /// Focuses the code or family name if it is empty, or else the list of studies, where a stray key alters nothing.
    void focusFirstGap();

signals:
    void studySelected(long long id);
    void studyActivated(long long id);
    void fittingRequested();
    void mergeRequested();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh() override;

    PlainLabel* m_title;
    PlainLabel* m_subtitle;
    PatientForm* m_form;
    TableView* m_table;
    PlainLabel* m_wearing;
    PlainLabel* m_lookalike;
    QWidget* m_notes;
    QBoxLayout* m_sides;
    PlainLabel* m_studyTitle;
    std::vector<WorklistEntry> m_studies;
};

} // namespace mesor::ui
