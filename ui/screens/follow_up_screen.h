#pragma once

#include "core/clinic/worklist.h"
#include "core/study/case.h"
#include "ui/widgets/banner.h"

#include <QWidget>

class QListWidget;

namespace mesor::ui {

class FigureView;
class PlainLabel;
class TableView;
class WrappingTables;

/// A patient's studies laid over one another.
class FollowUpScreen : public QWidget {
    Q_OBJECT
public:
    FollowUpScreen(QAction* back, const BannerActions& actions);

    /// Lists the studies, which are given with the latest first. The first `ticked` of them start out chosen, and no
    /// more than that can be.
    void offerStudies(const std::vector<WorklistEntry>& studies, int ticked);
    [[nodiscard]] std::vector<long long> chosen() const;
    void showComparison(const std::vector<Case>& studies);

signals:
    void choiceChanged();

private:
    void limitChoice();

    PlainLabel* m_title;
    PlainLabel* m_summary;
    QListWidget* m_studies;
    FigureView* m_chart;
    TableView* m_changes;
    WrappingTables* m_key;
    int m_most = 0;
};

} // namespace mesor::ui
