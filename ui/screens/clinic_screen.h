#pragma once

#include <QWidget>

namespace mesor::ui {

class PlainLabel;

/// The clinic's settings and chores, each with a line on what it is for. What the user may not do is left out.
class ClinicScreen : public QWidget {
    Q_OBJECT
public:
    struct Task {
        QAction* action;
        QString purpose;
    };
    struct Group {
        QString title;
        std::vector<Task> tasks;
    };
    explicit ClinicScreen(const std::vector<Group>& groups);

    /// Says how old the backups are, as a warning if they are `tooOld`.
    void showBackups(const QString& text, bool tooOld);

private:
    PlainLabel* m_backups;
};

} // namespace mesor::ui
