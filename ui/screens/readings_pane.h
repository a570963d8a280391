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
    [[nodiscard]] std::vector<int> selectedReadings() const;
    void selectReadings(const std::vector<int>& positions);
    void setCurrentReading(std::optional<int> position);
    /// Tints the rows of the readings with these numbers, and scrolls to them, until the case changes.
    void emphasize(const std::vector<int>& numbers);
    void step(int direction, bool extending);
    /// Excludes the selected readings with one reason. If none of them counts, it takes them in again.
    void toggleExclusion();

signals:
    void currentReadingChanged();
    void readingActivated(int position);

private:
    void refresh() override;
    void describeSelection();
    [[nodiscard]] std::vector<int> selectedWhere(bool (*test)(Status)) const;
    void exclude(const std::vector<int>& positions);
    void include(const std::vector<int>& positions);

    TableView* m_table;
    PlainLabel* m_note;
    QPushButton* m_exclude;
    QPushButton* m_replay;
};

} // namespace mesor::ui
