#pragma once

#include "app/window/units/unit_watcher.h"

class QWidget;

namespace mesor::ui {
class MainWindow;
}

namespace mesor::app {

class DemoUnit;

/// The screen of units, and the offer that is made when one is plugged in.
class UnitsController : public QObject {
    Q_OBJECT
public:
    UnitsController(Desk& desk, ui::MainWindow& window, link::LinkLog& log, const SignalFetcher& fetcher);

    /// In the demo, its unit is connected and there is an image for it.
    void open(DemoUnit* demo);
    /// These two need the screen to be open.
    void connectUnit();
    void update();
    /// Call it before the records are replaced.
    void forgetUnits();

private:
    void onChosenUnit(const QString& whatFailed, const std::function<void(const std::string& key)>& action);
    void refresh();
    void showChosen();
    [[nodiscard]] UnitSession reach(const link::Connection& connection);
    [[nodiscard]] std::optional<UnitSession> askForUnit(QWidget& over);
    void check(const std::string& key);
    void retire(const std::string& key);
    void saveLog();
    void offerNextStep(const UnitSession& unit);

    Desk& m_desk;
    ui::MainWindow& m_window;
    link::LinkLog& m_log;
    const SignalFetcher& m_fetcher;
    UnitWatcher m_watcher;
    std::optional<link::FirmwareImage> m_demoImage;
    std::string m_chosen, m_offered; ///< Keys.
};

} // namespace mesor::app
