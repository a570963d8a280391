#include "app/window/settings_flows.h"

#include "app/usecases/clinic.h"
#include "app/window/guarded.h"
#include "app/window/study_controller.h"
#include "ui/dialogs/analysis_dialog.h"
#include "ui/dialogs/clinic_dialog.h"
#include "ui/dialogs/limits_dialog.h"

#include <QCoreApplication>

namespace mesor::app {
namespace {

struct Settings {
    Q_DECLARE_TR_FUNCTIONS(Settings)
};

void addGuideline(Desk& desk, ui::AnalysisDialog& parent) {
    Guideline start = parent.settings().guideline;
    if (std::ranges::count(publishedGuidelines(), start) > 0) start.name.clear();
    ui::LimitsDialog dialog(&parent, ui::LimitsDialog::For::Clinic, start);
    if (dialog.exec() != QDialog::Accepted) return;
    guarded(parent, Settings::tr("The limits were not saved."), [&] {
        saveGuideline(desk, *dialog.guideline());
        parent.chooseGuideline(*dialog.guideline());
    });
}

void addBand(Desk& desk, ui::AnalysisDialog& parent) {
    const QString path = askForFile(parent, Settings::tr("Choose a band file"),
                                    Settings::tr("Tables (*.csv *.tsv *.txt);;All files (*)"));
    if (path.isEmpty()) return;
    guarded(parent, Settings::tr("The band was not imported."), [&] {
        const Band band = readBand(path);
        saveBand(desk, band);
        parent.chooseBand(band);
    });
}

} // namespace

void editAnalysisSettings(Desk& desk, QWidget& window, StudyController& study) {
    if (!study.settle() || !study.subject()) return;
    guarded(window, Settings::tr("The settings could not be opened."), [&] {
        Review review = study.subject()->review;
        ui::AnalysisDialog dialog(&window, review.settings, study.subject()->study, guidelines(desk), bands(desk));
        QObject::connect(&dialog, &ui::AnalysisDialog::newGuidelineRequested, [&] { addGuideline(desk, dialog); });
        QObject::connect(&dialog, &ui::AnalysisDialog::bandFileRequested, [&] { addBand(desk, dialog); });
        if (dialog.exec() != QDialog::Accepted) return;
        review.settings = dialog.settings();
        study.edit(review, Settings::tr("Change the analysis"));
    });
}

void editClinic(Desk& desk, QWidget& window) {
    guarded(window, Settings::tr("The clinic's settings were not saved."), [&] {
        ui::ClinicDialog dialog(&window, letterhead(desk), guidelines(desk), defaultGuideline(desk));
        if (dialog.exec() == QDialog::Accepted) saveClinic(desk, dialog.letterhead(), dialog.guideline());
    });
}

} // namespace mesor::app
