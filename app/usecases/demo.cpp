#include "app/usecases/demo.h"

#include "app/usecases/importing.h"
#include "app/usecases/patients.h"
#include "app/usecases/reviewing.h"
#include "core/formats/packed_signals.h"
#include "core/simulate/wear.h"

#include <QCoreApplication>
#include <QDir>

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
    const WallTime day = midnightBefore(opened.subject.study.readings.front().time.wall);
    review.officePressure = Pressure{152, 94};
    review.treated = false;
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

IncomingFile makeDemoStudy(const Progress& progress) {
    const db::Source source{"demo.mesor", writeArchive(simulateArchive(SimulatedPatient::Hypertensive, {}, 1))};
    return {source, readStudyFile(source.content, source.name, {}, progress)};
}

db::Id addDemoStudy(Desk& desk, const IncomingFile& study) {
    const Imported imported = importStudies(desk, study, {"DEMO"}).front();
    if (!imported.alreadyStored) addNotes(desk, imported.studyId);
    return imported.studyId;
}

} // namespace mesor::app
