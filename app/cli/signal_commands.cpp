#include "app/cli/commands.h"
#include "app/usecases/demo.h"
#include "core/export/replay_json.h"
#include "core/formats/files.h"
#include "core/formats/signals/measurement_file.h"
#include "core/formats/signals/packed_signals.h"
#include "core/storage/replay_codes.h"
#include "core/study/replay_summary.h"
#include "core/wording/labels.h"
#include "core/wording/replay_labels.h"

namespace mesor::cli {
namespace {

struct Replayer {
    Detector detector;
    bool asJson;
    std::optional<CuffProfile> profile;

    /// `number` is the reading's, for a measurement out of an archive.
    [[nodiscard]] QByteArray line(const QString& path, const Measurement& measurement, const Archive* archive = nullptr,
                                  int number = 0) const {
        const Replay result = archive
                                  ? replayAgainstUnit(measurement, archive->study.readings[number - 1],
                                                      profile ? profile : archive->study.origin.profile.get(), detector)
                                  : replay(measurement, detector, settingsFor(profile));
        if (!asJson) {
            wording::TextTable table =
                wording::replayTable(result, archive ? &archive->study.readings[number - 1] : nullptr);
            table.title = (archive ? Cli::tr("%1, reading %2").arg(path, QString::number(number)) : path) + ": " +
                          wording::replayHeadline(result);
            if (archive && archive->study.simulated) table.title += " · " + wording::simulatedNotice();
            return wording::asPlainText(table).toUtf8();
        }
        JsonWriter json;
        json.object([&] {
            json.field("file", path);
            if (archive) json.field("number", number);
            if (archive) json.field("simulated", archive->study.simulated);
            writeReplayFields(json, result);
        });
        return json.text();
    }

    [[nodiscard]] QByteArray file(const QString& path) const {
        const QByteArray bytes = readFile(path);
        if (!isArchive(bytes)) return line(path, readMeasurementFile(bytes));
        const Archive archive = readArchive(bytes);
        QByteArrayList lines;
        for (int i = 0; i < std::ssize(archive.packedSignals); ++i)
            if (!archive.packedSignals[i].isEmpty())
                lines << line(path, unpackSignals(archive.packedSignals[i]), &archive, i + 1);
        if (lines.isEmpty()) refuse(Cli::tr("This archive holds readings, but no signals."));
        return lines.join('\n');
    }
};

ExitCode replayFiles(const Arguments& arguments) {
    const QStringList paths = arguments.operands("FILE");
    const Replayer replayer{arguments.coded<Detector>("detector").value_or(Detector::All), arguments.has("json"),
                            profileFrom(arguments)};
    const bool allRead = printInParallel(paths.size(), [&](std::size_t i) -> Printed {
        const QString& path = paths[static_cast<qsizetype>(i)];
        try {
            return {replayer.file(path)};
        } catch (const Refusal& refusal) {
            return {.problem = path + ": " + refusal.what()};
        }
    });
    return allRead ? Done : Refused;
}

ExitCode simulate(const Arguments& arguments) {
    arguments.noOperands();
    const QString output = arguments.required("output");
    Schedule schedule = arguments.has("repeats") ? Schedule::fourHourlyWithRepeats() : Schedule();
    schedule.hold = holdFrom(arguments);
    writeFile(output, writeArchive(app::simulateArchive(
                          arguments.coded<SimulatedPatient>("patient").value_or(SimulatedPatient::Normal), schedule,
                          arguments.integer("seed", 0, INT_MAX).value_or(1))));
    return Done;
}

} // namespace

Commands signalCommands() {
    return {{"replay",
             "FILE...",
             Cli::tr("Recompute measurements from their signals."),
             {jsonOption(),
              profileOption(),
              {"detector", Cli::tr("The Korotkoff recogniser (default: all)."), "all|screen|four-points|comparator"}},
             replayFiles},
            {"simulate",
             "-o OUT.mesor",
             Cli::tr("Write a simulated study with its signals."),
             {outputOption(),
              {"patient", Cli::tr("The kind of patient."), allCodes<SimulatedPatient>().join('|')},
              holdOption(),
              {"repeats", Cli::tr("Measure four-hourly, with repeats.")},
              {"seed", Cli::tr("The same seed gives the same study."), "N"}},
             simulate}};
}

} // namespace mesor::cli
