#pragma once

#include "app/window/workstation.h"
#include "tests/app/support/programs.h"

#include <QTimer>

#include <deque>

namespace mesor::ui {
class TableView;
}

namespace mesor::test {

/// Works a real window as a user would, by its controls' names. A dialog that nobody expected fails the test.
class Driver {
public:
    explicit Driver(const QString& records, app::Desk::Clock clock = app::Desk::systemTime);
    ~Driver();

    [[nodiscard]] app::Workstation& station() { return m_station; }
    [[nodiscard]] ui::MainWindow& window() { return m_station.window(); }

    /// The visible control of that name, in the dialog on top or else in the window.
    template <class Widget = QWidget>
    Widget& find(const char* name) {
        return dynamic_cast<Widget&>(findVisible(name));
    }
    [[nodiscard]] bool shows(const char* name);
    QString text(const char* name);
    QString cell(const char* table, int row, int column);
    int rows(const char* table);

    void click(const char* name);
    void trigger(const char* action);
    /// Replaces a field's text by typing, then presses a key.
    void type(const char* name, const QString& text, Qt::Key then = Qt::Key_Tab);
    /// Sends a key to whatever has the focus.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});

    /// What to do in the next dialog that opens. Calls queue up.
    void inNextDialog(std::function<void(QWidget& dialog)> action);
    void chooseFile(const QString& path);
    /// Presses the message box's button with this text, and keeps the message.
    void answer(const QString& buttonText);
    [[nodiscard]] const QString& lastMessage() const { return m_message; }

    /// Starts the check in the dialog on top, and answers each point with what the simulated gauge shows.
    void runCheck(const std::function<void()>& whileHolding = {});
    void importFile(const QString& path, const QString& patientCode);

private:
    QWidget* visible(const char* name);
    QWidget& findVisible(const char* name);
    void serveDialog();

    app::Workstation m_station;
    QTimer m_timer;
    std::deque<std::function<void(QWidget&)>> m_expected;
    QList<QWidget*> m_serving;
    bool m_keepsFailedSteps = false;
    QString m_message;
};

} // namespace mesor::test
