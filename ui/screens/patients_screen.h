#pragma once

#include "core/clinic/worklist.h"
#include "ui/widgets/banner.h"

#include <QWidget>

namespace mesor::ui {

class TableView;

/// Everyone in the records, by name.
class PatientsScreen : public QWidget {
    Q_OBJECT
public:
    explicit PatientsScreen(const BannerActions& actions);

    [[nodiscard]] QString search() const;
    void clearSearch();
    /// `more` says that the list was cut short.
    void showPatients(std::vector<PatientEntry> patients, bool more);

signals:
    void searchChanged();
    void patientActivated(long long id);

private:
    TableView* m_table;
    QLineEdit* m_search;
    PlainLabel* m_count;
    std::vector<PatientEntry> m_patients;
};

} // namespace mesor::ui
