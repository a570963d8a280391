#pragma once

#include "ui/charts/day_figure.h"

#include <QWidget>

class QCheckBox;

namespace mesor::ui {

/// A check box for each layer of the study's chart, with a sample of it, so that the row is also the chart's key.
class LayerSwitches : public QWidget {
    Q_OBJECT
public:
    LayerSwitches();

    [[nodiscard]] Layers layers() const;
    /// Offers only the layers that this study has.
    void offerFor(const Analysis& analysis);
    /// Where the chart is short, the pressures get all of it until the panels under them are asked for.
    void setRoomy(bool roomy);
    void showReadings();
    /// Shows every layer of the pressures again. The panels under them stay as they were chosen.
    void reset();

signals:
    void changed();

private:
    QCheckBox* add(const char* name, const QString& text, bool Layers::*layer, const QIcon& sample = {});

    std::vector<std::pair<QCheckBox*, bool Layers::*>> m_switches;
    QCheckBox* m_rhythm;
    QCheckBox* m_band;
    QCheckBox* m_pulse;
    QCheckBox* m_central;
    QCheckBox* m_augmentation;
    bool m_panelsChosen = false;
};

} // namespace mesor::ui
