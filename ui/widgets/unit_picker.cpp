#include "ui/widgets/unit_picker.h"

#include "core/wording/unit_labels.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QComboBox>
#include <QLineEdit>

namespace mesor::ui {

UnitPicker::UnitPicker()
    : m_port(named(new QComboBox, "port", tr("Port"))), m_kind(named(new QComboBox, "driver", tr("Kind of unit"))),
      m_names(new PlainLabel({}, Ink::Muted)), m_status(named(new PlainLabel, "unitStatus")) {
    m_port->setEditable(true);
    m_port->setInsertPolicy(QComboBox::NoInsert);
    m_port->setCompleter(nullptr);
    m_port->lineEdit()->setPlaceholderText(tr("Choose a port, or type its path"));
    m_kind->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    for (PlainLabel* label : {m_names, m_status})
        label->setAlignment(Qt::AlignTop);
    m_status->wrapping()->setMinimumHeight(5 * fontMetrics().lineSpacing() + 2);
    setLayout(column({m_kind,
                      row({{m_port, 1}, button("connect", tr("C&onnect"), this, [this] { emit connectRequested(); })}),
                      row({m_names, {m_status, 1}})}));
    layout()->setContentsMargins({});
    setFocusProxy(m_port);
    connect(m_port->lineEdit(), &QLineEdit::returnPressed, this, &UnitPicker::connectRequested);
    connect(m_port, &QComboBox::editTextChanged, this, &UnitPicker::choiceChanged);
    connect(m_kind, &QComboBox::activated, this, &UnitPicker::choiceChanged);
    showNoUnit({});
}

void UnitPicker::setPorts(const std::vector<Port>& ports, const QString& chosen) {
    const QSignalBlocker quiet(this);
    m_port->clear();
    for (const Port& each : ports) {
        m_port->addItem(each.path);
        m_port->setItemData(m_port->count() - 1, plainTip(each.description), Qt::ToolTipRole);
    }
    m_port->setEditText(chosen);
}

void UnitPicker::setDrivers(const std::vector<Driver>& drivers, const QString& chosenId) {
    m_kind->clear();
    for (const Driver& each : drivers)
        m_kind->addItem(each.name, each.id);
    m_kind->setCurrentIndex(std::max(0, m_kind->findData(chosenId)));
}

QString UnitPicker::port() const {
    return m_port->currentText().trimmed();
}

QString UnitPicker::driverId() const {
    return m_kind->currentData().toString();
}

void UnitPicker::showUnit(const UnitStatus& unit, std::optional<Seconds> drift) {
    QStringList names, values;
    for (const QStringList& line : wording::unitTable(unit, drift).rows) {
        names << line[0];
        values << line[1].simplified();
    }
    m_names->announce(names.join('\n'));
    m_status->setInk(Ink::Text);
    m_status->setWordWrap(false);
    m_status->setText(values.join('\n'));
}

void UnitPicker::showNoUnit(const QString& why) {
    m_names->announce({});
    m_status->setInk(why.isEmpty() ? Ink::Muted : Ink::Warning);
    m_status->setWordWrap(true);
    m_status->setText(why.isEmpty() ? tr("Plug the unit in, choose its port, then Connect.") : why);
}

} // namespace mesor::ui
