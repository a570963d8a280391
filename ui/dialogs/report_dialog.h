#pragma once

#include <QDialog>

class QButtonGroup;

namespace mesor::ui {

class PdfView;
class PlainLabel;

/// Shows a document as it will print, with the choice of its form, and offers to print or save it.
class ReportDialog : public QDialog {
    Q_OBJECT
public:
    struct Form {
        QString name;
        QString content;
    };
    ReportDialog(QWidget* parent, const QString& title, const std::vector<Form>& forms, int chosen);

    [[nodiscard]] int form() const;
    /// Without a PDF there is nothing to print or save, and the warning says why.
    void showDocument(const QByteArray& pdf, const QString& warning);

signals:
    void formChanged();
    void printRequested();
    void saveRequested();

private:
    QButtonGroup* m_forms;
    PdfView* m_view;
    PlainLabel* m_count;
    PlainLabel* m_warning;
    QPushButton* m_save;
    QPushButton* m_print;
};

} // namespace mesor::ui
