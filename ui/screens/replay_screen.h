#pragma once

#include "core/measure/replay.h"
#include "core/study/study.h"
#include "ui/widgets/banner.h"

#include <QWidget>

class QBoxLayout;
class QButtonGroup;
class QCheckBox;
class QComboBox;

namespace mesor::ui {

class Card;
class FigureCard;
class FigureView;
class TableView;
class WrappingTables;

struct ReplayedAttempt {
    QString name;
    QString note; ///< How the study treats it.
    std::optional<Reading> fromUnit;
    Measurement measurement;
    Replay replay;
    bool excluded = false;
};

/// Whether a reading can be trusted, and why it is what it is: its signals, with its repeats side by side.
class ReplayScreen : public QWidget {
    Q_OBJECT
public:
    ReplayScreen(QAction* back, const BannerActions& actions);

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
    void showVerdict(const ReplayedAttempt& attempt);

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
    QCheckBox* m_details;
    PlainLabel* m_trust;
    PlainLabel* m_note;
    Card* m_trustCard;
    FigureCard* m_replayed;
    FigureCard* m_fromUnit;
    FigureCard* m_augmentation;
    QWidget* m_detailsCard;
    QWidget* m_waveCard;
    QWidget* m_side;
    WrappingTables* m_result;
    TableView* m_beats;
    FigureView* m_wave;
};

} // namespace mesor::ui
