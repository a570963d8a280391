#pragma once

#include "core/study/patient.h"
#include "core/study/schedule.h"

#include <QDialog>

#include <functional>

class QLineEdit;

namespace mesor::ui {

class PlainLabel;
class ScheduleForm;
class UnitPicker;

/// The numbered steps of preparing a unit or downloading from one. It stays open until the job has succeeded.
class UnitDialog : public QDialog {
    Q_OBJECT
public:
    enum class Job { Prepare, Download };
    using PatientLookup = std::function<std::optional<Patient>(const QString& code)>;
    UnitDialog(QWidget* parent, Job job, PatientLookup lookup);

    [[nodiscard]] UnitPicker& picker() const { return *m_picker; }
    [[nodiscard]] QString patientCode() const;
    void setPatientCode(const QString& code);
    [[nodiscard]] Schedule schedule() const;
    void setConnected(bool connected);

    void accept() override;

signals:
    void startRequested();

private:
    void refresh();

    PatientLookup m_lookup;
    UnitPicker* m_picker;
    QLineEdit* m_code;
    PlainLabel* m_patient;
    ScheduleForm* m_schedule = nullptr;
    QPushButton* m_start = nullptr;
    bool m_connected = false;
};

} // namespace mesor::ui
