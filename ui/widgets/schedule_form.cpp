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

QTime clockAt(Seconds time) {
    return QTime(0, 0).addSecs(static_cast<int>(time.count()));
}

QTimeEdit* timeEdit(const char* name, const QString& purpose, Seconds time) {
    auto* edit = named(new QTimeEdit(clockAt(time)), name, purpose);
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
      m_hours(spinBox("hours", tr("Length of the study"), 1, 72, Schedule().hours, tr("h"))),
      m_hold(named(new QComboBox, "hold", tr("Hold for the pulse wave"))) {
    m_hold->addItems({tr("Just under diastolic"), tr("Above systolic (tighter; checked on people)")});
    m_kind->addItems({tr("Day and night intervals"), tr("Four-hourly, with repeats")});
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->addRow(m_kind);
    form->addRow(tr("Every"),
                 row({m_day, new PlainLabel(tr("by day, and")), m_night, new PlainLabel(tr("by night")), stretch}));
    form->addRow(tr("Night"), row({m_bed, new PlainLabel(tr("to")), m_up, stretch}));
    form->addRow(tr("For"), row({m_hours, stretch}));
    form->addRow(tr("Pulse wave"), m_hold);
    connect(m_kind, &QComboBox::currentIndexChanged, this, [this](int kind) {
        const Schedule usual = kind == 1 ? Schedule::fourHourlyWithRepeats() : Schedule();
        m_day->setValue(usual.dayMinutes);
        m_night->setValue(usual.nightMinutes);
        m_day->setEnabled(!usual.repeats);
        m_night->setEnabled(!usual.repeats);
    });
}

void ScheduleForm::reset() {
    const Schedule usual;
    m_kind->setCurrentIndex(0);
    m_day->setValue(usual.dayMinutes);
    m_night->setValue(usual.nightMinutes);
    m_bed->setTime(clockAt(usual.night.from));
    m_up->setTime(clockAt(usual.night.to));
    m_hours->setValue(usual.hours);
    m_hold->setCurrentIndex(0);
}

Schedule ScheduleForm::schedule() const {
    const auto seconds = [](const QTimeEdit* edit) { return Seconds{QTime(0, 0).secsTo(edit->time())}; };
    return {m_day->value(),
            m_night->value(),
            {seconds(m_bed), seconds(m_up)},
            m_kind->currentIndex() == 1,
            m_hours->value(),
            m_hold->currentIndex() == 1 ? Hold::AboveSystolic : Hold::UnderDiastolic};
}

} // namespace mesor::ui
