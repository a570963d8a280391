#include "app/window/units/bench_controller.h"

#include "app/usecases/benching.h"
#include "app/usecases/clinic.h"
#include "app/usecases/cuff_profiles.h"
#include "app/window/common/background.h"
#include "app/window/common/file_dialogs.h"
#include "app/window/common/guarded.h"
#include "core/formats/files.h"
#include "core/wording/bench_words.h"
#include "core/wording/language.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/report/bench_report.h"
#include "ui/screens/bench_screen.h"
#include "ui/widgets/plain.h"
#include "ui/window/main_window.h"

#include <QComboBox>

namespace mesor::app {

BenchController::BenchController(Desk& desk, ui::MainWindow& window) : m_desk(desk), m_window(window) {
    using Screen = ui::BenchScreen;
    const auto answer = [this](void (Screen::*request)(), void (BenchController::*action)()) {
        connect(&m_window.bench(), request, this,
                [this, action] { guarded(m_window, tr("That did not work."), [&] { (this->*action)(); }); });
    };
    answer(&Screen::folderRequested, &BenchController::useFolder);
    answer(&Screen::studiesRequested, &BenchController::useStudies);
    answer(&Screen::fitRequested, &BenchController::fit);
    answer(&Screen::keepRequested, &BenchController::keep);
    answer(&Screen::pdfRequested, &BenchController::savePdf);
    connect(&window.bench(), &Screen::removeRequested, this,
            [this](const QString& model) { guarded(m_window, tr("That did not work."), [&] { remove(model); }); });
}

void BenchController::open() {
    show(m_bench);
    m_window.showScreen(m_window.bench());
}

void BenchController::show(std::optional<Bench> bench, const QString& problem) {
    m_bench = std::move(bench);
    m_window.bench().showBench(m_bench, problem);
    m_window.bench().showProfiles(cuffProfiles(m_desk), m_desk.may(Permission::Review));
}

void BenchController::useFolder() {
    const QString path = askForFolder(m_window, tr("A folder of recordings"));
    if (path.isEmpty()) return;
    Bench bench;
    inBackground(m_window, tr("Replaying the recordings…"),
                 [&](const Progress& progress) { bench = benchFolder({path}, progress); });
    show(std::move(bench));
}

void BenchController::useStudies() {
    const QStringList models = modelsToBench(m_desk);
    if (models.isEmpty()) {
        ui::showNotice(&m_window, tr("No stored study has signals yet."),
                       tr("Take a unit back first, or use a folder of recordings."));
        return;
    }
    ui::FormDialog dialog(&m_window, tr("Use stored studies"),
                          tr("The latest studies of one model are compared with that unit's own values."), tr("Check"));
    const QComboBox* model = dialog.addChoice("model", tr("&Model"), models);
    dialog.run([&] {
        show(onOwnConnection(dialog, m_desk, tr("Replaying the studies…"),
                             [name = model->currentText()](Desk& own, const Progress& progress) {
                                 return benchStudies(own, name, progress);
                             }));
    });
}

void BenchController::fit() {
    const ProfileFit result = fitProfile(m_bench.value());
    show(result.bench, result.declined ? wording::explain(*result.declined) : QString());
}

void BenchController::keep() {
    CuffProfile profile = m_bench.value().profile.value();
    ui::FormDialog dialog(
        &m_window, tr("Keep the profile"),
        tr("Oscillometric replay will count for later downloads from this model, unless it differs from the unit throughout. Stored studies stay as they are."),
        tr("Keep"));
    const QStringList known = modelsToBench(m_desk);
    QComboBox* model = dialog.addChoice("model", tr("&Model, as the unit tells it"), known);
    model->setEditable(true);
    model->setCurrentText(known.contains(qs(profile.model)) ? qs(profile.model) : QString());
    const bool kept = dialog.run([&] {
        profile.model = model->currentText().trimmed().toStdString();
        keepProfile(m_desk, profile);
    });
    if (!kept) return;
    m_bench->model = profile.model;
    m_bench->profile = profile;
    show(m_bench);
    m_window.tell(tr("The profile is kept."));
}

void BenchController::savePdf() {
    const QString path = askWhereToSave(m_window, tr("Save as PDF"), "cuff-check.pdf", tr("PDF (*.pdf)"));
    if (path.isEmpty()) return;
    writeFile(path, [this] {
        const wording::InLanguage language(reportLanguage(m_desk));
        return ui::composeBenchReport(m_bench.value(), letterhead(m_desk)).pdf();
    }());
    m_window.tell(tr("The check is saved."));
}

void BenchController::remove(const QString& model) {
    if (ui::ask(&m_window, tr("Remove the profile of %1?").arg(model),
                tr("Studies that were replayed with it keep it."), {tr("Remove")}) != 0)
        return;
    removeProfile(m_desk, model);
    show(m_bench);
}

} // namespace mesor::app
