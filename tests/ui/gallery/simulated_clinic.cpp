#include "tests/ui/gallery/simulated_clinic.h"

#include "app/cli/review_options.h"
#include "app/usecases/clinic.h"
#include "app/usecases/demo.h"
#include "app/usecases/documents.h"
#include "app/usecases/importing.h"
#include "app/usecases/patients.h"
#include "core/formats/files.h"
#include "tests/app/support/clinic.h"
#include "tests/support/patients.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <cmath>

namespace mesor::test {
namespace {

void describe(app::Desk& desk, const QString& code, Patient patient) {
    db::StoredPatient stored = app::patientByCode(desk, code).value_or(db::StoredPatient());
    patient.code = code.toStdString();
    stored.patient = std::move(patient);
    app::savePatient(desk, stored);
}

Patient simulatedPatient(const QString& code, int years, Sex sex) {
    Patient patient = aged(years, sex);
    patient.familyName = "Simulated patient " + code.mid(1).toStdString();
    return patient;
}

db::Id add(app::Desk& desk, const QString& code, int years, Sex sex, Study study, const Review& review = withDiary()) {
    study.simulated = true;
    describe(desk, code, simulatedPatient(code, years, sex));
    const db::Id id = store(desk, study, code);
    change(desk, id, [&](Review& stored) { stored = review; });
    return id;
}

void addPatientWithSignals(app::Desk& desk) {
    const db::Id earlier = add(desk, "S01", 68, Sex::Female,
                               later(invent({.awake = {158, 97}, .asleep = {141, 84}, .scatter = 14}), -120));
    sign(desk, earlier);
    const Folder folder;
    const QString archive =
        folder.write("day.mesor", writeArchive(app::simulateArchive(SimulatedPatient::Hypertensive, {}, 1)));
    change(desk, app::importStudies(desk, app::readIncoming(archive), {"S01"}).at(0).studyId, [](Review& review) {
        review.diary = {{at(23), at(31)}};
        review.comments = {{at(13.6), "Dizzy after lunch"}, {at(18.3), "Walked home"}};
        review.medication = "Amlodipine 10 mg at 09:20\nDoxazosin 4 mg at 21:00";
        review.treated = true;
        review.officePressure = Pressure{152, 94};
        review.visit.indication = Indication::TreatmentCheck;
    });
}

Study yearsAtHome() {
    Study study = studyOf({});
    for (int day = -1100; day < 0; ++day)
        for (const double hour : {7.5, 20.5}) {
            const double level = 141 - 12.0 * (day + 1100) / 1100 + 4 * std::sin(day / 58.0) +
                                 (day * 37 + static_cast<int>(hour) * 11) % 9;
            if (day > -9 || day % 3 == 0)
                study.readings.push_back(
                    reading(24 * day + hour, std::round(level + 8), std::round(level * 0.62), 68 + day % 5));
        }
    return study;
}

Review crowdedReview() {
    Review review = withDiary(
        {.medication =
             "Amlodipine 10 mg at 08:00; Ramipril 5 mg at 08:00 and 20:00; Indapamide 1.5 mg at 08:30; "
             "Bisoprolol 2.5 mg at 09:00; Atorvastatin 40 mg at 22:00; Metformin 500 mg at 08:00, 13:00 and 19:00",
         .treated = true});
    for (int i = 0; i < 14; ++i)
        review.comments.push_back(
            {at(9.5 + 1.6 * i),
             i % 3 == 0 ? "Climbed the stairs to the fourth floor with the shopping, and rested" : "Coffee"});
    return review;
}

} // namespace

void fillWithSimulatedPatients(app::Desk& desk) {
    app::saveClinic(desk, {{"Simulated clinic", "1 Simulated Street"}, publishedGuidelines().front()});
    addPatientWithSignals(desk);
    add(desk, "S02", 78, Sex::Female,
        withEpisode(invent({.awake = {143, 83}, .asleep = {130, 72}, .everyMinutes = 20, .scatter = 12, .seed = 2}),
                    13.3, 14.1, {84, 52}),
        withDiary({.comments = {{at(13.6), "Dizzy, nearly fell"}},
                   .medication = "Doxazosin 4 mg at 12:30",
                   .treated = true,
                   .officePressure = Pressure{152, 78},
                   .visit = {.indication = Indication::DizzinessOrFainting}}));
    add(desk, "S03", 55, Sex::Male,
        later(invent({.awake = {246, 137}, .asleep = {222, 121}, .hours = 15, .scatter = 12, .seed = 3}), -1), {});
    add(desk, "S04", 41, Sex::Male,
        later(invent({.awake = {134, 82}, .asleep = {108, 62}, .bedHour = 8, .upHour = 15, .scatter = 8, .seed = 4}),
              -2),
        {});
    add(desk, "S05", 87, Sex::Female,
        later(
            invent(
                {.awake = {99, 57}, .asleep = {88, 49}, .awakePulse = 47, .asleepPulse = 42, .scatter = 6, .seed = 5}),
            -3));
    add(desk, "S06", 10, Sex::Male,
        later(invent({.awake = {130, 74}, .asleep = {113, 60}, .awakePulse = 88, .scatter = 10, .seed = 6}), -4),
        withDiary({.visit = {.heightCm = 140}}));
    add(desk, "S07", 63, Sex::Male, yearsAtHome(), {});
    add(desk, "S08", 72, Sex::Male,
        later(invent({.awake = {128, 76}, .asleep = {116, 64}, .hours = 48, .scatter = 14, .seed = 8}), 0),
        crowdedReview());
    const db::Id printed = add(desk, "S09", 59, Sex::Female, later(invent({.scatter = 8, .seed = 9}), -6));
    sign(desk, printed);
    change(desk, printed, [](Review& review) { review.officePressure = Pressure{124, 78}; });
    sign(desk, printed, "Office pressure added");
    app::printDocuments(desk, {app::reportDocument(desk, printed, ReportLength::OnePage)},
                        [](const QByteArray&) { return true; });
    add(desk, "S10", 34, Sex::Female,
        later(invent({.awake = {117, 68}, .asleep = {101, 56}, .scatter = 8, .seed = 10}), -7),
        withDiary({.treated = false, .officePressure = Pressure{148, 92}}));
    add(desk, "S11", 47, Sex::Male,
        later(invent({.awake = {140, 88}, .asleep = {118, 69}, .scatter = 10, .seed = 11}), -8));
    Patient rightToLeft = aged(47, Sex::Male);
    rightToLeft.familyName = "مريض محاكى";
    describe(desk, "S11", rightToLeft);
    describe(desk, "S12",
             {.familyName = "Simulated patient with a very long double-barrelled family name",
              .givenName = "And several given names"});
}

QStringList addReferenceCases(app::Desk& desk, const QString& folder) {
    QStringList codes;
    for (const QJsonValue entry : QJsonDocument::fromJson(readFile(folder + "/expected.json")).array()) {
        QCommandLineParser parser;
        parser.addOptions(cli::analysisOptions());
        parser.parse(QStringList{"analyze"} + entry["options"].toVariant().toStringList());
        const StudyFile file = app::readIncoming(folder + '/' + entry["file"].toString()).content;
        const Case subject = cli::caseMakerFrom(cli::Arguments(parser))(file.studies.back(), {}, {});
        codes << QString("C%1").arg(codes.size() + 1, 2, 10, QChar('0'));
        describe(desk, codes.last(), subject.patient);
        change(desk, store(desk, subject.study, codes.last()), [&](Review& review) { review = subject.review; });
    }
    return codes;
}

} // namespace mesor::test
