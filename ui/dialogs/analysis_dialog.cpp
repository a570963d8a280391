#include "ui/dialogs/analysis_dialog.h"

#include "core/qt/qt_values.h"
#include "core/rhythm/curve.h"
#include "ui/dialogs/alerts_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

namespace mesor::ui {
namespace {

template <class Choice>
void choose(QComboBox* box, std::vector<Choice>& choices, const Choice& choice) {
    const int fixedItems = box->count() - static_cast<int>(choices.size());
    auto found = std::find(choices.begin(), choices.end(), choice);
    if (found == choices.end()) {
        found = choices.insert(found, choice);
        box->addItem(qs(choice.name));
    }
    box->setCurrentIndex(fixedItems + static_cast<int>(found - choices.begin()));
}

} // namespace

AnalysisDialog::AnalysisDialog(QWidget* parent, const Case& subject, const std::vector<Guideline>& guidelines,
                               const std::vector<Band>& bands, std::optional<Band> automaticBand)
    : QDialog(parent), m_settings(subject.review.settings), m_automaticBand(std::move(automaticBand)),
      m_measuredWithRepeats(subject.study.repeats), m_guideline(named(new QComboBox, "guideline", tr("Limits"))),
      m_band(named(new QComboBox, "band", tr("Normal band"))), m_harmonics(named(new QSpinBox, "harmonics")),
      m_repeats(named(new QCheckBox(tr("Average &repeats within 20 minutes into one point")), "repeats")),
      m_narrow(named(new QCheckBox(tr("Use the &fixed windows 09:00–21:00 and 01:00–06:00")), "narrowWindows")),
      m_adult(named(new QCheckBox(tr("Judge this 16- or 17-year-old as an &adult")), "adultFrom16")),
      m_values(named(new QComboBox, "values")) {
    const AnalysisSettings& settings = subject.review.settings;
    const Study& study = subject.study;
    const Analysis& analysis = subject.analysis;
    m_values->addItems({tr("Always Mesor's, replayed from the signals"), tr("Always the unit's own"),
                        tr("Replayed where that is proven, else the unit's")});
    m_values->setCurrentIndex(static_cast<int>(settings.values));
    for (const Guideline& guideline : guidelines)
        chooseGuideline(guideline);
    chooseGuideline(settings.guideline);
    const QString builtIn = analysis.child ? tr("Healthy children (built in)") : tr("Healthy adults (built in)");
    m_band->addItems({tr("By sex and age: %1").arg(m_automaticBand ? qs(m_automaticBand->name) : builtIn), builtIn});
    for (const Band& band : bands)
        chooseBand(band);
    m_band->setCurrentIndex(!settings.bandChosen && settings.band == m_automaticBand ? 0 : 1);
    if (settings.band && m_band->currentIndex() != 0) chooseBand(*settings.band);
    m_harmonics->setRange(1, mostHarmonics);
    m_harmonics->setValue(settings.harmonics);
    m_repeats->setChecked(settings.repeats.value_or(study.repeats));
    m_narrow->setChecked(settings.narrowWindows);
    m_adult->setChecked(settings.adultFrom16);
    const auto editAlerts = [this] {
        m_settings.alerts = askForAlertLevels(this, tr("These levels are for this study alone."), m_settings.alerts)
                                .value_or(m_settings.alerts);
    };

    auto* form = new QFormLayout;
    form->addRow(tr("&Values"), m_values);
    form->addRow(
        tr("Limits"),
        row({{m_guideline, 1}, button("newLimits", tr("&New set…"), this, [this] { emit newGuidelineRequested(); })}));
    auto* childNote = new PlainLabel(tr("A child gets the children's limits, whatever is chosen above."), Ink::Muted);
    form->addRow(QString(), childNote);
    form->addRow(QString(), m_adult);
    form->addRow(tr("Normal band"),
                 row({{m_band, 1},
                      button("bandFile", tr("From a f&ile…"), this, [this] { emit bandFileRequested(); }),
                      button("ownBand", tr("From &earlier studies"), this, [this] { emit ownBandRequested(); })}));
    form->addRow(tr("&Harmonics"), m_harmonics);
    form->addRow(tr("Findings"), row({button("studyAlerts", tr("A&lert levels…"), this, editAlerts), stretch}));
    form->addRow(m_repeats);
    form->addRow(m_narrow);
    setUpDialog(this, tr("Analysis of this study"), form);
    form->setRowVisible(m_values, hasSignals(study));
    const bool nearlyAdult = analysis.ageYears >= earliestAdultAgeYears && analysis.ageYears < adultAgeYears;
    form->setRowVisible(m_adult, nearlyAdult);
    form->setRowVisible(childNote, analysis.child && !nearlyAdult);
}

AnalysisSettings AnalysisDialog::settings() const {
    AnalysisSettings settings = m_settings;
    settings.guideline = m_guidelines[m_guideline->currentIndex()];
    const int band = m_band->currentIndex();
    settings.band = band == 0 ? m_automaticBand : band == 1 ? std::nullopt : std::optional(m_bands[band - 2]);
    // A band that Mesor picked may no longer be today's automatic one, if the library has changed. It still does not
    // count as chosen by a person while it is left alone.
    settings.bandChosen =
        band != 0 && (m_settings.bandChosen || settings.band != m_settings.band || m_settings.band == m_automaticBand);
    settings.harmonics = m_harmonics->value();
    settings.repeats =
        m_repeats->isChecked() == m_measuredWithRepeats ? std::nullopt : std::optional(m_repeats->isChecked());
    settings.narrowWindows = m_narrow->isChecked();
    settings.adultFrom16 = m_adult->isChecked();
    settings.values = static_cast<ValueSource>(m_values->currentIndex());
    return settings;
}

void AnalysisDialog::chooseGuideline(const Guideline& guideline) {
    choose(m_guideline, m_guidelines, guideline);
}

void AnalysisDialog::chooseBand(const Band& band) {
    choose(m_band, m_bands, band);
}

} // namespace mesor::ui
