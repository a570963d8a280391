#pragma once

#include "app/usecases/downloading.h"
#include "app/window/units/unit_finder.h"

namespace mesor::ui {
class MainWindow;
}

namespace mesor::app {

class StudyController;

class TakeBackController : public QObject {
    Q_OBJECT
public:
    TakeBackController(Desk& desk, ui::MainWindow& window, link::LinkLog& log, SignalFetcher& fetcher,
                       StudyController& study);

    /// `patientCode` is that of the patient whose page was open. It is offered for the first unit only.
    void open(const QString& demoPort, const QString& patientCode);

private:
    void followUnit();
    void offerUnit(const UnitStatus& status);
    void store();
    [[nodiscard]] bool confirm(const UnitStatus& status, const PatientEntry& chosen, DownloadRequest& request);
    void goOnWith(db::Id study);
    void nextUnit();
    void listTransfers();
    void resume(db::Id study);
    void doWithout(db::Id study);
    void clear(db::Id study);

    Desk& m_desk;
    ui::MainWindow& m_window;
    link::LinkLog& m_log;
    SignalFetcher& m_fetcher;
    StudyController& m_study;
    UnitFinder m_finder;
    QString m_suggested;
};

} // namespace mesor::app
