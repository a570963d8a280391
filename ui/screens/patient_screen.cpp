#include "ui/screens/patient_screen.h"

#include "core/wording/labels.h"
#include "ui/screens/banner.h"
#include "ui/screens/comments_editor.h"
#include "ui/screens/diary_editor.h"
#include "ui/screens/patient_form.h"
#include "ui/screens/treatment_editor.h"
#include "ui/screens/visit_editor.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/table_view.h"

#include <QLineEdit>

namespace mesor::ui {

PatientScreen::PatientScreen(QAction* back, const QList<QAction*>& actions)
    : m_title(new PlainLabel), m_subtitle(new PlainLabel(tr("Changes are saved as you leave each field."), Ink::Muted)),
      m_form(new PatientForm), m_table(named(new TableView, "patientStudies", tr("This patient's studies"))),
      m_studyTitle(new PlainLabel) {
    m_notes = widgetHolding(column({titled(tr("Visit"), column({adopt(new VisitEditor)})),
                                    titled(tr("Treatment"), column({adopt(new TreatmentEditor)})),
                                    titled(tr("Sleep diary"), column({adopt(new DiaryEditor)})),
                                    {titled(tr("Comments"), column({adopt(new CommentsEditor)})), 1}}));
    QWidget* left =
        widgetHolding(column({titled(tr("Details"), column({m_form})), {titled(tr("Studies"), column({m_table})), 1}}));
    QWidget* right = widgetHolding(column({m_studyTitle->bold()->wrapping(), {m_notes, 1}, Item{0}}));
    setLayout(column(
        {banner(back, m_title, m_subtitle, actions), {scrolling(widgetHolding(row({{left, 2}, {right, 3}}))), 1}}));

    connect(m_table, &TableView::rowActivated, this, [this](int row) { emit studyActivated(*m_studies[row].studyId); });
    connect(m_table, &TableView::currentRowChanged, this, [this] {
        if (const auto row = m_table->currentRow()) emit studySelected(*m_studies[*row].studyId);
    });
}

void PatientScreen::showPatient(const Patient& patient) {
    m_title->setText(patient.code.empty() ? tr("New patient") : wording::patientTitle(patient));
    m_form->showPatient(patient);
}

void PatientScreen::showStudies(std::vector<WorklistEntry> studies, std::optional<long long> current) {
    m_studies = std::move(studies);
    wording::TextTable table{.header = {tr("Start"), tr("24-h mean"), tr("Finding")}, .textColumns = {0, 2}};
    int selected = -1;
    for (const WorklistEntry& entry : m_studies) {
        if (entry.studyId == current) selected = static_cast<int>(table.rows.size());
        table.rows.push_back(
            {wording::studyStart(entry.start->wall), wording::pair(entry.mean, 1), wording::listedHeadline(entry)});
    }
    const QSignalBlocker quiet(m_table);
    m_table->setTable(std::move(table));
    m_table->setCurrentRow(selected);
    m_notes->setVisible(selected >= 0);
    if (selected < 0)
        m_studyTitle->setText(
            tr("The diary, medication and comments can be entered once a study is downloaded or imported."));
}

void PatientScreen::refresh() {
    const QString title = tr("Study of %1").arg(wording::studyPeriod(subject().analysis));
    m_studyTitle->setText(subject().study.simulated ? title + " · " + wording::simulatedNotice() : title);
}

void PatientScreen::finishEditing() {
    m_form->finishEditing();
    CaseEditor::finishEditing();
}

QString PatientScreen::refusedInput() const {
    for (const char* name : {"patientProblem", "visitProblem", "officeProblem", "diaryProblem"})
        if (const auto* label = findChild<QLabel*>(name); label->isVisibleTo(this) && !label->text().isEmpty())
            return label->text();
    return {};
}

void PatientScreen::discardRefusedInput() {
    m_form->revert();
    for (const char* name : {"height", "officePressure"})
        findChild<QLineEdit*>(name)->setModified(false);
    showCase(shownCase());
}

void PatientScreen::focusFirstGap() {
    for (const char* name : {"code", "familyName"})
        if (auto* field = findChild<QLineEdit*>(name); field->text().isEmpty()) {
            field->setFocus();
            return;
        }
    m_table->setFocus();
}

} // namespace mesor::ui
