#pragma once

#include "core/clinic/delivery.h"
#include "ui/dialogs/form_dialog.h"

#include <map>

class QPushButton;

namespace mesor::ui {

/// Where signed reports go, and what that receiver expects of them.
class DestinationDialog : public FormDialog {
    Q_OBJECT
public:
    DestinationDialog(QWidget* parent, const Destination& start);

    /// Refuses an address that is missing, or not of the chosen kind.
    [[nodiscard]] Destination destination() const;
    void setAddress(const QString& address);
    void setCertificates(const QString& pem);
    /// `problem` is empty if the receiver was reached.
    void showTrial(const QString& problem);

signals:
    void certificateRequested();
    void folderRequested();
    void trialRequested();

private:
    enum Kind { Nowhere, Mllp, MllpWithTls, Folder, Fhir };

    QWidget* receiverPage(const Destination& start);
    QWidget* messagesPage(const Hl7Settings& start);
    QWidget* codesPage(const Destination& start);
    QLineEdit* hl7Field(const char* name, const Hl7Settings& start, QString Hl7Settings::*member);
    void followChoices();

    QString m_certificates;
    QFormLayout *m_receiver = nullptr, *m_messages = nullptr;
    QComboBox *m_kind = nullptr, *m_version = nullptr, *m_pdf = nullptr, *m_characters = nullptr;
    QLineEdit *m_address = nullptr, *m_token = nullptr, *m_system = nullptr, *m_pdfFolder = nullptr;
    QPushButton *m_browse = nullptr, *m_trust = nullptr, *m_try = nullptr;
    QWidget *m_addressRow = nullptr, *m_trustRow = nullptr;
    QSpinBox* m_timeout = nullptr;
    PlainLabel *m_trusted = nullptr, *m_trial = nullptr;
    std::map<QLineEdit*, QString Hl7Settings::*> m_hl7Fields;
};

} // namespace mesor::ui
