#include "app/usecases/accounts.h"
#include "app/usecases/backups.h"
#include "app/usecases/bands.h"
#include "app/usecases/checking.h"
#include "app/usecases/clinic.h"
#include "app/usecases/documents.h"
#include "app/usecases/downloading.h"
#include "app/usecases/erasing.h"
#include "app/usecases/exporting.h"
#include "app/usecases/follow_up.h"
#include "app/usecases/known_units.h"
#include "app/usecases/maintenance.h"
#include "app/usecases/passwords.h"
#include "app/usecases/patient_data.h"
#include "app/usecases/patients.h"
#include "app/usecases/practice.h"
#include "app/usecases/preparing.h"
#include "app/usecases/recordings.h"
#include "app/usecases/restoring.h"
#include "app/usecases/updating.h"
#include "core/formats/files.h"
#include "devicelink/virtual/virtual_unit.h"
#include "tests/app/support/clinic.h"
#include "tests/app/support/driver.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"

namespace mesor::test {
namespace {

struct Action {
    const char* name;
    /// The initials of the roles that may do it: doctor, nurse, technician, administrator.
    QString roles;
    std::function<void()> run;
};

// An action that is allowed may still be refused for another reason.
bool isAllowed(const Action& action) {
    try {
        action.run();
    } catch (const app::NotAllowed&) {
        return false;
    } catch (const Refusal&) {
        // Any other refusal comes after the permission was given.
    }
    return true;
}

std::vector<Action> everyAction(app::Desk& desk, const Folder& folder, app::UnitSession& unit,
                                const link::SigningKey& key) {
    using namespace app;
    const auto edit = [&desk](const std::function<void(Review&)>& how) {
        db::StoredReview stored = db::loadReview(desk.records(), 1);
        how(stored.review);
        saveReview(desk, 1, stored.revision, stored.review, "edit");
    };
    const auto out = [&folder] { return folder.filePath("out"); };
    std::vector<Action> actions{
        {"list", "dn", [&] { listStudies(desk); }},
        {"worklist", "dn", [&] { worklist(desk, {}); }},
        {"open study", "dn", [&] { openStudy(desk, 1); }},
        {"open patient", "dn", [&] { openPatient(desk, 1); }},
        {"find patient", "dn", [&] { patientByCode(desk, "A"); }},
        {"signals", "dn", [&] { archiveOf(desk, 1); }},
        {"history", "dn", [&] { historyOf(desk, 1); }},
        {"signatures", "dn", [&] { signaturesOf(desk, 1); }},
        {"compare", "dn", [&] { followUp(desk, 1); }},
        {"bands", "dn", [&] { bands(desk); }},
        {"phrases", "dn", [&] { phrases(desk); }},
        {"import", "dn",
         [&] {
             store(desk, later(dayAndNight({140, 90}, {119, 72}), 3), "B");
         }},
        {"other owners", "dn", [&] { otherOwners(desk, {}, {}); }},
        {"columns", "dn", [&] { rememberColumns(desk, {"a"}, {}); }},
        {"request", "dn", [&] { openRequest(desk, folder.write("r.gdt", QByteArray("01380006302\r\n01130007\r\n"))); }},
        {"new patient", "dn", [&] { savePatient(desk, {.patient = {"C"}}); }},
        {"comment", "dn", [=] { edit([](Review& r) {
                                    r.comments.push_back({{}, "x"});
                                }); }},
        {"diary", "dn", [=] { edit([](Review& r) {
                                  r.diary.push_back({at(22), at(30)});
                              }); }},
        {"move", "dn", [&] { moveStudy(desk, 1, "A"); }},
        {"print", "dn", [&] { reportDocument(desk, 1, ReportLength::Full); }},
        {"cohort", "dn", [&, out] { exportCohort(desk, {}, out(), false); }},
        {"export follow-up", "dn", [&, out] { saveDocuments(desk, {followUpDocument(desk, 1)}, out()); }},
        {"prepare", "dn",
         [&] {
             prepareUnit(desk, unit, {"A", {.dayMinutes = 0}});
         }},
        {"whose unit", "dn", [&] { ownerOfStudy(desk, unit.status()); }},
        {"download", "dn", [&] { downloadStudy(desk, unit, {"A"}); }},
        {"clear", "dn", [&] { clearUnit(desk, unit); }},
        {"exclude", "d", [=] { edit([](Review& r) { r.exclusions[1] += "x"; }); }},
        {"conclude", "d",
         [=] { edit([](Review& r) { r.conclusion = Conclusion{r.conclusion.value_or(Conclusion()).text + "x"}; }); }},
        {"settings", "d", [=] { edit([](Review& r) { r.settings.narrowWindows = !r.settings.narrowWindows; }); }},
        {"own limits", "d",
         [&] { savePatient(desk, {.patient = {.code = "D", .ownLimits = publishedGuidelines()[0]}}); }},
        {"replay again", "d", [&] { storeReplay(desk, 1, {}); }},
        {"sign", "d", [&] { signStudy(desk, {.id = 1}, {}); }},
        {"mark healthy", "d", [&] { markHealthy(desk, 1, true); }},
        {"build band", "d", [&] { buildGroupBand(desk, {}); }},
        {"own band", "d", [&] { buildOwnBand(desk, 1); }},
        {"save band", "d",
         [&] {
             saveBand(desk, flatBand({130, 80}, {110, 60}));
         }},
        {"remove band", "d", [&] { removeBand(desk, "flat"); }},
        {"save limits", "d",
         [&] {
             saveGuideline(desk, {"clinic:x", "x"});
         }},
        {"add phrase", "d", [&] { addPhrase(desk, "x"); }},
        {"remove phrase", "d", [&] { removePhrase(desk, "x"); }},
        {"flash", "t",
         [&] { planUpdate(&desk, unit, link::verifyImage(key.sign({.payload = "x"}), {key.publicKey()})); }},
        {"install", "t",
         [&] { installFirmware(&desk, unit, link::verifyImage(key.sign({.payload = "x"}), {key.publicKey()}), {}); }},
        {"units", "dnta", [&] { listUnits(desk); }},
        {"unit history", "dnta", [&] { unitHistory(desk, "none"); }},
        {"check record", "dnta", [&] { checkRecord(desk, "none"); }},
        {"check unit", "t", [&] { beginCheck(desk, unit, {}); }},
        {"check elsewhere", "t", [&] { noteCheckElsewhere(desk, "none", {}, {}, true); }},
        {"retire", "t", [&] { retireUnit(desk, "none", true); }},
        {"check limits", "a", [&] { saveCheckLimits(desk, {}); }},
        {"test reading", "dn", [&] { takeTestReading(desk, unit, [](const LiveCuff&) { return false; }); }},
        {"audit", "da", [&] { auditTrail(desk, {.most = 1}); }},
        {"export audit", "da", [&, out] { exportAuditTrail(desk, {}, out()); }},
        {"merge", "dn", [&] { mergePatients(desk, 1, 1); }},
        {"lookalikes", "dn", [&] { lookalikesOf(desk, {"A"}); }},
        {"describe patient", "dna", [&] { describePatient(desk, "A"); }},
        {"fittings", "dn", [&] { currentFittings(desk); }},
        {"cancel fitting", "dn", [&] { cancelFitting(desk, "none"); }},
        {"do without signals", "dn", [&] { doWithoutSignals(desk, 1); }},
        {"remove study", "d", [&] { removeStudy(desk, 999, Removal::Duplicate); }},
        {"second folder", "a", [&] { setSecondBackupFolder(desk, {}); }},
        {"hand over", "da", [&, out] { handOverPatient(desk, "nobody", out()); }},
        {"accounts", "a", [&] { accounts(desk); }},
        {"save account", "a", [&] { saveAccount(desk, {"new"}, {}); }},
        {"idle time", "a", [&] { setIdleMinutes(desk, 5); }},
        {"letterhead", "a",
         [&] {
             saveClinic(desk, {{}, publishedGuidelines()[0]});
         }},
        {"trust key", "a", [&] { trustKey(desk, key.publicKey()); }},
        {"distrust key", "a", [&] { distrustKey(desk, key.publicKey()); }},
        {"back up", "a", [&] { backUpRecords(desk, folder.filePath("backup")); }},
        {"check", "a", [&] { checkRecords(desk); }},
        {"move records", "a", [&] { moveRecords(desk, folder.path()); }},
        {"erase", "a", [&] { erasePatient(desk, "nobody"); }},
    };
    for (const QString& format : exportFormatIds())
        actions.push_back({"export", "dn", [&, out, format] { exportStudy(desk, 1, format, out()); }});
    if (!onServer())
        actions.push_back(
            {"restore", "a", [&] {
                 Restore(folder.write("copy", readFile(folder.records())), folder.records(), [&](Desk& other) {
                     other.continueAs(desk.signedInName());
                 }).putInPlace();
             }});
    // Last, since nothing is forbidden after it.
    actions.push_back({"accounts off", "a", [&] { turnAccountsOff(desk); }});
    return actions;
}

} // namespace

class RolesTest : public QObject {
    Q_OBJECT

private slots:
    void everyActionUnderEveryRole() {
        const Folder folder;
        app::Desk desk(folder.records());
        store(desk, dayAndNight({140, 90}, {119, 72}), "A");
        addAccounts(desk);
        const link::VirtualUnit cuff({.timeScale = 100});
        link::LinkLog log;
        app::UnitSession unit({cuff.path()}, log);
        const link::SigningKey key(link::KeyKind::Ed25519, false);
        for (const QString role : {"-", "technician", "nurse", "doctor", "administrator"}) {
            role == "-" ? desk.signOut() : desk.signIn(role, testPassword);
            for (const Action& action : everyAction(desk, folder, unit, key))
                QVERIFY2(isAllowed(action) == action.roles.contains(role[0]), qPrintable(role + ": " + action.name));
        }
        QVERIFY(!desk.hasAccounts());
    }

