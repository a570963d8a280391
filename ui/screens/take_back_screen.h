#pragma once

#include "ui/screens/case_editor.h"
#include "ui/widgets/banner.h"

namespace mesor::ui {

class HeadlineCard;
class PatientPicker;
class TableView;
class UnitPicker;

/// One page for taking a unit back: the unit, whose it is, the diary, and the signals that are still coming in.
class TakeBackScreen : public CaseEditor {
    Q_OBJECT
public:
    /// A unit whose readings are stored, and how far its signals have come.
    struct Transfer {
        enum class State { Running, Waiting, Stored };
        long long studyId = 0;
        QString serial;
        QString patient;
        State state = State::Waiting;
        double share = 0;
        QString problem;
    };

    TakeBackScreen(QAction* back, const BannerActions& actions);

    [[nodiscard]] PatientPicker& patientPicker() const { return *m_patient; }
    [[nodiscard]] UnitPicker& unitPicker() const { return *m_unit; }

    /// `obstacle` says why no readings can be stored now, and is empty when they can.
    void setObstacle(const QString& obstacle);
    /// Shows the diary of the open study in place of the second step, or the reverse.
    void setStored(bool stored);
    void showTransfers(std::vector<Transfer> transfers);
    void focusDiary();

signals:
    void storeRequested();
    void nextUnitRequested();
    void pauseRequested(long long studyId);
    void resumeRequested(long long studyId);
    void doWithoutRequested(long long studyId);
    void clearRequested(long long studyId);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh() override;
    void followChoice();
    void followTransfer();
    QWidget* transfersCard();

    UnitPicker* m_unit;
    PatientPicker* m_patient;
    PlainLabel* m_next;
    QPushButton* m_store;
    PlainLabel* m_whose;
    PlainLabel* m_period;
    HeadlineCard* m_headline;
    TableView* m_table;
    PlainLabel* m_state;
    std::vector<std::pair<QPushButton*, Transfer::State>> m_transferButtons;
    QWidget* m_transfersCard;
    QWidget* m_question;
    QWidget* m_diary;
    QBoxLayout* m_sides;

    std::vector<Transfer> m_transfers;
    QString m_obstacle;
};

} // namespace mesor::ui
