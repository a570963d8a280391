#include "ui/dialogs/destination_dialog.h"

#include "core/qt/qt_values.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QComboBox>
#include <QDir>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>
#include <QTabWidget>

namespace mesor::ui {

namespace {

QComboBox* choiceAmong(const char* name, const QStringList& choices, int chosen) {
    auto* box = named(new QComboBox, name);
    box->addItems(choices);
    box->setCurrentIndex(chosen);
    return box;
}

QWidget* pageOfTab(QBoxLayout* content) {
    content->addStretch(1);
    QWidget* page = widgetHolding(content);
    content->setContentsMargins(0, gap, 0, 0);
    return page;
}

} // namespace

DestinationDialog::DestinationDialog(QWidget* parent, const Destination& start)
    : FormDialog(parent, tr("Delivery of reports"),
                 tr("Each report is sent when it is signed. The hospital's IT staff know what to enter here."),
                 tr("Save")) {
    auto* tabs = named(new QTabWidget, "destinationTabs", windowTitle());
    tabs->setDocumentMode(true);
    tabs->addTab(receiverPage(start), tr("Receiver"));
    tabs->addTab(messagesPage(start.hl7), tr("HL7 messages"));
    tabs->addTab(codesPage(start), tr("Patients' codes"));
    addAboveFields(tabs);
    setMinimumWidth(38 * fontMetrics().height());
    for (const QComboBox* box : {m_kind, m_pdf})
        connect(box, &QComboBox::currentIndexChanged, this, &DestinationDialog::followChoices);
    // The stored token is for the stored address alone.
    connect(m_address, &QLineEdit::textChanged, this, [this] {
        if (!m_token->isModified()) m_token->clear();
        m_trial->clear();
    });
    setCertificates(start.certificates);
    followChoices();
    m_kind->setFocus();
}

QWidget* DestinationDialog::receiverPage(const Destination& start) {
    const QString scheme = start.address.section("://", 0, 0).toLower();
    const Kind kind = start.address.isEmpty()          ? Nowhere
                      : !start.address.contains("://") ? Folder
                      : scheme == "mllp"               ? Mllp
                      : scheme == "mllps"              ? MllpWithTls
                                                       : Fhir;
    m_kind = choiceAmong("destinationKind",
                         {tr("Nowhere"), tr("HL7 over MLLP"), tr("HL7 over MLLP with TLS"), tr("HL7 into a folder"),
                          tr("A FHIR server")},
                         kind);
    m_address =
        named(new QLineEdit(kind == Mllp || kind == MllpWithTls ? start.address.section("://", 1) : start.address),
              "address", tr("Address"));
    m_browse = button("browse", tr("Choose…"), this, [this] { emit folderRequested(); });
    m_addressRow = widgetHolding(row({{m_address, 1}, m_browse}));
    m_addressRow->setFocusProxy(m_address);
    m_token = named(new QLineEdit(start.token), "token");
    m_token->setEchoMode(QLineEdit::Password);
    m_trusted = named(new PlainLabel, "trusted");
    m_trust = button("trust", {}, this, [this] {
        if (m_certificates.isEmpty())
            emit certificateRequested();
        else
            setCertificates({});
    });
    m_trustRow = widgetHolding(row({{m_trusted->eliding(), 1}, m_trust}));
    m_timeout = named(new QSpinBox, "timeout");
    m_timeout->setRange(1, longestTimeoutS);
    m_timeout->setSuffix(" s");
    m_timeout->setValue(start.timeoutS);
    m_try = button("tryConnection", tr("Tr&y the connection"), this, [this] { emit trialRequested(); });
    m_trial = named(new PlainLabel, "trial");
    m_receiver = new QFormLayout;
    m_receiver->addRow(tr("&Send to"), m_kind);
    m_receiver->addRow(tr("&Address"), m_addressRow);
    m_receiver->addRow(tr("Bearer &token"), m_token);
    m_receiver->addRow(tr("TLS trusts"), m_trustRow);
    m_receiver->addRow(tr("&Wait for an answer"), m_timeout);
    return pageOfTab(column({m_receiver, row({m_try, stretch}), m_trial->wrapping()}));
}

QLineEdit* DestinationDialog::hl7Field(const char* name, const Hl7Settings& start, QString Hl7Settings::*member) {
    return m_hl7Fields.emplace(named(new QLineEdit(start.*member), name), member).first->first;
}

QWidget* DestinationDialog::messagesPage(const Hl7Settings& start) {
    m_version = choiceAmong("hl7Version", hl7Versions, static_cast<int>(hl7Versions.indexOf(start.version)));
    m_characters = choiceAmong("characterSet", {"UTF-8", "ISO 8859-1"}, start.latin1 ? 1 : 0);
    m_characters->setAccessibleName(tr("Character set"));
    m_pdf = choiceAmong(
        "pdfForm",
        {tr("Inside, as %1").arg("^AP^PDF^"), tr("Inside, as %1").arg("^application^pdf^"), tr("As a file of its own")},
        static_cast<int>(start.pdf));
    m_pdfFolder = hl7Field("pdfFolder", start, &Hl7Settings::pdfFolder);
    const auto pair = [](QLineEdit* application, QLineEdit* facility, const QString& first, const QString& second) {
        application->setPlaceholderText(tr("Application (%1)").arg(first));
        facility->setPlaceholderText(tr("Facility (%1)").arg(second));
        for (QLineEdit* each : {application, facility})
            each->setAccessibleName(each->placeholderText());
        return row({application, facility});
    };
    m_version->setAccessibleName(tr("Version"));
    m_messages = new QFormLayout;
    m_messages->addRow(tr("Version and characters"), row({m_version, m_characters}));
    m_messages->addRow(tr("Sender"),
                       pair(hl7Field("sendingApplication", start, &Hl7Settings::sendingApplication),
                            hl7Field("sendingFacility", start, &Hl7Settings::sendingFacility), "MSH-3", "MSH-4"));
    m_messages->addRow(tr("Receiver"),
                       pair(hl7Field("receivingApplication", start, &Hl7Settings::receivingApplication),
                            hl7Field("receivingFacility", start, &Hl7Settings::receivingFacility), "MSH-5", "MSH-6"));
    m_messages->addRow(tr("The &PDF"), m_pdf);
    m_messages->addRow(tr("Its &folder"), m_pdfFolder);
    return pageOfTab(column({m_messages}));
}

QWidget* DestinationDialog::codesPage(const Destination& start) {
    m_system = named(new QLineEdit(start.patientSystem), "patientSystem");
    m_system->setPlaceholderText("urn:oid:…");
    auto* form = new QFormLayout;
    form->addRow(tr("&HL7 authority (PID-3.4)"), hl7Field("authority", start.hl7, &Hl7Settings::authority));
    form->addRow(tr("&FHIR system"), m_system);
    auto* hint = new PlainLabel(
        tr("The receiver files a report by the patient's code, so the codes in Mesor must be the hospital's. These say who gives them out."),
        Ink::Muted);
    return pageOfTab(column({form, hint->wrapping()}));
}

void DestinationDialog::followChoices() {
    const int kind = m_kind->currentIndex();
    m_receiver->setRowVisible(m_addressRow, kind != Nowhere);
    m_receiver->setRowVisible(m_token, kind == Fhir);
    m_receiver->setRowVisible(m_trustRow, kind == Fhir || kind == MllpWithTls);
    m_receiver->setRowVisible(m_timeout, kind != Nowhere && kind != Folder);
    m_messages->setRowVisible(m_pdfFolder, m_pdf->currentIndex() == static_cast<int>(PdfInHl7::File));
    m_browse->setVisible(kind == Folder);
    m_try->setVisible(kind != Nowhere);
    m_address->setPlaceholderText(kind == Folder ? tr("The folder's whole path")
                                  : kind == Fhir ? "https://…"
                                                 : tr("host:port"));
    m_trial->clear();
}

Destination DestinationDialog::destination() const {
    const int kind = m_kind->currentIndex();
    Destination to{.address = kind == Nowhere ? QString() : m_address->text().trimmed(),
                   .hl7 = {m_version->currentText(), static_cast<PdfInHl7>(m_pdf->currentIndex()),
                           m_characters->currentIndex() == 1},
                   .patientSystem = m_system->text().trimmed(),
                   .token = kind == Fhir ? m_token->text().trimmed() : QString(),
                   .certificates = m_certificates,
                   .timeoutS = m_timeout->value()};
    for (const auto& [field, member] : m_hl7Fields)
        to.hl7.*member = field->text().trimmed();
    if (kind == Folder && !QDir::isAbsolutePath(to.address)) refuse(tr("Give the folder's whole path."));
    if (kind == Fhir && !to.address.startsWith("https://") && !to.address.startsWith("http://"))
        refuse(tr("A FHIR server's address begins with https:// or http://."));
    if (kind == Mllp || kind == MllpWithTls) {
        const QString scheme = kind == Mllp ? "mllp://" : "mllps://";
        if (!to.address.startsWith(scheme)) to.address.prepend(scheme);
        if (to.address.count("://") > 1 || to.address.section(':', -1).toInt() <= 0)
            refuse(tr("Give the receiver's host and port, as host:port."));
    }
    return to;
}

void DestinationDialog::setAddress(const QString& address) {
    m_address->setText(address);
}

void DestinationDialog::setCertificates(const QString& pem) {
    m_certificates = pem;
    m_trusted->setText(pem.isEmpty() ? tr("This computer's authorities") : tr("Only the chosen certificate"));
    m_trust->setText(pem.isEmpty() ? tr("Choose a certificate…") : tr("Remove"));
}

void DestinationDialog::showTrial(const QString& problem) {
    m_trial->setInk(problem.isEmpty() ? Ink::Text : Ink::Warning);
    m_trial->setText(problem.isEmpty() ? tr("The receiver can be reached. No report was sent.") : problem);
}

} // namespace mesor::ui
