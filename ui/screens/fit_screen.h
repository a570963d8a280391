#pragma once

#include "core/clinic/fitting.h"
#include "core/clinic/worklist.h"
#include "ui/screens/case_editor.h"

class QAction;
class QBoxLayout;
class QCheckBox;
class QComboBox;
class QPushButton;

namespace mesor::ui {

class PatientPicker;
class PlainLabel;
class ScheduleForm;
class TableView;
class UnitPicker;

/// One page for fitting a unit, which afterwards shows the fitting for as long as it is worn. There is no study yet, so
/// its editors are handed a case that holds only the notes.
class FitScreen : public CaseEditor {
    Q_OBJECT
public:
    FitScreen(QAction* back, QAction* takeBack);

    [[nodiscard]] PatientPicker& patientPicker() const { return *m_patient; }
    [[nodiscard]] UnitPicker& unitPicker() const { return *m_unit; }

    /// An empty page.
    void startAfresh();
    void showFitting(const Fitting& fitting, const PatientEntry& patient, WallTime now);
    void showNotes(const Review& notes);
    /// `warning` says why the connected unit should not be fitted, if anything does.
    void setConnected(bool connected, const QString& warning = {});

    /// Offers the chosen patient's orders, with `chosen` selected. Without that, none need be answered.
    void showOrders(std::vector<Order> orders, std::optional<long long> chosen);

    [[nodiscard]] std::optional<Order> order() const;
    [[nodiscard]] const Review& notes() const { return subject().review; }
    [[nodiscard]] Schedule schedule() const;
    [[nodiscard]] bool forAnotherMonitor() const;
    /// Notes count as refused until the unit has been started, since leaving the page would lose them.
    [[nodiscard]] QString refusedInput() const override;
    void discardRefusedInput() override;

signals:
    void startRequested();
    void testReadingRequested();
    void sheetsRequested();
    void cancelRequested();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh() override;
    void start();
    [[nodiscard]] bool notesAreOfTheChosen();
    void setFitted(bool fitted);

    PlainLabel* m_title;
    PlainLabel* m_subtitle;
    PatientPicker* m_patient;
    QComboBox* m_order;
    PlainLabel* m_orderFacts;
    std::vector<Order> m_orders;
    QCheckBox* m_another;
    UnitPicker* m_unit;
    PlainLabel* m_unitWarning;
    QPushButton* m_testReading;
    ScheduleForm* m_schedule;
    PlainLabel* m_due;
    TableView* m_facts;
    PlainLabel* m_next;
    QPushButton* m_start;
    QBoxLayout* m_sides;
    QWidgetList m_whileFitting, m_whileWorn;
    std::optional<PatientEntry> m_notedFor; ///< The known patient who was chosen when the notes were begun.
    bool m_fitted = false;
    bool m_connected = false;
};

} // namespace mesor::ui
