#pragma once

// The folder ui/window is the frame of the program. MainWindow owns the screens of ui/screens/ and shows one at a time,
// and Actions holds the commands of its menus, some of which the screens also show as buttons. Neither touches the
// records or a cuff unit. The controllers in app/window/ connect to the actions and the screens, and do the work.

#include "ui/window/actions.h"

#include <QMainWindow>

class QStackedWidget;

namespace mesor::ui {

class DeviceScreen;
class FollowUpScreen;
class PatientScreen;
class PlainLabel;
class ReplayScreen;
class ReviewScreen;
class SignInScreen;
class WorklistScreen;

/// The frame: menus, and one screen at a time.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    MainWindow();

    [[nodiscard]] const Actions& commands() const { return m_actions; }
    [[nodiscard]] WorklistScreen& worklist() const { return *m_worklist; }
    [[nodiscard]] ReviewScreen& review() const { return *m_review; }
    [[nodiscard]] ReplayScreen& replay() const { return *m_replay; }
    [[nodiscard]] DeviceScreen& device() const { return *m_device; }
    [[nodiscard]] FollowUpScreen& followUp() const { return *m_followUp; }
    [[nodiscard]] SignInScreen& signIn() const { return *m_signIn; }
    [[nodiscard]] PatientScreen& patient() const { return *m_patient; }

    [[nodiscard]] QWidget* currentScreen() const;
    void showScreen(QWidget& screen);
    /// Has the current screen send whatever is typed and not yet stored.
    void finishEditing();
    void setDemo(bool demo);
    /// The user's name and the warning each stay in view until they are set to an empty string.
    void setUser(const QString& user);
    void setWarning(const QString& warning);
    /// Briefly shows a message about what was just done.
    void tell(const QString& message);

signals:
    void screenChanged();
    void filesDropped(const QStringList& paths);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void addThemeMenu();
    void showAbout();

    Actions m_actions;
    WorklistScreen* m_worklist;
    ReviewScreen* m_review;
    ReplayScreen* m_replay;
    PatientScreen* m_patient;
    DeviceScreen* m_device;
    FollowUpScreen* m_followUp;
    SignInScreen* m_signIn;
    PlainLabel* m_user;
    PlainLabel* m_warning;
    QStackedWidget* m_screens;
    QWidget* m_demoNotice;
};

} // namespace mesor::ui
