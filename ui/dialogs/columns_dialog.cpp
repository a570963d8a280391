#include "ui/dialogs/columns_dialog.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QComboBox>
#include <QFormLayout>
#include <QScrollArea>
#include <QTimeZone>
#include <QTimer>

namespace mesor::ui {

ColumnsDialog::ColumnsDialog(QWidget* parent, const std::optional<TablePreview>& preview, const ReadOptions& options,
                             const QString& problem)
    : QDialog(parent), m_preview(preview.value_or(TablePreview())), m_options(options),
      m_order(named(new QComboBox, "dateOrder")), m_zone(named(new QComboBox, "zone")),
      m_codePage(named(new QComboBox, "codePage")) {
    m_order->addItems({tr("As the file shows"), tr("Day first"), tr("Month first")});
    m_order->setCurrentIndex(options.dateOrder ? 1 + static_cast<int>(*options.dateOrder) : 0);
    m_zone->addItem(tr("As the file shows"), QString());
    for (const QByteArray& id : QTimeZone::availableTimeZoneIds())
        if (id.contains('/')) m_zone->addItem(QString::fromUtf8(id), QString::fromUtf8(id));
    m_zone->setCurrentIndex(std::max(0, m_zone->findData(options.zone)));
    m_codePage->addItem(tr("As the headings show"), QString());
    m_codePage->addItem(tr("Western European"), "windows-1252");
    m_codePage->addItem(tr("Central European"), "windows-1250");
    m_codePage->addItem(tr("Cyrillic"), "windows-1251");
    m_codePage->addItem(tr("Cyrillic (DOS)"), "cp866");
    m_codePage->addItem(tr("Cyrillic (KOI8)"), "KOI8-R");
    m_codePage->addItem(tr("Chinese, simplified"), "GB18030");
    m_codePage->addItem(tr("Chinese, traditional"), "Big5");
    m_codePage->addItem(tr("Japanese"), "Shift_JIS");
    m_codePage->addItem(tr("Greek"), "windows-1253");
    m_codePage->addItem(tr("Turkish"), "windows-1254");
    m_codePage->addItem(tr("DOS"), "cp850");
    m_codePage->setCurrentIndex(std::max(0, m_codePage->findData(options.codePage)));

    auto* form = new QFormLayout;
    form->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    form->addRow(tr("&Dates"), m_order);
    form->addRow(tr("The patient's time &zone"), m_zone);
    form->addRow(tr("&Encoding, if not Unicode"), m_codePage);
    auto* hint = new PlainLabel(
        problem.isEmpty() ? tr("Your choice of columns is remembered for files with the same headings.") : problem,
        problem.isEmpty() ? Ink::Muted : Ink::Warning);
    QBoxLayout* content = column({hint->wrapping(), form});
    if (preview) content->insertWidget(1, previewWidget(*preview), 1);
    // The column that the question is about comes into view, once the dialog has its size.
    for (int i = 0; i < std::ssize(m_roles); ++i)
        if (problem.contains('"' + m_preview.headings[i] + '"'))
            QTimer::singleShot(0, this, [this, role = m_roles[i]] {
                role->setFocus();
                findChild<QScrollArea*>("columnsPreview")->ensureWidgetVisible(role);
            });
    setUpDialog(this, tr("How to read this file"), content, tr("Read the file"));
    if (preview) resize((QSize(54, 31) * fontMetrics().height()).boundedTo(parent->window()->size()));
}

QWidget* ColumnsDialog::previewWidget(const TablePreview& preview) {
    constexpr int mostColumns = 60, mostRows = 6, longestCell = 24;
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(2);
    const int columns = std::min(mostColumns, static_cast<int>(preview.headings.size()));
    for (int column = 0; column < columns; ++column) {
        QComboBox* role = m_roles.emplace_back(
            named(new QComboBox, "role", tr("What the column %1 holds").arg(preview.headings[column])));
        role->addItem(roleName({}), QString());
        for (const QString& each : columnRoles())
            role->addItem(roleName(each), each);
        role->setCurrentIndex(std::max(0, role->findData(preview.roles.value(column))));
        grid->addWidget(role, 0, column);
        grid->addWidget((new PlainLabel(preview.headings[column].simplified().left(longestCell)))->in(Type::Strong), 1,
                        column);
        for (int line = 0; line < std::min<qsizetype>(mostRows, std::ssize(preview.rows)); ++line)
            grid->addWidget(new PlainLabel(preview.rows[line].value(column).simplified().left(longestCell)), line + 2,
                            column);
    }
    grid->setRowStretch(mostRows + 2, 1);
    grid->setColumnStretch(columns, 1);
    return named(scrolling(widgetHolding(grid)), "columnsPreview");
}

ReadOptions ColumnsDialog::options() const {
    ReadOptions options = m_options;
    options.dateOrder = m_order->currentIndex() == 0
                            ? std::nullopt
                            : std::optional(static_cast<DateOrder>(m_order->currentIndex() - 1));
    options.zone = m_zone->currentData().toString();
    options.codePage = m_codePage->currentData().toString();
    for (int column = 0; column < std::ssize(m_roles); ++column)
        options.columns[m_preview.headings[column]] = m_roles[column]->currentData().toString();
    return options;
}

QString ColumnsDialog::roleName(const QString& role) {
    const std::map<QString, QString> names{{"", tr("(ignore)")},
                                           {"datetime", tr("Date and time")},
                                           {"date", tr("Date")},
                                           {"time", tr("Time")},
                                           {"systolic", tr("Systolic")},
                                           {"diastolic", tr("Diastolic")},
                                           {"map", tr("Mean pressure")},
                                           {"pulse", tr("Pulse")},
                                           {"augmentation", tr("Augmentation")},
                                           {"awake", tr("Awake")},
                                           {"asleep", tr("Asleep")},
                                           {"comment", tr("Comment")},
                                           {"error", tr("Error")},
                                           {"study", tr("Study")},
                                           {"patient", tr("Patient code")},
                                           {"am_pm", tr("AM or PM")},
                                           {"both_pressures", tr("Systolic/diastolic")},
                                           {"simulated", tr("Simulated")},
                                           {"zone", tr("Time zone")},
                                           {"repeats", tr("Repeats")},
                                           {"excluded", tr("Reason for exclusion")},
                                           {"irregular_beat", tr("Irregular beat")},
                                           {"movement", tr("Movement")},
                                           {"name", tr("Whole name")},
                                           {"family_name", tr("Family name")},
                                           {"given_name", tr("Given name")},
                                           {"birth_date", tr("Birth date")},
                                           {"visit", tr("Visit")},
                                           {"sex", tr("Sex")},
                                           {"age", tr("Age")},
                                           {"height", tr("Height")},
                                           {"year", tr("Year")},
                                           {"month", tr("Month")},
                                           {"minute", tr("Minute")},
                                           {"valid", tr("Valid (yes or no)")},
                                           {"symptom", tr("Symptom")},
                                           {"zone_unknown", tr("Time zone not known")},
                                           {"start_unknown", tr("Start not known")},
                                           {"augmentation_site", tr("Site of the augmentation")},
                                           {"augmentation_hold", tr("Hold of the augmentation")},
                                           {"augmentation_75", tr("Augmentation at pulse 75")},
                                           {"central_systolic", tr("Central systolic")},
                                           {"central_diastolic", tr("Central diastolic")},
                                           {"pulse_wave_velocity", tr("Pulse-wave velocity")}};
    return names.contains(role) ? names.at(role) : role;
}

} // namespace mesor::ui
