#include "ui/widgets/diary_time_edit.h"

#include "core/wording/values.h"
#include "ui/widgets/controls.h"

#include <QComboBox>
#include <QLineEdit>

namespace mesor::ui {

DiaryTimeEdit::DiaryTimeEdit(const char* name, const QString& purpose, DayRule rule)
    : m_rule(std::move(rule)), m_field(named(new QLineEdit, name, purpose)),
      m_day(named(new QComboBox, (QByteArray(name) + "Day").constData(), tr("%1: the day").arg(purpose))) {
    m_field->setPlaceholderText(tr("hh:mm"));
    m_field->setFixedWidth(fontMetrics().horizontalAdvance("00:00 pm") + 14);
    m_day->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_day->setPlaceholderText(tr("Day"));
    m_day->setEnabled(false);
    setLayout(spaced(4, row({m_field, m_day})));
    layout()->setContentsMargins({});
    setFocusProxy(m_field);

    connect(m_field, &QLineEdit::textEdited, this, [this](const QString& text) {
        const std::optional<Seconds> timeOfDay = wording::typedTime(text);
        m_time = timeOfDay ? std::optional(m_rule(*timeOfDay)) : std::nullopt;
        showDay();
        emit changed();
    });
    connect(m_field, &QLineEdit::editingFinished, this, [this] {
        if (m_time) setWall(m_time);
        emit editingFinished();
    });
    connect(m_field, &QLineEdit::returnPressed, this, &DiaryTimeEdit::returnPressed);
    connect(m_day, &QComboBox::activated, this, [this](int day) {
        if (!m_time) return;
        m_time = m_days.from + day * oneDay + (*m_time - midnightBefore(*m_time));
        emit changed();
        emit editingFinished();
    });
}

void DiaryTimeEdit::setRecording(WallSpan recording) {
    const WallSpan days{midnightBefore(recording.from) - oneDay, midnightBefore(recording.to) + 2 * oneDay};
    if (std::exchange(m_days, days) == days) return;
    const bool dated = !isPlaceholderDate(recording.from), brief = days.to - days.from < 14 * oneDay;
    const QLocale locale = wording::localeInUse();
    QStringList names;
    for (WallTime day = days.from; day < days.to; day += oneDay)
        names << (!dated  ? tr("Day %1").arg(names.size())
                  : brief ? locale.toString(toQt(day).date(), tr("ddd d MMM"))
                          : wording::date(day));
    m_day->clear();
    m_day->addItems(names);
    m_day->setMinimumWidth(fontMetrics().horizontalAdvance(brief ? "Wed 30 Mar" : "0000-00-00") +
                           3 * fontMetrics().height());
    showDay();
}

void DiaryTimeEdit::setWall(std::optional<WallTime> time) {
    m_time = time;
    if (const QString text = time ? wording::clockTime(*time) : QString(); text != m_field->text())
        m_field->setText(text);
    m_field->setModified(false);
    showDay();
}

void DiaryTimeEdit::showDay() {
    m_day->setEnabled(m_time.has_value());
    m_day->setCurrentIndex(m_time && m_days.contains(*m_time) ? static_cast<int>((*m_time - m_days.from) / oneDay)
                                                              : -1);
}

QString DiaryTimeEdit::problem() const {
    const QString text = m_field->text().trimmed();
    return m_time || text.isEmpty()
               ? QString()
               : tr("Not saved: “%1” is not a time. Type it as 23:15, 2315 or 11:15 pm.").arg(text);
}

bool DiaryTimeEdit::isBeingTyped() const {
    return m_field->hasFocus() && m_field->isModified();
}

} // namespace mesor::ui
