#include "ui/widgets/schedule_form.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

namespace mesor::ui {
namespace {

QSpinBox* spinBox(const char* name, const QString& purpose, int least, int most, int value, const QString& unit) {
    auto* box = named(new QSpinBox, name, purpose);
    box->setRange(least, most);
    box->setValue(value);
    box->setSuffix(' ' + unit);
    return box;
}

QTimeEdit* timeEdit(const char* name, const QString& purpose, Seconds time) {
    auto* edit = named(new QTimeEdit(QTime(0, 0).addSecs(static_cast<int>(time.count()))), name, purpose);
    edit->setDisplayFormat("HH:mm");
    edit->setWrapping(true);
    return edit;
}

} // namespace

ScheduleForm::ScheduleForm()
    : m_kind(named(new QComboBox, "scheduleKind", tr("Kind of schedule"))),
      m_day(spinBox("dayMinutes", tr("Interval by day"), 5, 240, Schedule().dayMinutes, tr("min"))),
      m_night(spinBox("nightMinutes", tr("Interval by night"), 5, 240, Schedule().nightMinutes, tr("min"))),
      m_bed(timeEdit("nightFrom", tr("Night begins"), Schedule().night.from)),
      m_up(timeEdit("nightTo", tr("Night ends"), Schedule().night.to)),
      m_hours(spinBox("hours", tr("Length of the study"), 1, 72, Schedule().hours, tr("h"))) {
    m_kind->addItems({tr("Day and night intervals"), tr("Four-hourly, with repeats")});
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->addRow(m_kind);
    form->addRow(tr("By day, every"), m_day);
    form->addRow(tr("By night, every"), m_night);
    form->addRow(tr("Night"), row({m_bed, new PlainLabel(tr("to")), m_up, stretch}));
    form->addRow(tr("For"), m_hours);
    connect(m_kind, &QComboBox::currentIndexChanged, this, [this](int kind) {
        const Schedule usual = kind == 1 ? Schedule::fourHourlyWithRepeats() : Schedule();
        m_day->setValue(usual.dayMinutes);
        m_night->setValue(usual.nightMinutes);
        m_day->setEnabled(!usual.repeats);
        m_night->setEnabled(!usual.repeats);
    });
}

Schedule ScheduleForm::schedule() const {
    const auto seconds = [](const QTimeEdit* edit) { return Seconds{QTime(0, 0).secsTo(edit->time())}; };
    return {m_day->value(),
            m_night->value(),
            {seconds(m_bed), seconds(m_up)},
            m_kind->currentIndex() == 1,
            m_hours->value()};
}

} // namespace mesor::ui
