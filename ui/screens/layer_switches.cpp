#include "ui/screens/layer_switches.h"

#include "ui/charts/figure_legend.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/flow_layout.h"
#include "ui/widgets/icons.h"

#include <QCheckBox>
#include <QPainter>

namespace mesor::ui {
namespace {

// Drawn on a square of 16 units, whatever the screen's scale.
QIcon sampleIcon(const std::function<void(QPainter&, const QRectF&)>& draw) {
    return iconFrom([draw](QPainter& painter, const QRectF& rect) {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(rect.width() / 16, rect.height() / 16);
        draw(painter, {0, 2, 16, 12});
    });
}

QIcon sampleOf(const Series& series) {
    return sampleIcon(
        [series](QPainter& painter, const QRectF& box) { drawSample(painter, box, series, themeIsDark()); });
}

} // namespace

LayerSwitches::LayerSwitches() {
    setFont(fontOf(Type::Small));
    setLayout(new FlowLayout(gap, 2));
    add("showReadingsLayer", tr("Readings"), &Layers::readings,
        sampleOf({.ink = Ink::Systolic, .line = Qt::NoPen, .mark = Mark::Reading}));
    add("showLimits", tr("Limits"), &Layers::limits, sampleOf({.line = Qt::DashLine, .width = 1.2}));
    m_rhythm = add("showRhythm", {}, &Layers::rhythm, sampleOf({.ink = Ink::Muted, .width = 1.6}));
    m_band =
        add("showBand", tr("Normal band (M1–M2)"), &Layers::band, sampleIcon([](QPainter& painter, const QRectF& box) {
                painter.fillRect(box, tintOf(Ink::Band, 1.5 * bandStrength));
            }));
    add("showNotes", tr("Diary and doses"), &Layers::notes);
    m_pulse = add("showPulse", tr("Pulse"), &Layers::pulse);
    m_augmentation = add("showAugmentation", tr("Augmentation"), &Layers::augmentation);
    m_central = add("showCentral", tr("Central"), &Layers::central);
    m_central->setChecked(false);
    for (const QCheckBox* panel : {m_pulse, m_augmentation})
        connect(panel, &QCheckBox::clicked, this, [this] { m_panelsChosen = true; });
}

QCheckBox* LayerSwitches::add(const char* name, const QString& text, bool Layers::*layer, const QIcon& sample) {
    auto* box = named(new QCheckBox(text), name);
    box->setChecked(true);
    box->setIcon(sample);
    box->setFocusPolicy(Qt::TabFocus);
    layout()->addWidget(box);
    connect(box, &QCheckBox::toggled, this, &LayerSwitches::changed);
    m_switches.emplace_back(box, layer);
    return box;
}

Layers LayerSwitches::layers() const {
    Layers layers{.inLegend = false};
    for (const auto& [box, layer] : m_switches)
        layers.*layer = box->isChecked();
    return layers;
}

void LayerSwitches::offerFor(const Analysis& analysis) {
    m_rhythm->setText(analysis.home ? tr("Trend") : tr("Daily rhythm (X)"));
    m_band->setVisible(analysis.circadian[Quantity::Systolic].band.has_value());
    m_central->setVisible(analysis.central.has_value());
    m_pulse->setVisible(analysis.all.of[Quantity::Pulse].has_value());
    m_augmentation->setVisible(analysis.all.of[Quantity::Augmentation].has_value());
}

void LayerSwitches::showReadings() {
    m_switches.front().first->setChecked(true);
}

void LayerSwitches::reset() {
    for (const auto& [box, layer] : m_switches)
        if (box != m_pulse && box != m_augmentation && box != m_central) box->setChecked(true);
}

void LayerSwitches::setRoomy(bool roomy) {
    for (QCheckBox* panel : {m_pulse, m_augmentation})
        if (!m_panelsChosen) panel->setChecked(roomy);
}

} // namespace mesor::ui
