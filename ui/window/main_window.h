#pragma once

// The folder ui/window is the frame of the program. MainWindow owns the screens of ui/screens/ and shows one at a time,
// beside the Rail. Actions holds the commands of the menus, many of which the screens also show as buttons, and Help
// opens the manual. None of them touches the records or a cuff unit. The controllers in app/window/ connect to the
// actions and the screens, and do the work.

#include "ui/window/actions.h"

#include <QMainWindow>

#include <map>
#include <memory>

class QStackedWidget;

namespace mesor::ui {

class BenchScreen;
class ClinicScreen;
class UnitsScreen;
class FitScreen;
class FollowUpScreen;
class Help;
class OfferBar;
class PatientScreen;
class PatientsScreen;
class PlainLabel;
class Rail;
class ReplayScreen;
class ReviewScreen;
class SignInScreen;
class TakeBackScreen;
class Toast;
class WorklistScreen;

/// The frame: the rail, and one screen at a time.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    MainWindow();
    ~MainWindow() override;

    [[nodiscard]] const Actions& commands() const { return m_actions; }
    [[nodiscard]] WorklistScreen& worklist() const { return *m_worklist; }
    [[nodiscard]] ReviewScreen& review() const { return *m_review; }
    [[nodiscard]] ReplayScreen& replay() const { return *m_replay; }
    [[nodiscard]] UnitsScreen& units() const { return *m_units; }
    [[nodiscard]] BenchScreen& bench() const { return *m_bench; }
    [[nodiscard]] FollowUpScreen& followUp() const { return *m_followUp; }
    [[nodiscard]] SignInScreen& signIn() const { return *m_signIn; }
    [[nodiscard]] PatientScreen& patient() const { return *m_patient; }
    [[nodiscard]] PatientsScreen& patients() const { return *m_patients; }
    [[nodiscard]] FitScreen& fit() const { return *m_fit; }
    [[nodiscard]] TakeBackScreen& takeBack() const { return *m_takeBack; }
    [[nodiscard]] ClinicScreen& clinic() const { return *m_clinic; }

    [[nodiscard]] OfferBar& offerBar() const { return *m_offer; }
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
    /// A screen's part of the rail, and its place in the manual.
    struct Place {
        const QAction* part;
        const char* topic;
    };
    template <class Screen>
    Screen* addScreen(Screen* screen, Place place);
    void addScreens();
    void addThemeMenu();
    void showAbout();

    Actions m_actions;
    WorklistScreen* m_worklist;
    ReviewScreen* m_review;
    ReplayScreen* m_replay;
    PatientScreen* m_patient;
    UnitsScreen* m_units;
    BenchScreen* m_bench;
    FollowUpScreen* m_followUp;
    SignInScreen* m_signIn;
    PatientsScreen* m_patients;
    FitScreen* m_fit;
    TakeBackScreen* m_takeBack;
    ClinicScreen* m_clinic;
    std::map<const QWidget*, Place> m_places;
    std::unique_ptr<Help> m_help;
    Rail* m_rail;
    Toast* m_toast;
    OfferBar* m_offer;
    PlainLabel* m_warning;
    QStackedWidget* m_screens;
    QWidget* m_demoNotice;
};

} // namespace mesor::ui
