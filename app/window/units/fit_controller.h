#pragma once

// The folder app/window/units holds the window's work with cuff units. FitController and TakeBackController run the
// nurse's two pages, and UnitsController the technician's. Each has a UnitFinder, which connects to the chosen port
// and holds a UnitSession whose slow steps run behind a progress dialog. UnitWatcher notices a unit that is plugged in.
// SignalFetcher does the one step that takes minutes.

#include "app/usecases/preparing.h"
#include "app/window/units/unit_finder.h"
#include "core/clinic/worklist.h"

namespace mesor::ui {
class MainWindow;
}

namespace mesor::app {

class FitController : public QObject {
    Q_OBJECT
public:
    FitController(Desk& desk, ui::MainWindow& window, link::LinkLog& log, SignalFetcher& fetcher);

    /// `patientCode` is that of the patient whose page was open, if any.
    void openNew(const QString& demoPort, const QString& patientCode);
    void openFor(const QString& demoPort, const Order& order);
    void open(const std::string& token);
    /// Empty unless the page shows a unit that is being worn.
    [[nodiscard]] QString patientCode() const;

signals:
    void fittingEnded();

private:
    void offerOrders(std::optional<db::Id> wanted);
    [[nodiscard]] bool confirmOrder(PrepareRequest& request);
    void start();
    [[nodiscard]] bool confirmUnit(PrepareRequest& request);
    [[nodiscard]] bool confirmSecondUnit(const PatientEntry& chosen);
    void saveNotes(const Review& notes);
    void cancel();
    bool agrees(const QString& question, const QString& detail, const QString& answer);

    Desk& m_desk;
    ui::MainWindow& m_window;
    SignalFetcher& m_fetcher;
    UnitFinder m_finder;
    std::optional<Fitting> m_fitting;
};

} // namespace mesor::app
