#pragma once

#include "app/window/units/unit_finder.h"

namespace mesor::ui {
class MainWindow;
}

namespace mesor::app {

class DemoUnit;

/// The device screen.
class DeviceController : public QObject {
    Q_OBJECT
public:
    DeviceController(Desk& desk, ui::MainWindow& window, link::LinkLog& log, const SignalFetcher& fetcher);
    /// In the demo it starts with the demo unit and an image for it.
    void open(DemoUnit* demo);

private:
    void refresh();
    [[nodiscard]] QString obstacle();
    void chooseImage();
    void manageKeys();
    void update();
    void saveLog();

    Desk& m_desk;
    ui::MainWindow& m_window;
    link::LinkLog& m_log;
    UnitFinder m_finder;
    std::optional<link::FirmwareImage> m_image;
};

} // namespace mesor::app
