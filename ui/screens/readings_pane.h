#pragma once

#include "ui/screens/case_editor.h"

class QPushButton;

namespace mesor::ui {

class PlainLabel;
class TableView;

/// Every reading of the study, to be excluded or included again.
class ReadingsPane : public CaseEditor {
    Q_OBJECT
public:
    ReadingsPane();

    [[nodiscard]] std::optional<int> currentReading() const;
    void setCurrentReading(std::optional<int> position);
    /// Colours the rows of these readings, until the case changes.
    void emphasize(const std::vector<int>& numbers);
    void step(int direction);
    void toggleExclusion();

signals:
    void currentReadingChanged();
    void readingActivated(int position);

private:
    void refresh() override;
    void describeCurrent();

    TableView* m_table;
    PlainLabel* m_note;
    QPushButton* m_exclude;
    QPushButton* m_replay;
};

} // namespace mesor::ui
