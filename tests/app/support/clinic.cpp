#include "tests/app/support/clinic.h"

#include "app/usecases/accounts.h"
#include "app/usecases/exporting.h"
#include "app/usecases/importing.h"
#include "core/export/csv_writer.h"
#include "core/formats/files.h"
#include "core/interpretation/interpret.h"
#include "core/storage/codes.h"

namespace mesor::test {

Study later(Study study, int days) {
    for (Reading& reading : study.readings)
        reading.time.wall += days * oneDay;
    return study;
}

db::Id store(app::Desk& desk, const Study& study, const QString& patientCode) {
    return app::importStudies(desk, {{"test.csv", writeReadingsCsv(makeCase(study))}, {{study}}}, {patientCode})
        .at(0)
        .studyId;
}

void change(app::Desk& desk, db::Id id, const std::function<void(Review&)>& edit) {
    app::OpenedStudy opened = app::reloadStudy(desk, id);
    edit(opened.subject.review);
    app::saveReview(desk, id, opened.revision, opened.subject.review, "edit");
}

Signature sign(app::Desk& desk, db::Id id, const QString& reason) {
    return app::signStudy(desk, app::reloadStudy(desk, id), {"Test signer", reason});
}

QByteArray reportOf(app::Desk& desk, db::Id id, std::optional<int> amendment) {
    const Folder folder;
    app::exportStudy(desk, id, "pdf", folder.filePath("r.pdf"), {.amendment = amendment});
    return readFile(folder.filePath("r.pdf"));
}

void addAccounts(app::Desk& desk) {
    for (const Role role : {Role::Administrator, Role::Doctor, Role::Nurse, Role::Technician}) {
        app::saveAccount(desk, {codeOf(role), std::string("Test ") + codeOf(role), role}, testPassword);
        if (role == Role::Administrator) desk.signIn("administrator", testPassword);
    }
}

} // namespace mesor::test
