#pragma once

#include "core/clinic/worklist.h"
#include "ui/widgets/banner.h"

#include <QWidget>

class QStackedWidget;
class QTabBar;

namespace mesor::ui {

class InboxCard;
class WorklistTable;

/// The home screen: search, and studies by stage.
class WorklistScreen : public QWidget {
    Q_OBJECT
public:
    struct Actions {
        BannerActions start;         ///< Offered while the records are empty.
        BannerActions always;        ///< Beside the search.
        QList<QAction*> selection;   ///< Under the list, for what is selected.
        QList<QAction*> contextMenu; ///< A null one is a separator.
    };
    explicit WorklistScreen(const Actions& actions);

    [[nodiscard]] QString search() const;
    [[nodiscard]] Stage stage() const;
    /// Goes to a tab without asking for its entries.
    void setStage(Stage stage);
    [[nodiscard]] WorklistOrder order() const;
    /// `more` says that the list was cut short.
    void showEntries(std::vector<WorklistEntry> entries, const StageCounts& counts, bool more);
    [[nodiscard]] std::optional<WorklistEntry> current() const;
    [[nodiscard]] std::vector<WorklistEntry> selected() const;
    [[nodiscard]] InboxCard& inbox() { return *m_inbox; }
    void focusSearch();
    void clearSearch();

signals:
    void filterChanged();
    void selectionChanged();
    void entryActivated();

private:
    void showTab(int tab, bool shown);
    void showCount(int tab, int count);
    void followSearch(const QString& text);
    void showContextMenu(QPoint at, const QList<QAction*>& actions);
    [[nodiscard]] QString whyEmpty() const;

    WorklistTable* m_table;
    QLineEdit* m_search;
    QTabBar* m_stages;
    PlainLabel* m_count;
    QStackedWidget* m_pages;
    InboxCard* m_inbox;
    /// A search looks everywhere, and clearing it comes back to this tab.
    std::optional<Stage> m_stageBeforeSearch;
};

} // namespace mesor::ui
