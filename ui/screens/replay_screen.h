#pragma once

#include "core/measure/replay.h"
#include "core/study/study.h"

#include <QWidget>

class QBoxLayout;
class QButtonGroup;
class QCheckBox;
class QComboBox;
class QTextBrowser;

namespace mesor::ui {

class FigureView;
class PlainLabel;
class TableView;

struct ReplayedAttempt {
    QString name;
    QString note; ///< How the study treats it.
    std::optional<Reading> fromUnit;
    Measurement measurement;
    Replay replay;
    bool excluded = false;
};

/// Why a reading is what it is: its signals, with its repeats side by side.
class ReplayScreen : public QWidget {
    Q_OBJECT
public:
    ReplayScreen(QAction* back, const QList<QAction*>& actions);

    void showAttempts(const QString& title, const QString& subtitle, std::vector<ReplayedAttempt> attempts, int current,
                      bool simulated);
    [[nodiscard]] Detector detector() const;

signals:
    void attemptChosen(int index);
    void detectorChanged();
    void stepped(int direction);

private:
    struct Column {
        QWidget* widget;
        FigureView* view;
    };
    void addColumn();
    void showSignals();
    void showCurrent();

    std::vector<ReplayedAttempt> m_attempts;
    int m_current = 0;
    bool m_simulated = false;
    std::vector<double> m_beatTimes;
    std::vector<Column> m_columns;
    PlainLabel* m_title;
    PlainLabel* m_subtitle;
    QBoxLayout* m_row;
    QButtonGroup* m_choice;
    QCheckBox* m_sideBySide;
    QComboBox* m_detector;
    PlainLabel* m_headline;
    QTextBrowser* m_result;
    TableView* m_beats;
    FigureView* m_wave;
};

} // namespace mesor::ui
