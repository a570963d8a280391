#include "ui/screens/fit_screen.h"

#include "core/study/children.h"
#include "core/wording/fitting_words.h"
#include "core/wording/labels.h"
#include "ui/forms/patient_picker.h"
#include "ui/screens/treatment_editor.h"
#include "ui/screens/visit_editor.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/schedule_form.h"
#include "ui/widgets/style.h"
#include "ui/widgets/table_view.h"
#include "ui/widgets/unit_picker.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateTime>

namespace mesor::ui {

namespace {

// What is easily asked now, and hard to find out once the patient has left.
QString whatIsMissing(const Patient& patient, const Review& notes) {
    const std::optional<int> age = ageYears(patient, WallTime{Seconds{QDateTime::currentSecsSinceEpoch()}});
    if (age && *age < teenAgeYears && (!notes.visit.heightCm || patient.sex == Sex::Unknown))
        return FitScreen::tr("A child's limits need the height and sex.");
    return !notes.medication.empty() && !notes.treated ? FitScreen::tr("Is the medication for hypertension?")
                                                       : QString();
}

} // namespace

FitScreen::FitScreen(QAction* back, QAction* takeBack)
    : m_title(new PlainLabel), m_subtitle(new PlainLabel({}, Ink::Muted)), m_patient(new PatientPicker),
      m_order(named(new QComboBox, "order", tr("The order that this fitting answers"))),
      m_orderFacts(named(new PlainLabel, "orderFacts")),
      m_another(named(new QCheckBox(tr("Another maker's monitor, set up with its own program")), "anotherMonitor")),
      m_unit(new UnitPicker), m_unitWarning(named(new PlainLabel({}, Ink::Warning), "unitWarning")),
      m_testReading(button("testReading", tr("Take a test reading…"), this, [this] { emit testReadingRequested(); })),
      m_schedule(new ScheduleForm), m_due(named(new PlainLabel, "dueBack")),
      m_facts(named(new TableView, "fittingFacts", tr("The fitting"))),
      m_next(named(new PlainLabel({}, Ink::Muted), "nextStep")),
      m_start(accented(button("startRecording", {}, this, [this] { start(); }))) {
    m_facts->setSnug();
    m_whileFitting = {
        titled(tr("4. Unit"), column({m_unit, m_unitWarning->wrapping(), row({m_testReading, stretch}), m_another})),
        titled(tr("5. Schedule"), column({m_schedule})), m_start};
    m_whileWorn = {
        titled(tr("On the patient"), column({m_due->in(Type::Headline)->wrapping(), m_facts})),
        button("cancelFitting", tr("Cancel the fitting…"), this, [this] { emit cancelRequested(); }),
        actionButton(takeBack),
        accented(button("printSheets", tr("Print the patient's sheets"), this, [this] { emit sheetsRequested(); }))};
    QBoxLayout* person = spaced(
        gap, column({titled(tr("1. Patient"), column({m_patient, row({m_order, {m_orderFacts->wrapping(), 1}})})),
                     titled(tr("2. Visit"), column({adopt(new VisitEditor)})),
                     titled(tr("3. Treatment"), column({adopt(new TreatmentEditor)})), stretch}));
    QBoxLayout* unit = spaced(gap, column({m_whileWorn[0], m_whileFitting[0], m_whileFitting[1], stretch}));
    m_sides = spaced(gap, row({{person, 3}, {unit, 2}}));
    layOutScreen(this,
                 column({banner(back, heading(m_title, m_subtitle), {}),
                         {scrolling(widgetHolding(m_sides)), 1},
                         row({{m_next->eliding(), 1}, m_whileWorn[1], m_whileWorn[2], m_whileWorn[3], m_start})}));

    connect(this, &CaseEditor::reviewEdited, this, &FitScreen::showNotes);
    connect(m_patient, &PatientPicker::choiceChanged, this, &FitScreen::refresh);
    connect(m_order, &QComboBox::currentIndexChanged, this, &FitScreen::refresh);
    connect(m_another, &QCheckBox::toggled, this, &FitScreen::refresh);
    startAfresh();
}

void FitScreen::resizeEvent(QResizeEvent* event) {
    m_sides->setDirection(isNarrow(*this) ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    CaseEditor::resizeEvent(event);
}

void FitScreen::setFitted(bool fitted) {
    m_fitted = fitted;
    m_orders.clear();
    for (QWidget* part : std::as_const(m_whileFitting))
        part->setVisible(!fitted);
    for (QWidget* part : std::as_const(m_whileWorn))
        part->setVisible(fitted);
    setFocusProxy(fitted ? m_whileWorn.last() : m_patient);
    findChild<QScrollArea*>()->ensureVisible(0, 0);
    showCase(nullptr);
}

void FitScreen::startAfresh() {
    setFitted(false);
    m_title->setText(tr("Fit a unit"));
    m_subtitle->setText(tr("What you note here goes into the study and its report."));
    m_patient->clear();
    m_schedule->reset();
    showNotes({});
}

void FitScreen::showFitting(const Fitting& fitting, const PatientEntry& patient, WallTime now) {
    setFitted(true);
    m_title->setText(wording::patientTitle(fitting.patient));
    m_subtitle->setText(tr("Wearing a unit. Changes are saved as you leave each field."));
    m_patient->settle(patient, {});
    const Badge due = wording::badges(fitting, now).front();
    m_due->setText(qs(due.text));
    m_due->setInk(due.tone == Tone::Neutral ? Ink::Text : Ink::Warning);
    m_facts->setTable(wording::fittingTable(fitting));
    showNotes(fitting.notes);
}

void FitScreen::showNotes(const Review& notes) {
    if (notes == Review())
        m_notedFor.reset();
    else if (const std::optional<PatientEntry> chosen = m_patient->chosen();
             !m_notedFor && chosen && chosen->patientId != 0)
        m_notedFor = chosen;
    showCase(std::make_shared<const Case>(Case{.review = notes}));
}

void FitScreen::setConnected(bool connected, const QString& warning) {
    m_unitWarning->setText(warning);
    m_connected = connected;
    refresh();
}

void FitScreen::showOrders(std::vector<Order> orders, std::optional<long long> chosen) {
    constexpr int longestNumber = 30;
    m_orders = m_fitted ? std::vector<Order>() : std::move(orders);
    m_order->clear();
    if (!chosen) m_order->addItem(tr("No order"));
    for (const Order& each : m_orders)
        m_order->addItem(tr("Order %1").arg(each.number.front().simplified().left(longestNumber)), each.id);
    m_order->setCurrentIndex(chosen ? m_order->findData(*chosen) : 0);
    m_order->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    refresh();
}

std::optional<Order> FitScreen::order() const {
    const auto found = std::ranges::find(m_orders, m_order->currentData().toLongLong(), &Order::id);
    return found == m_orders.end() ? std::nullopt : std::optional(*found);
}

Schedule FitScreen::schedule() const {
    return m_schedule->schedule();
}

bool FitScreen::forAnotherMonitor() const {
    return m_another->isChecked();
}

void FitScreen::refresh() {
    const std::optional<PatientEntry> chosen = m_patient->chosen();
    const bool hasUnit = m_connected || forAnotherMonitor();
    const Order ordered = order().value_or(Order());
    m_order->setHidden(m_orders.empty());
    m_orderFacts->announce((ordered.referrerName + '\n' + ordered.reason).trimmed());
    m_unit->setHidden(forAnotherMonitor());
    m_unitWarning->setHidden(forAnotherMonitor() || m_unitWarning->text().isEmpty());
    m_testReading->setVisible(m_connected && !forAnotherMonitor());
    m_start->setText(forAnotherMonitor() ? tr("Note the fitting") : tr("Start recording"));
    m_start->setEnabled(chosen && hasUnit);
    m_next->setText(m_fitted   ? tr("The sheets have the instructions and a diary to fill in.")
                    : !chosen  ? tr("Choose the patient.")
                    : !hasUnit ? tr("Connect the unit.")
                    : !m_unitWarning->isHidden()
                        ? tr("Use another unit if you can.")
                        : (tr("Ready for %1.").arg(wording::patientWithBirthDate(chosen->patient)) + ' ' +
                           whatIsMissing(chosen->patient, subject().review))
                              .trimmed());
}

void FitScreen::start() {
    finishEditing();
    if (const QString problem = CaseEditor::refusedInput(); !problem.isEmpty())
        showProblem(this, tr("The unit was not started."), problem);
    else if (notesAreOfTheChosen())
        emit startRequested();
}

bool FitScreen::notesAreOfTheChosen() {
    const std::optional<PatientEntry> chosen = m_patient->chosen();
    if (!m_notedFor || !chosen || chosen->patientId == m_notedFor->patientId) return true;
    const int answer = ask(this, tr("Are these notes about %1?").arg(wording::patientWithBirthDate(chosen->patient)),
                           tr("The visit and the treatment were typed while %1 was chosen.")
                               .arg(wording::patientWithBirthDate(m_notedFor->patient)),
                           {tr("Clear the notes"), tr("Keep them")});
    if (answer == 0) showNotes({});
    if (answer == 1) m_notedFor.reset();
    return answer == 1;
}

QString FitScreen::refusedInput() const {
    return !m_fitted && notes() != Review()
               ? tr("The unit has not been started, so these notes belong to no study yet.")
               : CaseEditor::refusedInput();
}

void FitScreen::discardRefusedInput() {
    CaseEditor::discardRefusedInput();
    if (!m_fitted) showNotes({});
}

} // namespace mesor::ui
