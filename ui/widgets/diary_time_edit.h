#pragma once

#include "core/study/time.h"

#include <QWidget>

#include <functional>

class QComboBox;
class QLineEdit;

namespace mesor::ui {

/// A time as a patient's diary gives it, without a day. The day is worked out and shown beside it, where it can be
/// changed.
class DiaryTimeEdit : public QWidget {
    Q_OBJECT
public:
    using DayRule = std::function<WallTime(Seconds timeOfDay)>;

    DiaryTimeEdit(const char* name, const QString& purpose, DayRule rule);

    /// Offers the days of the recording, and the one before and after.
    void setRecording(WallSpan recording);
    void setWall(std::optional<WallTime> time);
    /// Empty while the field is empty, or holds something that is no time.
    [[nodiscard]] std::optional<WallTime> wall() const { return m_time; }
    /// A sentence, if the field holds something that is no time.
    [[nodiscard]] QString problem() const;
    /// Whether the user is in the middle of typing a time here.
    [[nodiscard]] bool isBeingTyped() const;

signals:
    void changed();
    /// The field was left, or another day was chosen.
    void editingFinished();
    void returnPressed();

private:
    void showDay();

    DayRule m_rule;
    QLineEdit* m_field;
    QComboBox* m_day;
    WallSpan m_days;
    std::optional<WallTime> m_time;
};

} // namespace mesor::ui
