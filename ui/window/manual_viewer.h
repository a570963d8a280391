#pragma once

#include <QDialog>
#include <QUrl>

class QListWidget;
class QTextBrowser;

namespace mesor::ui {

/// The pages of docs/, which are built into the program. It stays open beside the work.
class ManualViewer : public QDialog {
    Q_OBJECT
public:
    explicit ManualViewer(QWidget* parent);

    /// Goes to a place such as "reports.md#print". Returns false if there is no such page or heading.
    bool showTopic(const QString& topic);

private:
    bool showPage(const QUrl& page);
    void setHeadingsAndTables();

    QListWidget* m_contents;
    QTextBrowser* m_text;
    QUrl m_page;
};

} // namespace mesor::ui
