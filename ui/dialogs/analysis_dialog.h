#pragma once

#include "core/study/case.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QSpinBox;

namespace mesor::ui {

/// How one study is analysed.
class AnalysisDialog : public QDialog {
    Q_OBJECT
public:
    AnalysisDialog(QWidget* parent, const Case& subject, const std::vector<Guideline>& guidelines,
                   const std::vector<Band>& bands, std::optional<Band> automaticBand);

    [[nodiscard]] AnalysisSettings settings() const;
    /// Each of these two adds the choice to its list, unless it is there already, and selects it.
    void chooseGuideline(const Guideline& guideline);
    void chooseBand(const Band& band);

signals:
    void newGuidelineRequested();
    void bandFileRequested();
    void ownBandRequested();

private:
    AnalysisSettings m_settings;
    std::optional<Band> m_automaticBand;
    bool m_measuredWithRepeats;
    std::vector<Guideline> m_guidelines;
    std::vector<Band> m_bands;
    QComboBox* m_guideline;
    QComboBox* m_band;
    QSpinBox* m_harmonics;
    QCheckBox* m_repeats;
    QCheckBox* m_narrow;
    QCheckBox* m_adult;
    QComboBox* m_values;
};

} // namespace mesor::ui
