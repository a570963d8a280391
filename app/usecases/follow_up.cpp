#include "app/usecases/follow_up.h"

#include "app/usecases/clinic.h"
#include "app/usecases/exporting.h"
#include "app/usecases/reviewing.h"
#include "core/formats/files.h"
#include "ui/report/follow_up_report.h"

#include <QCoreApplication>

namespace mesor::app {

std::vector<Case> followUp(Desk& desk, db::Id patient, const std::vector<db::Id>& chosen) {
    std::vector<Case> studies;
    for (const WorklistEntry& entry : listStudies(desk, {.patientId = patient}))
        if (entry.outcome != Outcome::HomeReadings && studies.size() < mostCompared &&
            (chosen.empty() || std::ranges::count(chosen, *entry.studyId) > 0))
            studies.insert(studies.begin(), openStudy(desk, *entry.studyId).subject);
    return studies;
}

ui::Pages followUpPages(Desk& desk, db::Id patient, const std::vector<db::Id>& chosen, const QPageSize& paper) {
    desk.require(Permission::Export);
    const std::vector<Case> studies = followUp(desk, patient, chosen);
    if (studies.size() < 2) refuse(QCoreApplication::translate("FollowUp", "A comparison needs two studies."));
    ui::Letterhead head = letterhead(desk);
    head.paper = paper;
    desk.auditAccess("exported", {patient}, "follow-up");
    return ui::composeFollowUp(studies, head);
}

void exportFollowUp(Desk& desk, db::Id patient, const std::vector<db::Id>& chosen, const QString& path) {
    refuseToOverwrite(path, desk.records().location());
    const QPageSize paper = letterhead(desk).paper;
    writeFile(path, ui::pagesAsPdf(followUpPages(desk, patient, chosen, paper), paper,
                                   QCoreApplication::translate("FollowUp", "Follow-up")));
}

} // namespace mesor::app
