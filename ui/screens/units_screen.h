#pragma once

#include "core/clinic/known_unit.h"
#include "ui/widgets/banner.h"

#include <QWidget>

class QAbstractButton;
class QCheckBox;
class QPlainTextEdit;
class QPushButton;

namespace mesor::ui {

class Card;
class PlainLabel;
class TableView;
class UnitsTable;

/// Every unit that the clinic has met, with the chosen one's next step and history, and the link log.
class UnitsScreen : public QWidget {
    Q_OBJECT
public:
    explicit UnitsScreen(const BannerActions& actions);

    [[nodiscard]] UnitsTable& list() const { return *m_list; }
    /// Fills the lower half for the list's current unit.
    void showDetails(std::vector<UnitEvent> history, bool mayCheck);
    void showLog(const QString& text);
    [[nodiscard]] bool wantsBytes() const;

signals:
    void checkRequested();
    void checkElsewhereRequested();
    void recordRequested(long long check);
    void retireRequested();
    void logWanted();
    void saveLogRequested();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void openEvent(int row);

    UnitsTable* m_list;
    PlainLabel* m_name;
    PlainLabel* m_next;
    TableView* m_facts;
    QPushButton* m_check;
    QPushButton* m_record;
    QWidget* m_elsewhere;
    QAbstractButton* m_retire;
    Card* m_details;
    TableView* m_history;
    QPlainTextEdit* m_log;
    QCheckBox* m_bytes;
    QBoxLayout* m_lower;
    std::vector<UnitEvent> m_events;
};

} // namespace mesor::ui
