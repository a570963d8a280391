#pragma once

#include "core/formats/study_file.h"
#include "core/study/patient.h"

#include <QDialog>

#include <functional>

class QLineEdit;
class QTableWidget;

namespace mesor::ui {

class PlainLabel;

/// Shows what a file holds and asks whose studies they are.
class ImportDialog : public QDialog {
    Q_OBJECT
public:
    using PatientLookup = std::function<std::optional<Patient>(const QString& code)>;
    ImportDialog(QWidget* parent, const QString& fileName, const StudyFile& file, const QString& suggestedCode,
                 PatientLookup lookup);

    /// A patient code for each study; empty for one that is to be left out.
    [[nodiscard]] QStringList patientCodes() const;

private:
    void describePatient(int row);
    void updateButton();

    PatientLookup m_lookup;
    QLineEdit* m_code;
    QTableWidget* m_studies;
    QPushButton* m_ok = nullptr;
};

} // namespace mesor::ui
