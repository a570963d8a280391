#include "app/usecases/demo.h"

#include "app/usecases/application.h"
#include "app/usecases/child_process.h"
#include "app/usecases/downloading.h"
#include "app/usecases/patients.h"
#include "app/usecases/reviewing.h"
#include "core/formats/files.h"
#include "core/formats/signals/packed_signals.h"
#include "core/simulate/wear.h"

#include <QCoreApplication>
#include <QDir>
#include <QEventLoop>
#include <QStandardPaths>

namespace mesor::app {
namespace {

struct Demo {
    Q_DECLARE_TR_FUNCTIONS(Demo)
};

void addNotes(Desk& desk, db::Id id) {
    const OpenedStudy opened = openStudy(desk, id);
    db::StoredPatient stored = openPatient(desk, opened.patientId);
    stored.patient.familyName = Demo::tr("Simulated patient").toStdString();
    savePatient(desk, stored);

    Review review = opened.subject.review;
    const WallTime day = midnightBefore(opened.subject.analysis.start.wall);
    review.officePressure = Pressure{152, 94};
    review.treated = false;
    review.visit = {.indication = Indication::SuspectedHypertension, .arm = ArmSide::Left, .cuff = CuffSize::Standard};
    review.diary = {{day + 23 * oneHour, day + 31 * oneHour}};
    review.comments = {{day + 18 * oneHour + 20 * oneMinute, Demo::tr("Walked home (simulated)").toStdString()},
                       {day + 31 * oneHour + 40 * oneMinute, Demo::tr("Breakfast (simulated)").toStdString()}};
    saveReview(desk, id, opened.revision, review, Demo::tr("Add the demo's notes"));
}

} // namespace

QString demoRecordsPath() {
    return QFileInfo(defaultRecordsPath()).dir().filePath("demo.sqlite");
}

Archive simulateArchive(SimulatedPatient patient, const Schedule& schedule, std::uint64_t seed) {
    WornStudy worn = simulateWear(patient, {wallTime(2025, 3, 10, 9), Seconds{0}}, schedule, seed);
    Archive archive{std::move(worn.study)};
    for (const Measurement& measurement : worn.measurements)
        archive.packedSignals.push_back(packSignals(measurement));
    return archive;
}

void keepRealUnitsOutOfTheDemo(const Desk& desk, const UnitStatus& unit) {
    if (!unit.simulated && desk.records().location() == demoRecordsPath())
        refuse(Demo::tr("This is a real unit, and the demo records are open. Leave the demo first."));
}

DemoUnit::DemoUnit() {
    QString program = QStandardPaths::findExecutable("mesor-cuff", {QCoreApplication::applicationDirPath()});
    if (program.isEmpty()) program = QStandardPaths::findExecutable("mesor-cuff");
    if (program.isEmpty())
        refuse(Demo::tr("The demo needs the program mesor-cuff, which was not found beside this one."));
    writeFile(m_folder.filePath("demo.pem"), m_key.publicKey().pem());
    endWithThisProgram(m_process);
    m_process.start(program,
                    {"--worn", "--patient", "hypertensive", "--wear-at-once", "--key", m_folder.filePath("demo.pem")});
}

DemoUnit::~DemoUnit() {
    m_process.kill();
    m_process.waitForFinished();
}

QString DemoUnit::port() {
    QEventLoop loop;
    QObject::connect(&m_process, &QProcess::readyRead, &loop, &QEventLoop::quit);
    QObject::connect(&m_process, &QProcess::stateChanged, &loop, &QEventLoop::quit);
    while (m_port.isEmpty() && !m_process.canReadLine() && m_process.state() != QProcess::NotRunning)
        loop.exec(QEventLoop::ExcludeUserInputEvents);
    if (m_port.isEmpty()) m_port = QString::fromLocal8Bit(m_process.readLine()).trimmed();
    if (m_port.isEmpty())
        refuse(Demo::tr("The virtual unit did not start. %1")
                   .arg(QString::fromLocal8Bit(m_process.readAllStandardError())));
    return m_port;
}

link::FirmwareImage DemoUnit::newerFirmware() const {
    return link::verifyImage(m_key.sign({.version = "1.1.0", .payload = QByteArray(60000, 'M')}), {m_key.publicKey()});
}

db::Id downloadDemoStudy(Desk& desk, UnitSession& unit) {
    // Whoever tried the demo before may have changed the patient's code.
    const std::optional<Patient> owner = ownerOfStudy(desk, unit.status());
    const Imported imported = downloadStudy(desk, unit, {owner ? qs(owner->code) : "DEMO"});
    if (!imported.alreadyStored) addNotes(desk, imported.studyId);
    return imported.studyId;
}

} // namespace mesor::app
