#pragma once

#include "app/usecases/unit_session.h"

#include <QObject>

namespace mesor::ui {
class UnitPicker;
}

namespace mesor::app {

class SignalFetcher;

/// Controls a UnitPicker: lists the ports, connects, and holds the unit that answered.
class UnitFinder : public QObject {
    Q_OBJECT
public:
    UnitFinder(Desk& desk, ui::UnitPicker& picker, link::LinkLog& log, const SignalFetcher& fetcher);

    /// Starts from `demoPort` if there is one, or else from the port last used; and connects if that port is there.
    void start(const QString& demoPort);
    /// Fills the lists, and connects to nothing.
    void offerPorts();
    void connectNow();
    /// Lets go of the unit, and says why, if there is a reason.
    void forget(const QString& why = {});
    /// Asks the unit afresh, and shows what it says.
    void refresh();
    [[nodiscard]] UnitSession* unit() { return m_unit ? &*m_unit : nullptr; }

signals:
    void changed();

private:
    void listPorts(const QString& chosen);

    Desk& m_desk;
    ui::UnitPicker& m_picker;
    link::LinkLog& m_log;
    const SignalFetcher& m_fetcher;
    bool m_demo = false;
    std::optional<UnitSession> m_unit;
};

/// Makes this the port that the next UnitFinder starts from.
void rememberPort(const link::Connection& connection);
/// Runs a use case's slow steps behind a progress dialog.
Runner inBackgroundOver(QWidget& window);

} // namespace mesor::app
