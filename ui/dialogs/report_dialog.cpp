#include "ui/dialogs/report_dialog.h"

#include "ui/report/pdf_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/style.h"

#include <QButtonGroup>
#include <QRadioButton>

namespace mesor::ui {

ReportDialog::ReportDialog(QWidget* parent, const QString& title, const std::vector<Form>& forms, int chosen)
    : QDialog(parent), m_forms(new QButtonGroup(this)), m_view(named(new PdfView, "pages", tr("The pages"))),
      m_count(named(new PlainLabel({}, Ink::Muted), "pageCount")),
      m_warning(named(new PlainLabel({}, Ink::Warning), "reportWarning")),
      m_save(button("saveReport", tr("&Save as PDF…"), this, [this] { emit saveRequested(); })),
      m_print(button("printReport", tr("&Print…"), this, [this] { emit printRequested(); })) {
    QBoxLayout* side = spaced(gap, column({}));
    for (int i = 0; i < std::ssize(forms); ++i) {
        auto* choice = new QRadioButton(forms[i].name);
        choice->setObjectName(QString("form%1").arg(i + 1));
        choice->setFont(fontOf(Type::Strong));
        choice->setChecked(i == chosen);
        m_forms->addButton(choice, i);
        auto* content = new PlainLabel(forms[i].content, Ink::Muted);
        content->in(Type::Small)->wrapping()->setContentsMargins(22, 0, 0, 0);
        side->addLayout(spaced(0, column({choice, content})));
    }
    side->addWidget(m_warning->wrapping());
    side->addStretch(1);
    QScrollArea* choices = scrolling(widgetHolding(side));
    choices->setFixedWidth(15 * fontMetrics().height());
    layOutDialog(
        this, title, spaced(padding, row({choices, {m_view, 1}})),
        row({{m_count, 1}, button("close", tr("Close"), this, [this] { reject(); }), m_save, accented(m_print)}));
    m_print->setDefault(true);
    m_print->setFocus();
    m_print->addAction({}, QKeySequence::Print, m_print, &QPushButton::click);
    m_save->addAction({}, QKeySequence::Save, m_save, &QPushButton::click);
    resize((QSize(68, 70) * fontMetrics().height()).boundedTo(parent->window()->size() * 0.95));
    connect(m_forms, &QButtonGroup::idToggled, this, [this](int, bool checked) {
        if (checked) emit formChanged();
    });
}

int ReportDialog::form() const {
    return m_forms->checkedId();
}

void ReportDialog::showDocument(const QByteArray& pdf, const QString& warning) {
    m_view->showPdf(pdf);
    m_warning->announce(warning);
    m_count->setText(tr("%n page(s)", nullptr, m_view->pageCount()));
    for (QPushButton* each : {m_save, m_print})
        each->setEnabled(m_view->pageCount() > 0);
}

} // namespace mesor::ui
