#pragma once

#include "core/wording/text_table.h"
#include "ui/widgets/banner.h"

#include <QWidget>

class QPlainTextEdit;
class QPushButton;

namespace mesor::ui {

class PlainLabel;
class TableView;
class UnitPicker;

/// The technician's screen: identity, clock, firmware and the link log. It shows no patient's data.
class DeviceScreen : public QWidget {
    Q_OBJECT
public:
    explicit DeviceScreen(const BannerActions& actions);

    [[nodiscard]] UnitPicker& picker() const { return *m_picker; }
    /// `obstacle` says why the update cannot begin, and is empty when it can.
    void showImage(const wording::TextTable& facts, const QString& obstacle);
    void showHistory(wording::TextTable history);
    void showLog(const QString& text);

signals:
    void imageRequested();
    void keysRequested();
    void updateRequested();
    void saveLogRequested();

private:
    UnitPicker* m_picker;
    TableView* m_image;
    PlainLabel* m_obstacle;
    QPushButton* m_update;
    TableView* m_history;
    QPlainTextEdit* m_log;
};

} // namespace mesor::ui
