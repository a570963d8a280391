#include "app/usecases/benching.h"

#include "app/usecases/cuff_profiles.h"
#include "core/formats/files.h"
#include "core/formats/sha256.h"
#include "core/formats/signals/measurement_file.h"
#include "core/formats/signals/packed_signals.h"
#include "core/import/reference_file.h"
#include "core/parallel.h"
#include "core/storage/archive.h"
#include "core/study/screening.h"
#include "db/sources.h"
#include "db/studies.h"
#include "db/units.h"

#include <QCoreApplication>
#include <QDir>

#include <atomic>
#include <set>

namespace mesor::app {
namespace {

struct Benching {
    Q_DECLARE_TR_FUNCTIONS(Benching)
};

void addArchiveToBench(Bench& bench, const Archive& archive, const std::string& person) {
    if (!bench.comparisons.empty() && bench.simulated != archive.study.simulated)
        refuse(Benching::tr("Simulated and real studies cannot be checked together."));
    bench.simulated = archive.study.simulated;
    bench.againstTheUnit = true;
    std::vector<std::size_t> usable;
    for (std::size_t i = 0; i < std::min(archive.packedSignals.size(), archive.study.readings.size()); ++i)
        if (!archive.packedSignals[i].isEmpty() && statusOf(archive.study.readings[i]) == Status::Valid)
            usable.push_back(i);
    const std::size_t first = bench.comparisons.size();
    bench.comparisons.resize(first + usable.size());
    inParallel(usable.size(), [&](std::size_t i) {
        const Vitals& own = archive.study.readings[usable[i]].values;
        bench.comparisons[first + i] =
            compare(std::to_string(usable[i] + 1), person, {*own.systolic, *own.diastolic},
                    unpackSignals(archive.packedSignals[usable[i]]), settingsFor(bench.profile));
    });
}

void addArchivesToBench(Bench& bench, const QDir& folder, const Progress& progress) {
    const QStringList names = folder.entryList({"*.mesor"}, QDir::Files);
    std::map<std::string, std::size_t> people;
    for (qsizetype i = 0; i < names.size(); ++i) {
        progress.report(static_cast<double>(i) / static_cast<double>(names.size()));
        try {
            const Archive archive = readArchive(readFile(folder.filePath(names[i])));
            const std::string key = archive.patient.code.empty() ? '/' + archive.study.name : archive.patient.code;
            addArchiveToBench(bench, archive, std::to_string(people.try_emplace(key, people.size() + 1).first->second));
        } catch (const Refusal& refusal) {
            refuse(names[i] + ": " + refusal.what());
        }
    }
    if (bench.comparisons.empty())
        refuse(Benching::tr("The folder has no reference.csv, and no archive with signals."));
}

std::vector<ReferenceReading> referencesIn(const QString& path, const std::string& rig,
                                           std::vector<std::string>& warnings) {
    std::vector<ReferenceReading> references;
    try {
        references = readReferenceFile(readFile(path));
    } catch (const Refusal& refusal) {
        refuse(QFileInfo(path).fileName() + ": " + refusal.what());
    }
    std::erase_if(references, [&](const ReferenceReading& each) { return !rig.empty() && each.rig != rig; });
    if (references.empty()) refuse(Benching::tr("reference.csv lists no recording of that rig."));
    if (std::ranges::count(references, references.front().rig, &ReferenceReading::rig) < std::ssize(references))
        warnings.push_back(
            Benching::tr("The recordings are of several rigs, which may each need a profile of their own.")
                .toStdString());
    std::map<QString, std::string> people;
    for (ReferenceReading& each : references)
        each.person = people.try_emplace(qs(each.person).toCaseFolded(), each.person).first->second;
    return references;
}

} // namespace

Bench benchFolder(const FolderToBench& folder, const Progress& progress) {
    if (!QFileInfo(folder.path).isDir()) refuse(Benching::tr("This is not a folder."));
    const QDir files(QFileInfo(folder.path).canonicalFilePath());
    Bench bench{.model = folder.rig.empty() ? files.dirName().toStdString() : folder.rig, .profile = folder.profile};
    // The name filter ignores case.
    const QStringList table = files.entryList({"reference.csv"}, QDir::Files);
    if (table.isEmpty()) {
        addArchivesToBench(bench, files, progress);
        return bench;
    }
    const std::vector<ReferenceReading> references =
        referencesIn(files.filePath(table.first()), folder.rig, bench.warnings);
    bench.comparisons.resize(references.size());
    std::vector<QString> problems(references.size()), hashes(references.size());
    std::atomic_int done = 0;
    inParallel(references.size(), [&](std::size_t i) {
        progress.report(done++ / static_cast<double>(references.size()));
        const ReferenceReading& each = references[i];
        Measurement measurement;
        try {
            const QByteArray bytes = readFile(files.filePath(each.file));
            hashes[i] = sha256Text(bytes);
            measurement = readMeasurementFile(bytes);
        } catch (const Refusal& refusal) {
            problems[i] = each.file + ": " + refusal.what();
        }
        bench.comparisons[i] =
            compare(each.file.toStdString(), each.person, each.pressure, measurement, settingsFor(folder.profile));
    });
    std::vector<Comparison> distinct;
    std::set<QString> seen;
    for (std::size_t i = 0; i < references.size(); ++i) {
        if (hashes[i].isEmpty() || seen.insert(hashes[i]).second)
            distinct.push_back(std::move(bench.comparisons[i]));
        else
            problems[i] = Benching::tr("%1 is a copy of another recording, and was left out.").arg(references[i].file);
        if (!problems[i].isEmpty()) bench.warnings.push_back(problems[i].toStdString());
    }
    bench.comparisons = std::move(distinct);
    return bench;
}

QStringList modelsToBench(Desk& desk) {
    if (!desk.may(Permission::UpdateFirmware) && !desk.may(Permission::Administer))
        desk.require(Permission::HandleUnits);
    return db::modelsWithSignals(desk.records());
}

Bench benchStudies(Desk& desk, const QString& model, const Progress& progress) {
    constexpr int mostStudiesOnTheBench = 40;
    if (const QStringList models = modelsToBench(desk); !models.contains(model))
        refuse(models.isEmpty()
                   ? Benching::tr("No study with signals has been downloaded into these records.")
                   : Benching::tr("The records have studies with signals only of: %1.").arg(models.join(", ")));
    db::Database& records = desk.records();
    const std::vector<db::Id> ids = db::studiesWithSignalsOf(records, model, mostStudiesOnTheBench);
    Bench bench{.model = model.toStdString(), .profile = profileForStudy(desk, ids.front())};
    std::map<db::Id, std::size_t> people;
    for (std::size_t i = 0; i < ids.size(); ++i) {
        progress.report(static_cast<double>(i) / static_cast<double>(ids.size()));
        const std::size_t person =
            people.try_emplace(db::loadStudy(records, ids[i]).patientId, people.size() + 1).first->second;
        addArchiveToBench(bench, readArchive(db::loadSource(records, ids[i]).content), std::to_string(person));
    }
    return bench;
}

} // namespace mesor::app
