#pragma once

#include "app/usecases/unit_session.h"

#include <QObject>

namespace mesor::ui {
class UnitPicker;
}

namespace mesor::app {

/// Controls a UnitPicker: lists the ports, connects, and holds the unit that answered.
class UnitFinder : public QObject {
    Q_OBJECT
public:
    UnitFinder(ui::UnitPicker& picker, link::LinkLog& log);

    /// Starts from `demoPort` if there is one, or else from the port last used; and connects if that port is there.
    void start(const QString& demoPort);
    void connectNow();
    [[nodiscard]] UnitSession* unit() { return m_unit ? &*m_unit : nullptr; }

signals:
    void changed();

private:
    void forget(const QString& why);
    void listPorts(const QString& chosen);

    ui::UnitPicker& m_picker;
    link::LinkLog& m_log;
    bool m_demo = false;
    std::optional<UnitSession> m_unit;
};

/// Runs a use case's slow steps behind a progress dialog.
Runner inBackgroundOver(QWidget& window);

} // namespace mesor::app
