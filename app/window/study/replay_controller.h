#pragma once

#include "app/usecases/recordings.h"

#include <QObject>

namespace mesor::ui {
class MainWindow;
}

namespace mesor::app {

class StudyController;

/// The replay screen, for a reading of the open study or for a file with one measurement.
class ReplayController : public QObject {
    Q_OBJECT
public:
    ReplayController(Desk& desk, ui::MainWindow& window, StudyController& study);

    void showReading(int position);
    void showFile(const QString& path);
    /// Makes the unit's value count for the reading that is shown if the replayed one does, and the reverse.
    void countTheOtherValue();
    /// Runs today's engine over the whole open study, and keeps the result.
    void replayStudyAgain();
    /// Drops the cached signals. Call it when the records are replaced, since the same id may then mean another study.
    void forgetSignals() { m_loadedFrom = {}; }
    /// The reading on the screen; nothing for a file.
    [[nodiscard]] std::optional<int> position() const { return m_position; }

private:
    void step(int direction);
    void refresh();
    [[nodiscard]] const std::vector<QByteArray>& packedSignals();

    Desk& m_desk;
    ui::MainWindow& m_window;
    StudyController& m_study;
    std::optional<int> m_position;
    std::vector<int> m_shown;
    QString m_path;
    std::pair<QString, db::Id> m_loadedFrom;
    std::vector<QByteArray> m_packedSignals;
};

} // namespace mesor::app