    void aPersonWithTwoRolesMayDoWhatEitherMay() {
        const Folder folder;
        app::Desk desk(folder.records());
        app::saveAccount(desk, {"both", "Test", Role::Doctor, true, Role::Administrator}, testPassword);
        desk.signIn("both", testPassword);
        QVERIFY(desk.may(Permission::Sign) && desk.may(Permission::Administer) &&
                !desk.may(Permission::UpdateFirmware));
        VERIFY_CONTAINS(refusalOf([&] {
                            app::saveAccount(desk, {"both", "Test", Role::Doctor}, {});
                        }),
                        "administrator");
    }

    // The second test vector of RFC 7914, cut to 32 bytes.
    void passwordsAreScrypt() {
        const QString vector =
            "scrypt$1024$8$16$4e61436c$fdbabe1c9d3472007856e7190d01e9fe7c6ad7cbc8237830e77376634b373162";
        QVERIFY(app::passwordMatches("password", vector));
        QVERIFY(!app::passwordMatches("Password", vector) && !app::passwordMatches("", ""));
        QVERIFY(app::hashPassword(testPassword) != app::hashPassword(testPassword));
    }

    void repeatedFailuresAreSlowedDownAndTheLastAdministratorStays() {
        const Folder folder;
        Instant now{Seconds{1'800'000'000}};
        app::Desk desk(folder.records(), [&] { return now; });
        VERIFY_CONTAINS(refusalOf([&] {
                            app::saveAccount(desk, {"first", "", Role::Nurse}, testPassword);
                        }),
                        "administrator");
        app::saveAccount(desk, {"admin", "", Role::Administrator}, testPassword);
        for (int i = 0; i < 3; ++i)
            VERIFY_CONTAINS(refusalOf([&] { desk.signIn("admin", "wrong"); }), "wrong");
        VERIFY_CONTAINS(refusalOf([&] { desk.signIn("admin", testPassword); }), "in 5 s");
        now += Seconds{5};
        VERIFY_CONTAINS(refusalOf([&] { desk.signIn("admin", "wrong"); }), "wrong");
        VERIFY_CONTAINS(refusalOf([&] { desk.signIn("admin", testPassword); }), "in 10 s");
        now += Seconds{10};
        desk.signIn("Admin", testPassword);
        VERIFY_CONTAINS(refusalOf([&] {
                            app::saveAccount(desk, {"admin", "", Role::Administrator, false}, {});
                        }),
                        "administrator");
    }

    void theCommandLineObeysAndTheTrailRemembers() {
        const Folder folder;
        app::Desk desk(folder.records());
        store(desk, dayAndNight({140, 90}, {119, 72}), "Secret");
        addAccounts(desk);
        const auto as = [&](const QString& user, const QStringList& command) {
            return cli(command + QStringList{"--db", folder.records(), "--user", user},
                       {"MESOR_PASSWORD=" + testPassword});
        };
        VERIFY_CONTAINS(cli({"list", "--db", folder.records()}).errors, "--user");
        QVERIFY(as("technician", {"show", "1"}).output.isEmpty());
        VERIFY_CONTAINS(as("nurse", {"sign", "1"}).errors, "not allowed");
        VERIFY_CONTAINS(as("doctor", {"sign", "1", "--signer", "Someone else"}).output, "Test doctor");
        QCOMPARE(as("nurse", {"export", "1", "--format", "csv", "-o", folder.filePath("a.csv")}).code, 0);
        const Finished trail = as("administrator", {"audit", "--json"});
        QStringList done;
        for (const QJsonObject& entry : trail.lines())
            if (entry["id"] == 1) done << entry["actor"].toString() + ' ' + entry["action"].toString();
        QCOMPARE(done.mid(1), (QStringList{"doctor viewed", "doctor signed", "nurse exported"}));
        QVERIFY(!trail.output.contains("Secret"));
        for (const char* statement : {"DELETE FROM audit", "UPDATE audit SET actor = ''"})
            VERIFY_CONTAINS(refusalOf([&] { desk.records().run(statement); }), "append-only");
    }

    void theWindowAsksWhoIsThereAndLocksWhenIdle() {
        const Folder folder;
        Instant now{Seconds{1'800'000'000}};
        {
            app::Desk desk(folder.records());
            store(desk, dayAndNight({140, 90}, {119, 72}), "A");
            addAccounts(desk);
        }
        Driver driver(folder.records(), [&] { return now; });
        const auto signIn = [&](const QString& name) {
            driver.type("userName", name);
            driver.type("password", testPassword, Qt::Key_Return);
        };
        QVERIFY(!driver.shows("worklist"));
        signIn("nurse");
        driver.press(Qt::Key_Return);
        QVERIFY(!driver.find("signButton").isEnabled());
        driver.trigger("patient");
        driver.type("medication", "Half typed", Qt::Key_unknown);
        now += 10 * oneMinute;
        driver.station().session().lockIfIdle();
        QVERIFY(!driver.shows("medication") && !driver.window().commands().print->isEnabled());
        signIn("nurse");
        QCOMPARE(driver.text("medication"), "Half typed");

        driver.trigger("lock");
        signIn("technician");
        QVERIFY(driver.shows("units") && !driver.shows("worklist"));
        driver.trigger("lock");
        signIn("administrator");
        driver.inNextDialog([&](QWidget&) {
            driver.type("auditSearch", "nurse changed");
            QTRY_COMPARE(driver.cell("list", 0, 5), "Edit the medication");
        });
        driver.trigger("audit");
    }
};

MESOR_SUITE(RolesTest)

} // namespace mesor::test

#include "roles_test.moc"
