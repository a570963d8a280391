#include "app/cli/commands.h"
#include "app/cli/records_option.h"
#include "app/cli/time_options.h"
#include "app/usecases/erasing.h"
#include "app/usecases/patient_data.h"
#include "app/usecases/patients.h"
#include "app/usecases/reviewing.h"
#include "core/clinic/identity.h"
#include "core/export/json_writer.h"
#include "core/wording/identity_words.h"
#include "core/wording/labels.h"

#include <QFileInfo>

namespace mesor::cli {
namespace {

PatientEntry patientWithCode(app::Desk& desk, const QString& code) {
    const std::optional<PatientEntry> entry = app::describePatient(desk, code);
    if (!entry) refuse(Cli::tr("There is no patient with this code."));
    warnOfOtherCode(entry->patient, code);
    return *entry;
}

QString oneLine(const PatientEntry& entry) {
    return (wording::patientWithBirthDate(entry.patient) + ". " + wording::studiesOf(entry) + '.').simplified();
}

void warnOfSignatures(int count) {
    if (count > 0) warn(Cli::tr("warning: signed reports that go back to review, for an amendment: %1.").arg(count));
}

ExitCode listPatients(const Arguments& arguments) {
    arguments.noOperands();
    app::Desk desk = openDesk(arguments);
    for (const PatientEntry& entry : app::listPatients(desk, {.search = arguments.value("search")})) {
        const Patient& patient = entry.patient;
        const auto told = [](const std::string& text) { return text.empty() ? std::nullopt : std::optional(text); };
        JsonWriter json;
        json.object([&] {
            json.field("patient", patient.code);
            json.field("family_name", told(patient.familyName));
            json.field("given_name", told(patient.givenName));
            json.field("born",
                       told(patient.birthDate ? toQt(*patient.birthDate).toString(Qt::ISODate).toStdString() : ""));
            json.field("sex", patient.sex == Sex::Unknown ? std::nullopt : std::optional(patient.sex));
            json.field("studies", entry.studies);
        });
        if (arguments.has("json"))
            printLine(json.text());
        else
            print(oneLine(entry));
    }
    return Done;
}

ExitCode setPatient(const Arguments& arguments) {
    const QString code = arguments.operand("CODE");
    const std::optional<Sex> sex = arguments.coded<Sex>("sex");
    const auto born = dateFrom(arguments, "born");
    app::Desk desk = openDesk(arguments);
    db::StoredPatient stored =
        app::patientByCode(desk, code).value_or(db::StoredPatient{.patient = {code.trimmed().toStdString()}});
    Patient& patient = stored.patient;
    const Patient before = patient;
    warnOfOtherCode(patient, code);
    if (arguments.has("family-name")) patient.familyName = arguments.value("family-name").toStdString();
    if (arguments.has("given-name")) patient.givenName = arguments.value("given-name").toStdString();
    if (born) patient.birthDate = born;
    patient.sex = sex.value_or(patient.sex);
    const int atStake = stored.id == 0 ? 0 : app::signaturesAtStake(desk, stored.id, patient);
    warnOfLookalikes(desk, app::savePatient(desk, stored));
    warnOfSignatures(atStake);
    if (atStake == 0 && contradicts(before, patient) &&
        !app::listStudies(desk, {.state = StudyState::Signed, .patientId = stored.id}).empty())
        warn(Cli::tr(
            "warning: the patient's signed PDFs keep the old details, and other exports will have the new ones."));
    return Done;
}

ExitCode mergeTwo(const Arguments& arguments) {
    const QString code = arguments.operand("CODE"), keptCode = arguments.required("into");
    app::Desk desk = openDesk(arguments);
    const PatientEntry duplicate = patientWithCode(desk, code), kept = patientWithCode(desk, keptCode);
    warnOfSignatures(app::previewMerge(desk, duplicate.patientId, kept.patientId).signaturesTakenBack);
    print(wording::asPlainText(
        wording::sideBySide(Cli::tr("Duplicate"), duplicate.patient, Cli::tr("Kept"), kept.patient)));
    if (lookLikeTwoPeople(duplicate.patient, kept.patient)) warn(Cli::tr("warning: these look like two people."));
    if (!arguments.has("yes")) throw UsageError(Cli::tr("Merging cannot be undone. Add --yes to go ahead."));
    print(Cli::tr("Merged. Studies moved: %1.")
              .arg(app::mergePatients(desk, duplicate.patientId, kept.patientId).studiesMoved));
    return Done;
}

ExitCode move(const Arguments& arguments) {
    const db::Id id = arguments.studyId();
    const QString code = arguments.required("patient");
    app::Desk desk = openDesk(arguments);
    const bool wasSigned = app::reloadStudy(desk, id).signing.isSigned;
    const bool isNew = !app::patientByCode(desk, code);
    app::moveStudy(desk, id, code);
    if (isNew) warn(Cli::tr("warning: no patient had that code, so a new one was made."));
    warnOfOtherCode(app::reloadStudy(desk, id).subject.patient, code);
    warnOfSignatures(wasSigned ? 1 : 0);
    return Done;
}

const QStringList removalReasons{"duplicate", "test", "unknown-patient", "patient-asked"};

ExitCode removeOne(const Arguments& arguments) {
    const db::Id id = arguments.studyId();
    arguments.require("reason");
    const auto reason = static_cast<app::Removal>(arguments.choice("reason", removalReasons).value_or(0));
    app::Desk desk = openDesk(arguments);
    if (desk.may(Permission::ViewPatients)) {
        const app::OpenedStudy opened = app::reloadStudy(desk, id);
        const Case& subject = opened.subject;
        if (opened.signing.latest) warn(Cli::tr("warning: the study has a signed report, which goes with it."));
        print((wording::patientWithBirthDate(subject.patient) + ". " + wording::studyPeriod(subject.analysis))
                  .simplified());
    }
    for (const QString& line : app::deliveriesAtStake(desk, id))
        warnIfAny(line);
    if (!arguments.has("yes")) throw UsageError(Cli::tr("Removing cannot be undone. Add --yes to go ahead."));
    app::removeStudy(desk, id, reason);
    print(Cli::tr("Study %1 is removed.").arg(id));
    return Done;
}

ExitCode handOver(const Arguments& arguments) {
    const QString code = arguments.operand("CODE"), folder = arguments.required("output");
    app::Desk desk = openDesk(arguments);
    app::handOverPatient(desk, code, folder);
    return Done;
}

ExitCode erase(const Arguments& arguments) {
    const QString code = arguments.operand("CODE"),
                  askForYes = Cli::tr("Erasing cannot be undone. Add --yes to go ahead.");
    if (!arguments.has("yes")) {
        // Without --yes the usage is wrong whatever else is, so a failure to say who it would be is only a warning.
        if (db::isServerAddress(arguments.value("db")) || QFileInfo::exists(arguments.value("db")))
            attempt(arguments.value("db"), [&] {
                app::Desk desk = openDesk(arguments);
                print(oneLine(patientWithCode(desk, code)));
            });
        throw UsageError(askForYes);
    }
    app::Desk desk = openDesk(arguments);
    desk.require(Permission::Administer);
    // A script that means one code must not erase the patient whom another one finds.
    if (const Patient found = patientWithCode(desk, code).patient; qs(found.code) != code.trimmed())
        refuse(Cli::tr("Nobody was erased. To erase that patient, give their code exactly."));
    const app::Erasure erasure = app::erasePatient(desk, code);
    print(Cli::tr("The patient is erased. Studies removed: %1.").arg(erasure.studies) + '\n' +
          app::whatRemains(erasure).join('\n'));
    return Done;
}

} // namespace

void warnOfOtherCode(const Patient& found, const QString& typed) {
    if (qs(found.code) != typed.trimmed())
        warn(Cli::tr(
            "warning: the code was taken for a known patient's, who has it in another case or had it before a merge."));
}

void warnOfLookalikes(app::Desk& desk, const db::StoredPatient& stored) {
    const Patient& patient = stored.patient;
    if (patient.familyName.empty() && patient.givenName.empty()) return;
    if (!app::lookalikesOf(desk, patient, stored.id).empty())
        warn(Cli::tr(
            "warning: another record has much the same name and birth date. \"patient list --search\" finds it, and \"patient merge\" joins two."));
}

Commands patientCommands() {
    const auto with = [](const QList<QCommandLineOption>& more) { return recordsOptions() + more; };
    const QCommandLineOption yes("yes", Cli::tr("Go ahead. Without it, this only says what would be done."));
    return {
        {"patient list", "--db DB", Cli::tr("List the patients."), with({jsonOption(), searchOption()}), listPatients},
        {"patient set", "CODE --db DB", Cli::tr("Make a patient, or correct their details."),
         with({{"family-name", Cli::tr("The family name."), "NAME"},
               {"given-name", Cli::tr("The given name."), "NAME"},
               {"born", Cli::tr("The birth date."), "YYYY-MM-DD"},
               {"sex", Cli::tr("The sex."), "female|male|other"}}),
         setPatient},
        {"patient merge", "CODE --into CODE --db DB --yes", Cli::tr("Make one patient of two."),
         with({{"into", Cli::tr("The patient whose code and details are kept."), "CODE"}, yes}), mergeTwo},
        {"patient export", "CODE --db DB -o FOLDER", Cli::tr("Write all of a patient's data into a new folder."),
         with({outputOption()}), handOver},
        {"patient erase", "CODE --db DB --yes", Cli::tr("Erase a patient and their studies for good."), with({yes}),
         erase},
        {"move", "ID --db DB --patient CODE", Cli::tr("File a study under another patient."),
         with({{"patient", Cli::tr("The patient's code."), "CODE"}}), move},
        {"remove", "ID --db DB --reason REASON --yes", Cli::tr("Remove one study for good."),
         with({{"reason", Cli::tr("Why, for the audit trail."), removalReasons.join('|')}, yes}), removeOne},
    };
}

} // namespace mesor::cli
