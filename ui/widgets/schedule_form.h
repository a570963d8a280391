#pragma once

#include "core/study/schedule.h"

#include <QWidget>

class QComboBox;
class QSpinBox;
class QTimeEdit;

namespace mesor::ui {

class ScheduleForm : public QWidget {
    Q_OBJECT
public:
    ScheduleForm();
    [[nodiscard]] Schedule schedule() const;
    /// Goes back to the usual schedule.
    void reset();

private:
    QComboBox* m_kind;
    QSpinBox* m_day;
    QSpinBox* m_night;
    QTimeEdit* m_bed;
    QTimeEdit* m_up;
    QSpinBox* m_hours;
    QComboBox* m_hold;
};

} // namespace mesor::ui
