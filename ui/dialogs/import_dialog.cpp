#include "ui/dialogs/import_dialog.h"

#include "core/wording/labels.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QTableWidget>

namespace mesor::ui {
namespace {

enum Column { Name, Recorded, Readings, Code, Who };

QTableWidgetItem* fixedItem(const QString& text) {
    auto* item = new QTableWidgetItem(text);
    item->setFlags(Qt::ItemIsEnabled);
    return item;
}

} // namespace

ImportDialog::ImportDialog(QWidget* parent, const QString& fileName, const StudyFile& file,
                           const QString& suggestedCode, PatientLookup lookup)
    : QDialog(parent), m_lookup(std::move(lookup)), m_code(named(new QLineEdit, "patientCode")),
      m_studies(named(new QTableWidget(static_cast<int>(file.studies.size()), 5), "importStudies",
                      tr("Studies in the file"))) {
    const bool several = file.studies.size() > 1;
    m_studies->setHorizontalHeaderLabels(
        {tr("Study"), tr("Recorded"), tr("Readings"), tr("Patient code"), tr("Patient")});
    m_studies->verticalHeader()->hide();
    m_studies->horizontalHeader()->setStretchLastSection(true);
    m_studies->setTabKeyNavigation(false);
    m_studies->setWordWrap(false);
    for (int row = 0; row < m_studies->rowCount(); ++row) {
        const Study& study = file.studies[row];
        m_studies->setItem(row, Name, fixedItem(qs(study.name)));
        m_studies->setItem(row, Recorded, fixedItem(wording::studyPeriod(study)));
        m_studies->setItem(row, Readings, fixedItem(QString::number(study.readings.size())));
        m_studies->setItem(row, Code, new QTableWidgetItem);
        m_studies->setItem(row, Who, fixedItem({}));
    }
    m_studies->resizeColumnsToContents();

    auto* form = new QFormLayout;
    form->addRow(several ? tr("&Patient code for all") : tr("&Patient code"), m_code);
    auto* warnings = new PlainLabel({}, Ink::Warning);
    auto* hint = new PlainLabel({}, Ink::Muted);
    m_ok = setUpDialog(this, tr("Import %1").arg(fileName),
                       column({form, hint->wrapping(), {m_studies, 1}, warnings->wrapping()}), tr("Import"));
    warnings->announce(file.warnings.mid(0, 6).join('\n'));
    hint->announce(several ? tr("Or type a code beside each study. A study without a code is left out.") : QString());
    resize((QSize(46, several ? 26 : 12) * fontMetrics().height()).boundedTo(parent->window()->size()));

    connect(m_studies, &QTableWidget::cellChanged, this, [this](int row, int changed) {
        if (changed == Code) describePatient(row);
    });
    connect(m_code, &QLineEdit::textChanged, this, [this](const QString& code) {
        for (int row = 0; row < m_studies->rowCount(); ++row)
            m_studies->item(row, Code)->setText(code);
    });
    m_code->setText(suggestedCode.isEmpty() && !several ? qs(file.patientOf(0).code) : suggestedCode);
    m_code->selectAll();
    updateButton();
}

void ImportDialog::describePatient(int row) {
    const QString code = m_studies->item(row, Code)->text().trimmed();
    m_studies->item(row, Who)->setText(code.isEmpty() ? QString() : wording::whoHasCode(m_lookup(code)));
    updateButton();
}

void ImportDialog::updateButton() {
    bool any = false;
    for (int row = 0; row < m_studies->rowCount() && !any; ++row)
        any = !m_studies->item(row, Code)->text().trimmed().isEmpty();
    m_ok->setEnabled(any);
}

QStringList ImportDialog::patientCodes() const {
    QStringList codes;
    for (int row = 0; row < m_studies->rowCount(); ++row)
        codes << m_studies->item(row, Code)->text().trimmed();
    return codes;
}

} // namespace mesor::ui
