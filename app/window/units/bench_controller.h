#pragma once

#include "app/usecases/desk.h"
#include "core/bench/bench.h"

#include <QObject>

namespace mesor::ui {
class MainWindow;
}

namespace mesor::app {

/// Answers the page on which a cuff model is checked.
class BenchController : public QObject {
    Q_OBJECT

public:
    BenchController(Desk& desk, ui::MainWindow& window);

    void open();

private:
    void show(std::optional<Bench> bench, const QString& problem = {});
    void useFolder();
    void useStudies();
    void fit();
    void keep();
    void savePdf();
    void remove(const QString& model);

    Desk& m_desk;
    ui::MainWindow& m_window;
    std::optional<Bench> m_bench;
};

} // namespace mesor::app
