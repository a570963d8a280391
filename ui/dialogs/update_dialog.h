#pragma once

#include "core/clinic/badge.h"
#include "core/wording/text_table.h"

#include <QDialog>

class QBoxLayout;
class QCheckBox;

namespace mesor::ui {

class Chip;
class PlainLabel;
class TableView;

/// One image for the connected units, with a line for each that says what would happen or what has.
class UpdateDialog : public QDialog {
    Q_OBJECT
public:
    explicit UpdateDialog(QWidget* parent);

    /// Without rows, no image has been chosen.
    void showImage(const wording::TextTable& facts);
    void addUnit(const QString& title, bool ticked);
    void showUnit(int index, const QString& title, const Badge& badge, const QString& words);
    void untick(int index);
    [[nodiscard]] std::vector<int> ticked() const;

signals:
    void imageRequested();
    void keysRequested();
    void unitRequested();
    void updateRequested();

private:
    struct Line {
        QCheckBox* tick;
        PlainLabel* title;
        Chip* chip;
        PlainLabel* words;
    };

    void follow();

    TableView* m_image;
    PlainLabel* m_hint;
    QBoxLayout* m_list;
    QPushButton* m_update;
    std::vector<Line> m_lines;
};

} // namespace mesor::ui
