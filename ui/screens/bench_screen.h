#pragma once

#include "core/bench/bench.h"

#include <QWidget>

class QAction;
class QPushButton;

namespace mesor::ui {

class Card;
class FigureView;
class PlainLabel;
class TableView;

/// How well replay agrees with references on one model of unit, and the profiles that the records keep.
class BenchScreen : public QWidget {
    Q_OBJECT

public:
    explicit BenchScreen(QAction* back);

    void showBench(const std::optional<Bench>& bench, const QString& problem);
    void showProfiles(std::vector<CuffProfile> profiles, bool mayChange);

signals:
    void folderRequested();
    void studiesRequested();
    void fitRequested();
    void keepRequested();
    void pdfRequested();
    void removeRequested(const QString& model);

private:
    PlainLabel* m_headline;
    PlainLabel* m_explanation;
    PlainLabel* m_problem;
    TableView* m_figures;
    TableView* m_people;
    TableView* m_profiles;
    FigureView* m_systolic;
    FigureView* m_diastolic;
    QPushButton* m_pdf;
    QPushButton* m_fit;
    QPushButton* m_keep;
    QPushButton* m_remove;
    Card* m_verdict;
    QWidget* m_plots;
    QWidget* m_peopleCard;
    std::vector<CuffProfile> m_kept;
};

} // namespace mesor::ui
