#pragma once

#include <QLabel>
#include <QTimer>

namespace mesor::ui {

/// A message that floats over the foot of its parent for a few seconds, and moves nothing. Clicks go through it.
class Toast : public QLabel {
public:
    explicit Toast(QWidget* parent);
    /// An empty message takes away the one that is shown.
    void tell(const QString& message);

protected:
    void paintEvent(QPaintEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void place();

    QTimer m_timer;
};

} // namespace mesor::ui
