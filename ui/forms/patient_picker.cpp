#include "ui/forms/patient_picker.h"

#include "core/clinic/identity.h"
#include "core/wording/identity_words.h"
#include "core/wording/labels.h"
#include "ui/forms/patient_form.h"
#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/table_view.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QRegularExpression>

namespace mesor::ui {
namespace {

constexpr int patientsInView = 4;

// What the text of a search that found nobody says of the new patient. A name must not become a code by accident.
Patient detailsInSearch(const QString& text) {
    static const QRegularExpression code(R"(^(\S*\d\S*|\p{Lu})$)");
    if (const std::optional<QDate> born = wording::typedDate(text)) return {.birthDate = toDate(*born)};
    if (text.contains(code)) return {text.toStdString()};
    return {.familyName = text.section(',', 0, 0).trimmed().toStdString(),
            .givenName = text.section(',', 1).trimmed().toStdString()};
}

} // namespace

PatientPicker::PatientPicker(Offers offers, PatientDirectory directory)
    : m_offers(offers), m_directory(std::move(directory)),
      m_search(named(new QLineEdit, "patientCode", tr("Name, code or birth date"))),
      m_add(linkButton("addPatient", tr("New patient"), this,
                       [this] {
                           beginNewPatient();
                           m_form->setFocus();
                       })),
      m_name(named(new PlainLabel, "chosenPatient")), m_facts(named(new PlainLabel, "chosenFacts")),
      m_why(named(new PlainLabel({}, Ink::Muted), "whyChosen")),
      m_doubt(named(new PlainLabel({}, Ink::Warning), "likelyDuplicate")),
      m_form(new PatientForm(PatientForm::For::NewPatient)),
      m_list(named(new TableView, "patientMatches", tr("Patients who match"))) {
    m_search->setPlaceholderText(m_search->accessibleName());
    m_search->addAction(iconOf(Icon::Search), QLineEdit::LeadingPosition);
    m_search->installEventFilter(this);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // Nothing above the list changes with the choice, so its rows never move under the pointer.
    setLayout(
        spaced(4, column({row({{m_search, 1}, m_add}), m_list, m_doubt->wrapping(),
                          m_name->in(Type::Headline)->wrapping(), m_facts->wrapping(), m_why->wrapping(), m_form})));
    m_search->setMinimumHeight(std::max(m_search->sizeHint().height(), m_add->sizeHint().height()));
    layout()->setContentsMargins({});
    setFocusProxy(m_search);

    connect(m_search, &QLineEdit::textChanged, this, &PatientPicker::followSearch);
    connect(m_list, &TableView::currentRowChanged, this, &PatientPicker::chooseFromList);
    connect(m_form, &PatientForm::patientEdited, this, &PatientPicker::followNewPatient);
    clear();
}

bool PatientPicker::eventFilter(QObject*, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if ((key != Qt::Key_Down && key != Qt::Key_Up) || m_listed.empty()) return false;
    const int next = m_list->currentRow().value_or(-1) + (key == Qt::Key_Down ? 1 : -1);
    m_list->setCurrentRow(std::clamp(next, 0, static_cast<int>(m_listed.size()) - 1));
    return true;
}

void PatientPicker::clear(const Patient& details) {
    m_details = details;
    m_details.ownLimits.reset();
    const QSignalBlocker quiet(m_search);
    m_search->clear();
    m_search->show();
    followSearch();
}

void PatientPicker::suggestCode(const QString& code, const QString& why) {
    m_search->setText(code);
    m_search->selectAll();
    if (m_known) {
        m_why->announce(why);
    } else if (!code.isEmpty() && m_offers == Offers::NewOnesToo) {
        setAdding(true);
        const Patient bare{code.toStdString()},
            patient = contradicts(bare, m_details) ? bare : completed(bare, m_details);
        m_form->showPatient(patient);
        followNewPatient(patient);
    }
}

void PatientPicker::suggest(std::vector<PatientEntry> entries, const QString& why) {
    if (!entries.empty()) m_why->announce(why);
    showList(std::move(entries));
}

void PatientPicker::settle(const PatientEntry& entry, const QString& why) {
    clear();
    m_search->hide();
    m_add->hide();
    showChoice(entry, why);
}

void PatientPicker::followSearch() {
    const QString text = m_search->text().trimmed();
    const std::optional<PatientEntry> exact = text.isEmpty() ? std::nullopt : m_directory.withCode(text);
    std::vector<PatientEntry> others = text.isEmpty() ? std::vector<PatientEntry>() : m_directory.matching(text);
    std::erase_if(others, [&](const PatientEntry& each) { return exact && each.patientId == exact->patientId; });
    const bool nobody = !text.isEmpty() && !exact && others.empty();
    if (nobody && m_offers == Offers::NewOnesToo) {
        beginNewPatient();
        return;
    }
    setAdding(false);
    const QString why = exact
                            ? (qs(exact->patient.code) == text
                                   ? tr("Chosen by the code.")
                                   : tr("Chosen by the code, which they have in another case, or had before a merge."))
                        : nobody         ? tr("Nobody was found.")
                        : others.empty() ? QString()
                                         : tr("Choose the patient, with a click or the arrow keys.");
    showList(std::move(others));
    showChoice(exact, why);
}

void PatientPicker::chooseFromList() {
    const std::optional<int> row = m_list->currentRow();
    if (!row) return;
    setAdding(false);
    showChoice(m_listed.at(*row), tr("Chosen from the list."));
}

void PatientPicker::beginNewPatient() {
    Patient patient = m_known ? Patient() : detailsInSearch(m_search->text().trimmed());
    if (!contradicts(patient, m_details)) patient = completed(patient, m_details);
    setAdding(true);
    m_form->showPatient(patient);
    followNewPatient(patient);
}

void PatientPicker::followNewPatient(const Patient& patient) {
    const std::optional<PatientEntry> holder =
        patient.code.empty() ? std::nullopt : m_directory.withCode(qs(patient.code));
    m_codeIsTaken = holder.has_value();
    const bool described = !patient.familyName.empty() || !patient.givenName.empty();
    showList(holder ? std::vector{*holder} : described ? m_directory.lookalikes(patient) : std::vector<PatientEntry>());
    m_doubt->announce(holder             ? tr("This patient has that code already. Choose them, or give another code.")
                      : m_listed.empty() ? QString()
                                         : tr("Perhaps already in the records. If so, choose them above."));
    showChoice(std::nullopt, patient.code.empty() ? tr("A new patient, who needs a code.") : tr("A new patient."));
}

void PatientPicker::setAdding(bool adding) {
    m_adding = adding;
    m_form->setVisible(adding);
    m_add->setVisible(!adding && m_offers == Offers::NewOnesToo);
    m_doubt->announce({});
}

void PatientPicker::showChoice(std::optional<PatientEntry> known, const QString& why) {
    m_known = std::move(known);
    QStringList facts;
    if (m_known) facts = {wording::briefIdentity(m_known->patient, std::nullopt), wording::studiesOf(*m_known)};
    facts.removeAll(QString());
    m_name->announce(m_known ? wording::nameOrCode(m_known->patient) : QString());
    m_facts->announce(facts.join(" · "));
    m_why->announce(why);
    emit choiceChanged();
}

void PatientPicker::showList(std::vector<PatientEntry> entries) {
    m_listed = std::move(entries);
    wording::TextTable table{.textColumns = {0, 1, 2}};
    for (const PatientEntry& entry : m_listed) {
        const Patient& patient = entry.patient;
        table.rows.push_back({qs(patient.code),
                              patient.birthDate ? wording::date(*patient.birthDate) : wording::absent(),
                              wording::fullName(patient)});
    }
    const QSignalBlocker quiet(m_list);
    m_list->clearSelection();
    m_list->setTable(std::move(table), [](int, int column) { return TableView::CellLook{Ink::Text, column == 2}; });
    m_list->setFixedHeight(std::min(patientsInView, static_cast<int>(m_listed.size())) *
                           m_list->verticalHeader()->defaultSectionSize());
    m_list->setVisible(!m_listed.empty());
}

std::optional<PatientEntry> PatientPicker::chosen() const {
    if (!m_adding) return m_known;
    const std::optional<Patient> patient = m_form->typed();
    if (!patient || patient->code.empty() || m_codeIsTaken) return std::nullopt;
    return PatientEntry{.patient = *patient};
}

} // namespace mesor::ui
