#include "ui/dialogs/export_dialog.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QRadioButton>

namespace mesor::ui {

ExportDialog::ExportDialog(QWidget* parent, const QString& title, const QStringList& forms, int chosen)
    : QDialog(parent), m_forms(new QButtonGroup(this)),
      m_anonymous(named(new QCheckBox(tr("Leave &identity out")), "anonymous")) {
    QBoxLayout* content = column({});
    for (int i = 0; i < forms.size(); ++i) {
        auto* choice = named(new QRadioButton(forms[i]), "form");
        choice->setChecked(i == chosen);
        m_forms->addButton(choice, i);
        content->addWidget(choice);
    }
    content->addSpacing(8);
    content->addWidget(m_anonymous);
    content->addWidget(
        (new PlainLabel(
             tr("That drops the code, name, birth date and all free text. Sex and age stay, and so do the times of single readings."),
             Ink::Muted))
            ->wrapping());
    setUpDialog(this, title, content, tr("Save…"));
}

int ExportDialog::form() const {
    return m_forms->checkedId();
}

bool ExportDialog::anonymous() const {
    return m_anonymous->isChecked();
}

} // namespace mesor::ui
