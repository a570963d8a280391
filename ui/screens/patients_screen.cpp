#include "ui/screens/patients_screen.h"

#include "core/wording/labels.h"
#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/table_view.h"

#include <QHeaderView>
#include <QLineEdit>

namespace mesor::ui {

PatientsScreen::PatientsScreen(const BannerActions& actions)
    : m_table(named(new TableView, "patientList", tr("Patients"))),
      m_search(searchField("patientSearch", tr("Search by name, code or birth date"), m_table)),
      m_count(new PlainLabel({}, Ink::Muted)) {
    m_table->verticalHeader()->setDefaultSectionSize(2 * fontMetrics().height() + 6);
    QPushButton* open =
        button("openPatient", tr("Open"), this, [this] { emit m_table->rowActivated(*m_table->currentRow()); });
    QBoxLayout* top =
        spaced(2 * padding, row({(new PlainLabel(tr("Patients")))->in(Type::Title), {m_search, 4}, stretch}));
    QBoxLayout* foot = row({{m_count->eliding(), 1}, open});
    foot->setContentsMargins(6, 0, 2, 0);
    layOutScreen(this,
                 column({banner(nullptr, top, actions),
                         {new Card(spaced(6, column({{m_table, 1}, foot})), {gap - 2, 6, gap - 2, gap - 2}), 1}}));
    setFocusProxy(m_search);
    connect(m_search, &QLineEdit::textChanged, this, &PatientsScreen::searchChanged);
    connect(m_table, &TableView::currentRowChanged, open,
            [this, open] { open->setEnabled(m_table->currentRow().has_value()); });
    connect(m_table, &TableView::rowActivated, this,
            [this](int row) { emit patientActivated(m_patients.at(row).patientId); });
}

QString PatientsScreen::search() const {
    return m_search->text();
}

void PatientsScreen::clearSearch() {
    const QSignalBlocker quiet(this);
    m_search->clear();
}

void PatientsScreen::showPatients(std::vector<PatientEntry> patients, bool more) {
    using namespace wording;
    m_patients = std::move(patients);
    TextTable table{.header = {tr("Name"), tr("Code"), tr("Born"), tr("Sex"), tr("Studies"), tr("Latest study")},
                    .textColumns = {0, 1, 2, 3, 4, 5}};
    for (const PatientEntry& entry : m_patients) {
        const Patient& patient = entry.patient;
        table.rows.push_back({fullName(patient).isEmpty() ? absent() : fullName(patient), qs(patient.code),
                              patient.birthDate ? date(*patient.birthDate) : absent(),
                              patient.sex == Sex::Unknown ? absent() : name(patient.sex), number(entry.studies),
                              entry.latestStudy ? studyDate(*entry.latestStudy) : absent()});
    }
    m_table->setEmptyText(search().isEmpty() ? tr("No patients yet.") : tr("Nobody found."));
    m_table->setTable(std::move(table), [](int, int column) { return TableView::CellLook{Ink::Text, column == 0}; });
    m_table->setCurrentRow(0);
    emit m_table->currentRowChanged();
    m_count->setText(more ? tr("Showing the first %1. Search to find others.").arg(m_patients.size()) : QString());
}

} // namespace mesor::ui
