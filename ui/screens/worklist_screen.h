#pragma once

#include "core/clinic/worklist.h"

#include <QWidget>

class QLineEdit;
class QStackedWidget;
class QTabBar;

namespace mesor::ui {

class PlainLabel;
class TableView;

/// The home screen: search, and studies by state.
class WorklistScreen : public QWidget {
    Q_OBJECT
public:
    struct Actions {
        QList<QAction*> start;           ///< Offered while the records are empty.
        QList<QAction*> always;          ///< Beside the search.
        QList<QAction*> selection;       ///< Under the list, for what is selected.
        QList<QAction*> withoutPatients; ///< For someone whose role does not see patients.
    };
    explicit WorklistScreen(const Actions& actions);

    [[nodiscard]] QString search() const;
    [[nodiscard]] std::optional<StudyState> state() const;
    [[nodiscard]] bool signedTodayOnly() const;
    /// `more` says that the list was cut short.
    void showEntries(std::vector<WorklistEntry> entries, bool more);
    [[nodiscard]] std::optional<WorklistEntry> current() const;
    [[nodiscard]] std::vector<WorklistEntry> selected() const;
    void focusSearch();
    void clearSearch();
    void setPatientsHidden(bool hidden);

signals:
    void filterChanged();
    void selectionChanged();
    void entryActivated();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void choosePage();

    bool m_patientsHidden = false;
    QLineEdit* m_search;
    QTabBar* m_states;
    TableView* m_table;
    PlainLabel* m_count;
    QStackedWidget* m_pages;
    std::vector<WorklistEntry> m_entries;
};

} // namespace mesor::ui
