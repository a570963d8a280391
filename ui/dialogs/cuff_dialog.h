#pragma once

#include "core/clinic/badge.h"
#include "core/clinic/live_cuff.h"
#include "core/wording/text_table.h"
#include "ui/widgets/theme.h"

#include <QDialog>

class QLineEdit;

namespace mesor::ui {

class Card;
class PlainLabel;
class TableView;

/// Shows a cuff's pressure as it is pumped, for a check or a test reading. While it runs, closing it asks to stop.
class CuffDialog : public QDialog {
    Q_OBJECT
public:
    /// `setUp` holds what is asked before the start, and may be null.
    CuffDialog(QWidget* parent, const QString& title, const QString& unit, QWidget* setUp);

    void instruct(const QString& text, Ink ink = Ink::Text);
    /// An empty text hides the button that starts.
    void offerStart(const QString& text);
    void setRunning(bool running);
    void showLive(const LiveCuff& cuff, bool asksForGauge);
    void showSteps(const wording::TextTable& steps);
    void showResult(const Badge& result, const QString& detail, bool hasRecord);
    void reject() override;

signals:
    void startRequested();
    void stopRequested();
    void gaugeEntered(const QString& text);
    void recordRequested();

private:
    QWidget* m_setUp;
    PlainLabel* m_instruction;
    PlainLabel* m_figure;
    PlainLabel* m_state;
    QLineEdit* m_gauge;
    QWidget* m_gaugeRow;
    Card* m_live;
    TableView* m_steps;
    QPushButton* m_record;
    QPushButton* m_close;
    QPushButton* m_start;
    bool m_running = false;
};

} // namespace mesor::ui
