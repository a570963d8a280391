#include "app/window/study/settings_flows.h"

#include "app/usecases/application.h"
#include "app/usecases/clinic.h"
#include "app/window/clinic/band_flows.h"
#include "app/window/common/background.h"
#include "app/window/common/file_dialogs.h"
#include "app/window/common/guarded.h"
#include "app/window/study/study_controller.h"
#include "core/formats/files.h"
#include "core/wording/language.h"
#include "ui/dialogs/alerts_dialog.h"
#include "ui/dialogs/analysis_dialog.h"
#include "ui/dialogs/clinic_dialog.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/forms/limits_dialog.h"

#include <QComboBox>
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

} // namespace

void editAnalysisSettings(Desk& desk, QWidget& window, StudyController& study) {
    if (!study.storePendingEdits() || !study.subject()) return;
    guarded(window, Settings::tr("The settings could not be opened."), [&] {
        Review review = study.subject()->review;
        ui::AnalysisDialog dialog(&window, *study.subject(), guidelines(desk), bands(desk),
                                  automaticBand(desk, *study.id()));
        QObject::connect(&dialog, &ui::AnalysisDialog::newGuidelineRequested, [&] { addGuideline(desk, dialog); });
        QObject::connect(&dialog, &ui::AnalysisDialog::bandFileRequested, [&] {
            if (const auto band = importBandInteractively(desk, dialog)) dialog.chooseBand(*band);
        });
        QObject::connect(&dialog, &ui::AnalysisDialog::ownBandRequested, [&] {
            guarded(dialog, Settings::tr("There is no such band yet."), [&] {
                dialog.chooseBand(onOwnConnection(dialog, desk, Settings::tr("Building the band…"),
                                                  [id = *study.id()](Desk& own) { return buildOwnBand(own, id); }));
            });
        });
        if (dialog.exec() != QDialog::Accepted) return;
        review.settings = dialog.settings();
        study.edit(review, Settings::tr("Change the analysis"));
    });
}

void editClinicAlertLevels(Desk& desk, QWidget& window) {
    guarded(window, Settings::tr("The alert levels were not saved."), [&] {
        const QString hint = Settings::tr("These levels are for the clinic's new studies; stored ones keep theirs.");
        const AlertLevels asOpened = clinicAlertLevels(desk);
        if (const auto levels = ui::askForAlertLevels(&window, hint, asOpened))
            saveClinicAlertLevels(desk, *levels, asOpened);
    });
}

void editLanguage(QWidget& window) {
    const QStringList codes = QStringList{QString()} + wording::languages();
    QStringList names{Settings::tr("As the system")};
    for (const QString& language : wording::languages())
        names << wording::nameOfLanguage(language);
    ui::FormDialog dialog(
        &window, Settings::tr("Language"),
        Settings::tr("It holds from the next start of Mesor. The language of reports is set with the letterhead."),
        Settings::tr("Save"));
    const QComboBox* choice = dialog.addChoice("windowLanguage", Settings::tr("&Language"), names,
                                               std::max(0, static_cast<int>(codes.indexOf(chosenLanguage()))));
    dialog.run([&] { chooseLanguage(codes.at(choice->currentIndex())); });
}

void editClinic(Desk& desk, QWidget& window) {
    guarded(window, Settings::tr("The clinic's settings were not saved."), [&] {
        const ClinicSettings asOpened{letterhead(desk), defaultGuideline(desk)};
        ui::ClinicDialog dialog(&window, asOpened.letterhead, guidelines(desk), asOpened.forNewStudies);
        QObject::connect(&dialog, &ui::ClinicDialog::logoRequested, [&] {
            const QString path = askForFile(dialog, Settings::tr("Choose a logo"),
                                            Settings::tr("Images (*.png *.jpg *.jpeg);;All files (*)"));
            if (!path.isEmpty())
                guarded(dialog, Settings::tr("The logo cannot be used."),
                        [&] { dialog.setLogo(ui::logoFrom(readFile(path))); });
        });
        if (dialog.exec() == QDialog::Accepted) saveClinic(desk, {dialog.letterhead(), dialog.guideline()}, asOpened);
    });
}

} // namespace mesor::app
