#include "app/window/units/unit_flows.h"

#include "app/usecases/downloading.h"
#include "app/usecases/preparing.h"
#include "app/usecases/reviewing.h"
#include "app/window/common/guarded.h"
#include "app/window/files/import_flow.h"
#include "app/window/units/unit_finder.h"
#include "core/wording/labels.h"
#include "core/wording/unit_labels.h"
#include "ui/dialogs/unit_dialog.h"
#include "ui/widgets/plain.h"

#include <QCoreApplication>
#include <QTimer>

namespace mesor::app {
namespace {

struct Flows {
    Q_DECLARE_TR_FUNCTIONS(Flows)
};

constexpr int lowBatteryPercent = 50;

using Job = std::function<bool(ui::UnitDialog&, UnitSession&)>;

// Runs the dialog until the job returns true. After a failure it stays open, so that trying again takes one click.
void runDialog(const UnitFlow& flow, ui::UnitDialog::Job kind, const QString& whatFailed, const Job& job) {
    ui::UnitDialog dialog(&flow.window, kind, patientLookup(flow.desk));
    dialog.setPatientCode(flow.patientCode);
    UnitFinder finder(dialog.picker(), flow.log);
    QObject::connect(&finder, &UnitFinder::changed, &dialog, [&] {
        dialog.setConnected(finder.unit() != nullptr);
        if (kind != ui::UnitDialog::Job::Download || !finder.unit() || !flow.patientCode.isEmpty()) return;
        guarded(dialog, whatFailed, [&] {
            if (const auto owner = ownerOfStudy(flow.desk, finder.unit()->status()))
                dialog.setPatientCode(qs(owner->code));
        });
    });
    QObject::connect(&dialog, &ui::UnitDialog::startRequested, &dialog, [&] {
        guarded(dialog, whatFailed, [&] {
            if (!finder.unit()) return;
            finder.unit()->refresh();
            if (job(dialog, *finder.unit())) dialog.done(QDialog::Accepted);
        });
    });
    QTimer::singleShot(0, &dialog, [&] { finder.start(flow.demoPort); });
    dialog.exec();
}

bool agrees(QWidget& parent, const QString& question, const QString& detail, const QString& answer) {
    return ui::ask(&parent, question, detail, {answer}) == 0;
}

void offerToClear(Desk& desk, QWidget& parent, UnitSession& unit, const Imported& imported) {
    if (!unit.status().canPrepare) return;
    guarded(parent, Flows::tr("The study is stored, but the unit was not cleared."), [&] {
        const Case subject = openStudy(desk, imported.studyId).subject;
        const QString stored = imported.alreadyStored ? Flows::tr("This study was already stored, for %1.")
                                                      : Flows::tr("The study is stored for %1.");
        if (ui::ask(&parent, stored.arg(wording::patientTitle(subject.patient)),
                    wording::adequacy(subject.analysis) + "\n\n" + Flows::tr("Clear the unit for the next patient?"),
                    {Flows::tr("Clear the unit")}, Flows::tr("Leave it")) == 0)
            clearUnit(desk, unit);
    });
}

} // namespace

QString prepareInteractively(const UnitFlow& flow) {
    QString outcome;
    runDialog(flow, ui::UnitDialog::Job::Prepare, Flows::tr("The unit was not prepared."),
              [&](ui::UnitDialog& dialog, UnitSession& unit) {
                  const UnitStatus& status = unit.status();
                  PrepareRequest request{dialog.patientCode(), dialog.schedule()};
                  if (status.batteryPercent.value_or(100) < lowBatteryPercent &&
                      !agrees(dialog, Flows::tr("The battery is at %1 %.").arg(*status.batteryPercent),
                              Flows::tr("It may not last the study."), Flows::tr("Go on")))
                      return false;
                  if (status.canPrepare && holdsUndownloadedStudy(status)) {
                      request.overwrite =
                          agrees(dialog,
                                 Flows::tr("This unit holds a study that was never downloaded (readings: %1).")
                                     .arg(status.study->readings),
                                 Flows::tr("Preparing it erases that study for good."), Flows::tr("Erase that study"));
                      if (!request.overwrite) return false;
                  }
                  prepareUnit(flow.desk, unit, request);
                  outcome = Flows::tr("The unit is recording for %1. Its clock reads back %2.")
                                .arg(request.patientCode, wording::clockDrift(unit.clockDrift().value_or(Seconds{0})));
                  return true;
              });
    return outcome;
}

std::optional<Imported> downloadInteractively(const UnitFlow& flow) {
    std::optional<Imported> imported;
    runDialog(flow, ui::UnitDialog::Job::Download, Flows::tr("The study was not downloaded."),
              [&](ui::UnitDialog& dialog, UnitSession& unit) {
                  const UnitStatus& status = unit.status();
                  DownloadRequest request{dialog.patientCode()};
                  if (preparedElsewhere(flow.desk, status)) {
                      request.acceptUnknownToken =
                          agrees(dialog, Flows::tr("This unit was prepared with other records."),
                                 Flows::tr("Mesor cannot check that the study is %1's.").arg(request.patientCode),
                                 Flows::tr("I am sure"));
                      if (!request.acceptUnknownToken) return false;
                  }
                  if (status.study && status.study->recording && status.study->readings > 0 &&
                      !agrees(dialog, Flows::tr("The unit is still recording."),
                              Flows::tr("Downloading ends the study."), Flows::tr("End it and download")))
                      return false;
                  imported = downloadStudy(flow.desk, unit, request);
                  if (imported->copyUnderAnotherPatient)
                      ui::showProblem(&dialog, Flows::tr("The same readings are already filed under another patient."),
                                      Flows::tr("One of the two codes is probably a mistake."));
                  offerToClear(flow.desk, dialog, unit, *imported);
                  return true;
              });
    return imported;
}

} // namespace mesor::app
