#pragma once

#include "app/window/files/printing.h"

#include <QObject>

namespace mesor::ui {
class MainWindow;
}

namespace mesor::app {

/// The follow-up screen.
class FollowUpController : public QObject {
    Q_OBJECT
public:
    FollowUpController(Desk& desk, ui::MainWindow& window);

    void open(db::Id patient);
    void print(PrintStart start);
    void savePdf();

private:
    void refresh();
    [[nodiscard]] std::optional<Document> document();

    Desk& m_desk;
    ui::MainWindow& m_window;
    db::Id m_patient = 0;
};

} // namespace mesor::app
