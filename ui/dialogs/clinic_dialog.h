#pragma once

#include "ui/report/report.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;

namespace mesor::ui {

class TextArea;

/// The letterhead, the paper and length of reports, and the limits that new studies start with.
class ClinicDialog : public QDialog {
    Q_OBJECT
public:
    ClinicDialog(QWidget* parent, const Letterhead& letterhead, std::vector<Guideline> guidelines,
                 const Guideline& chosen);

    [[nodiscard]] Letterhead letterhead() const;
    [[nodiscard]] Guideline guideline() const;
    void setLogo(const QByteArray& png);

signals:
    void logoRequested();

private:
    std::vector<Guideline> m_guidelines;
    QByteArray m_logo;
    QLabel* m_logoView = nullptr;
    QLineEdit* m_name;
    TextArea* m_address;
    QComboBox* m_paper;
    QComboBox* m_length;
    QComboBox* m_language;
    QComboBox* m_guideline;
};

} // namespace mesor::ui
