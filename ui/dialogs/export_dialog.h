#pragma once

#include <QDialog>

class QButtonGroup;
class QCheckBox;

namespace mesor::ui {

/// Which of several forms to write, and whether to leave identity out.
class ExportDialog : public QDialog {
    Q_OBJECT
public:
    ExportDialog(QWidget* parent, const QString& title, const QStringList& forms, int chosen);
    [[nodiscard]] int form() const;
    [[nodiscard]] bool anonymous() const;

private:
    QButtonGroup* m_forms;
    QCheckBox* m_anonymous;
};

} // namespace mesor::ui
