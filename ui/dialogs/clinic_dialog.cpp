#include "ui/dialogs/clinic_dialog.h"

#include "core/qt/qt_values.h"
#include "core/wording/clinic_labels.h"
#include "core/wording/language.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/text_area.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace mesor::ui {

ClinicDialog::ClinicDialog(QWidget* parent, const Letterhead& letterhead, std::vector<Guideline> guidelines,
                           const Guideline& chosen)
    : QDialog(parent), m_guidelines(std::move(guidelines)), m_name(named(new QLineEdit(letterhead.name), "clinicName")),
      m_address(named(new TextArea, "clinicAddress")), m_paper(named(new QComboBox, "paper")),
      m_length(named(new QComboBox, "reportLength")), m_language(named(new QComboBox, "reportLanguage")),
      m_guideline(named(new QComboBox, "defaultGuideline")) {
    m_address->showText(letterhead.address);
    m_paper->addItems({tr("A4"), tr("Letter")});
    m_paper->setCurrentIndex(letterhead.paper.id() == QPageSize::Letter ? 1 : 0);
    for (const ReportLength length : reportLengths) {
        m_length->addItem(wording::name(length));
        m_length->setItemData(m_length->count() - 1, wording::explain(length), Qt::ToolTipRole);
        if (length == letterhead.length) m_length->setCurrentIndex(m_length->count() - 1);
    }
    m_language->addItem(tr("As the screen"), QString());
    for (const QString& language : wording::languages())
        m_language->addItem(wording::nameOfLanguage(language), language);
    m_language->setCurrentIndex(std::max(0, m_language->findData(letterhead.language)));
    for (const Guideline& guideline : m_guidelines) {
        m_guideline->addItem(qs(guideline.name));
        if (guideline.id == chosen.id) m_guideline->setCurrentIndex(m_guideline->count() - 1);
    }
    auto* form = new QFormLayout;
    form->addRow(tr("&Name"), m_name);
    form->addRow(tr("&Address"), m_address);
    m_logoView = named(new QLabel, "logo", tr("Logo"));
    setLogo(letterhead.logoPng);
    form->addRow(tr("Logo"), row({{m_logoView, 1},
                                  button("chooseLogo", tr("&Choose…"), this, [this] { emit logoRequested(); }),
                                  button("removeLogo", tr("&Remove"), this, [this] { setLogo({}); })}));
    form->addRow(tr("&Paper"), m_paper);
    form->addRow(tr("L&ength of reports"), m_length);
    form->addRow(tr("Lan&guage of reports"), m_language);
    form->addRow(tr("&Limits for new studies"), m_guideline);
    setUpDialog(this, tr("Letterhead and reports"), form);
    setMinimumWidth(32 * fontMetrics().height());
}

Letterhead ClinicDialog::letterhead() const {
    return {m_name->text().trimmed(),
            m_address->toPlainText().trimmed(),
            QPageSize(m_paper->currentIndex() == 1 ? QPageSize::Letter : QPageSize::A4),
            m_logo,
            reportLengths[m_length->currentIndex()],
            m_language->currentData().toString()};
}

void ClinicDialog::setLogo(const QByteArray& png) {
    m_logo = png;
    const QImage image = QImage::fromData(png, "PNG");
    m_logoView->setPixmap(
        image.isNull() ? QPixmap()
                       : QPixmap::fromImage(image.scaled(110, 48, Qt::KeepAspectRatio, Qt::SmoothTransformation)));
}

Guideline ClinicDialog::guideline() const {
    return m_guidelines[m_guideline->currentIndex()];
}

} // namespace mesor::ui
