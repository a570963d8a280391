#pragma once

#include "core/formats/study_file.h"
#include "core/import/table_preview.h"
#include "ui/forms/patient_picker.h"

#include <QDialog>

#include <functional>

namespace mesor::ui {

class PlainLabel;

/// Shows what a file holds and asks whose studies they are.
class ImportDialog : public QDialog {
    Q_OBJECT
public:
    /// What exec() returns when the user wants the file read in another way.
    static constexpr int ChangeColumns = 2;

    /// The file must outlive the dialog.
    ImportDialog(QWidget* parent, const QString& fileName, const StudyFile& file, const QString& suggestedCode,
                 const PatientDirectory& directory);

    /// Says how the columns were read, and offers to change that.
    void showColumns(const std::optional<TablePreview>& preview);
    /// A patient code for each study; empty for one that is to be left out.
    [[nodiscard]] QStringList patientCodes() const;
    /// The patient who was chosen for all of them, if one was.
    [[nodiscard]] std::optional<PatientEntry> chosenPatient() const { return m_picker->chosen(); }

private:
    class Model;
    Model* m_model;
    PatientPicker* m_picker;
    PlainLabel* m_columns;
    QWidget* m_change;
    QStringList m_remarks;
};

} // namespace mesor::ui
