#include "ui/screens/patient_screen.h"

#include "core/wording/labels.h"
#include "ui/forms/patient_form.h"
#include "ui/screens/comments_editor.h"
#include "ui/screens/diary_editor.h"
#include "ui/screens/treatment_editor.h"
#include "ui/screens/visit_editor.h"
#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/table_view.h"

#include <QLineEdit>

namespace mesor::ui {
namespace {

QWidget* remarkCard(PlainLabel* text, QWidget* link) {
    auto* card = new Card(spaced(2, column({text->wrapping(), link})));
    card->setTone(Tone::Doubt);
    card->hide();
    return card;
}

} // namespace

PatientScreen::PatientScreen(QAction* back, const BannerActions& actions)
    : m_title(new PlainLabel), m_subtitle(new PlainLabel(tr("Changes are saved as you leave each field."), Ink::Muted)),
      m_form(new PatientForm), m_table(named(new TableView, "patientStudies", tr("This patient's studies"))),
      m_wearing(named(new PlainLabel, "wearing")), m_lookalike(named(new PlainLabel, "lookalike")),
      m_studyTitle(new PlainLabel) {
    m_table->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    m_table->setMinimumHeight(7 * fontMetrics().height());
    m_table->setEmptyText(tr("No study yet."));
    m_notes = widgetHolding(spaced(gap, column({titled(tr("Sleep"), column({adopt(new DiaryEditor)})),
                                                {titled(tr("Diary"), column({adopt(new CommentsEditor)})), 1},
                                                titled(tr("Treatment"), column({adopt(new TreatmentEditor)})),
                                                titled(tr("Visit"), column({adopt(new VisitEditor)}))})));
    QWidget* left =
        widgetHolding(spaced(gap, column({titled(tr("Details"), column({m_form})),
                                          remarkCard(m_lookalike, linkButton("mergeLookalike", tr("Compare and merge…"),
                                                                             this, [this] { emit mergeRequested(); })),
                                          remarkCard(m_wearing, linkButton("openFitting", tr("Open the fitting"), this,
                                                                           [this] { emit fittingRequested(); })),
                                          {titled(tr("Studies"), column({m_table})), 1}})));
    QWidget* right =
        widgetHolding(spaced(gap, column({m_studyTitle->in(Type::Strong)->wrapping(), {m_notes, 1}, Item{0}})));
    m_sides = spaced(gap, row({{left, 2}, {right, 3}}));
    layOutScreen(this,
                 column({banner(back, heading(m_title, m_subtitle), actions), {scrolling(widgetHolding(m_sides)), 1}}));

    connect(m_table, &TableView::rowActivated, this, [this](int row) { emit studyActivated(*m_studies[row].studyId); });
    connect(m_table, &TableView::currentRowChanged, this, [this] {
        if (const auto row = m_table->currentRow()) emit studySelected(*m_studies[*row].studyId);
    });
}

void PatientScreen::resizeEvent(QResizeEvent* event) {
    m_sides->setDirection(isNarrow(*this) ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    CaseEditor::resizeEvent(event);
}

void PatientScreen::showPatient(const Patient& patient) {
    m_title->setText(patient.code.empty() ? tr("New patient") : wording::patientTitle(patient));
    m_form->showPatient(patient);
}

void PatientScreen::showStudies(std::vector<WorklistEntry> studies, std::optional<long long> current) {
    m_studies = std::move(studies);
    wording::TextTable table{.header = {tr("Recorded"), tr("Mean"), tr("Finding")}, .textColumns = {0, 1, 2}};
    int selected = -1;
    for (const WorklistEntry& entry : m_studies) {
        if (entry.studyId == current) selected = static_cast<int>(table.rows.size());
        table.rows.push_back(
            {wording::studyDate(entry.start->wall),
             entry.listing.mean.empty() ? wording::absent() : wording::withLocalDecimals(qs(entry.listing.mean)),
             wording::listedHeadline(entry)});
    }
    const QSignalBlocker quiet(m_table);
    m_table->setTable(std::move(table), [this](int row, int column) {
        return TableView::CellLook{column == 2 && m_studies[row].urgent ? Ink::Urgent : Ink::Text, column == 1};
    });
    m_table->setCurrentRow(selected);
    m_notes->setVisible(selected >= 0);
    if (selected < 0)
        m_studyTitle->setText(m_studies.empty()
                                  ? tr("A study begins when a unit is fitted, or when a file is imported.")
                                  : tr("Choose a study to see its diary and notes."));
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
    const QString problem = findChild<QLabel*>("patientProblem")->text();
    return problem.isEmpty() ? CaseEditor::refusedInput() : problem;
}

void PatientScreen::discardRefusedInput() {
    m_form->revert();
    CaseEditor::discardRefusedInput();
}

void PatientScreen::showWearing(const QString& text) {
    m_wearing->setText(text);
    m_wearing->parentWidget()->setHidden(text.isEmpty());
}

void PatientScreen::showLookalike(const QString& text) {
    m_lookalike->setText(text);
    m_lookalike->parentWidget()->setHidden(text.isEmpty());
}

void PatientScreen::focusFirstGap() {
    findChild<QScrollArea*>()->ensureVisible(0, 0);
    for (const char* name : {"code", "familyName"})
        if (auto* field = findChild<QLineEdit*>(name); field->text().isEmpty()) {
            field->setFocus();
            return;
        }
    m_table->setFocus();
}

} // namespace mesor::ui
