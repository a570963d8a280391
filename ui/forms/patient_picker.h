#pragma once

#include "core/clinic/worklist.h"

#include <QWidget>

#include <functional>

class QLineEdit;

namespace mesor::ui {

class PatientForm;
class PlainLabel;
class TableView;

/// How a picker finds patients. None of these throws.
struct PatientDirectory {
    std::function<std::vector<PatientEntry>(const QString& search)> matching;
    std::function<std::optional<PatientEntry>(const QString& code)> withCode;
    std::function<std::vector<PatientEntry>(const Patient&)> lookalikes;
};

/// Chooses a patient by name, code or birth date, and shows who was chosen and why. Only a whole code chooses by
/// itself; any other match waits for a click or for the arrow keys.
class PatientPicker : public QWidget {
    Q_OBJECT
public:
    enum class Offers { KnownPatients, NewOnesToo };

    explicit PatientPicker(Offers offers = Offers::NewOnesToo, PatientDirectory directory = {});

    void setDirectory(PatientDirectory directory) { m_directory = std::move(directory); }
    /// Forgets the choice and all that was typed. A new patient's form starts from `details`, where they agree with
    /// what is typed.
    void clear(const Patient& details = {});
    /// As if the code had been typed. `why` says where it came from.
    void suggestCode(const QString& code, const QString& why);
    /// Lists these for the user to choose from.
    void suggest(std::vector<PatientEntry> entries, const QString& why);
    /// Makes a choice that the user cannot change, until clear().
    void settle(const PatientEntry& entry, const QString& why);

    /// A new patient has the id 0.
    [[nodiscard]] std::optional<PatientEntry> chosen() const;

signals:
    void choiceChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void followSearch();
    void chooseFromList();
    void beginNewPatient();
    void followNewPatient(const Patient& patient);
    void showChoice(std::optional<PatientEntry> known, const QString& why);
    void showList(std::vector<PatientEntry> entries);
    void setAdding(bool adding);

    Offers m_offers;
    PatientDirectory m_directory;
    QLineEdit* m_search;
    QWidget* m_add;
    PlainLabel* m_name;
    PlainLabel* m_facts;
    PlainLabel* m_why;
    PlainLabel* m_doubt;
    PatientForm* m_form;
    TableView* m_list;

    std::vector<PatientEntry> m_listed;
    std::optional<PatientEntry> m_known;
    Patient m_details;
    bool m_adding = false;
    bool m_codeIsTaken = false;
};

} // namespace mesor::ui
