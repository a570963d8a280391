// What is timed inside one process: replay, records with 50,000 studies, redrawing, and the report.

#include "app/usecases/application.h"
#include "app/usecases/documents.h"
#include "app/usecases/erasing.h"
#include "app/usecases/importing.h"
#include "app/usecases/signing.h"
#include "app/window/common/background.h"
#include "app/window/workstation.h"
#include "core/formats/signals/packed_signals.h"
#include "core/interpretation/interpret.h"
#include "ui/report/report.h"
#include "ui/screens/review_screen.h"
#include "ui/screens/worklist_table.h"
#include "ui/widgets/style.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QLineEdit>

#include <benchmark/benchmark.h>

namespace mesor {
namespace {

constexpr int patients = 25'000, studiesEach = 2, patientsInOneImport = 500;

const Archive& simulatedDay() {
    static const Archive archive = app::simulateArchive(SimulatedPatient::Hypertensive, {}, 1);
    return archive;
}

const Study& replayedDay() {
    static const Study study = [] {
        Study replayed = simulatedDay().study;
        replayStudy(replayed, simulatedDay().packedSignals);
        return replayed;
    }();
    return study;
}

// Through the real import, which takes a minute or two. The file is kept for the next run.
QString largeRecords() {
    QString path = qEnvironmentVariable("MESOR_BENCHMARK_RECORDS", "benchmark-records.sqlite");
    app::Desk desk(path);
    for (int first = static_cast<int>(desk.records().query("SELECT COUNT(*) FROM patients")[0][0].id());
         first < patients; first += patientsInOneImport) {
        app::IncomingFile file{{"simulated", QByteArray::number(first)}};
        QStringList codes;
        for (int i = 0; i < patientsInOneImport * studiesEach; ++i) {
            const int patient = first + i / studiesEach;
            for (Reading& reading : file.content.studies.emplace_back(simulatedDay().study).readings)
                reading.time.wall -= (first * studiesEach + i) * oneHour;
            codes << QString("P%1").arg(patient, 5, 10, QChar('0'));
            file.content.patients.push_back({.familyName = "Simulated" + std::to_string(patient)});
        }
        app::importStudies(desk, file, codes);
    }
    return path;
}

// Until the window has been painted. The chart queues its own redrawing, hence more than one round.
void finishPainting() {
    for (int round = 0; round < 3; ++round)
        QApplication::processEvents();
}

struct OpenWindow {
    app::Workstation station{largeRecords()};
    ui::MainWindow& window = station.window();

    OpenWindow() {
        window.resize(1366, 730);
        window.show();
        finishPainting();
    }

    Review openFirstStudy() {
        window.commands().review->trigger();
        finishPainting();
        return app::reloadStudy(station.desk(), 1).subject.review;
    }
};

void replayOfAWholeStudy(benchmark::State& state) {
    double signalS = 0;
    for (const QByteArray& packed : simulatedDay().packedSignals)
        signalS += unpackSignals(packed).cuff.durationS();
    const QByteArray file = writeArchive(simulatedDay());
    for ([[maybe_unused]] auto run : state)
        benchmark::DoNotOptimize(readStudyFile(file, "day.mesor"));
    state.counters["signal_s"] = benchmark::Counter(signalS, benchmark::Counter::kIsIterationInvariantRate);
}

void startToWorklist(benchmark::State& state) {
    largeRecords();
    for ([[maybe_unused]] auto run : state)
        const OpenWindow started;
}

void search(benchmark::State& state, const QString& text) {
    const OpenWindow open;
    auto* field = open.window.findChild<QLineEdit*>("search");
    for ([[maybe_unused]] auto run : state) {
        field->setText(field->text() == text ? text + ' ' : text);
        finishPainting();
    }
}

void sortWorklist(benchmark::State& state, WorklistOrder::Key key) {
    const OpenWindow open;
    auto* table = open.window.findChild<ui::WorklistTable*>();
    for ([[maybe_unused]] auto run : state) {
        table->sortBy(key);
        finishPainting();
    }
}

void openAStudy(benchmark::State& state) {
    OpenWindow open;
    for ([[maybe_unused]] auto run : state) {
        open.window.commands().review->trigger();
        finishPainting();
        state.PauseTiming();
        open.window.commands().back->trigger();
        finishPainting();
        state.ResumeTiming();
    }
}

void excludeAReading(benchmark::State& state) {
    OpenWindow open;
    Review review = open.openFirstStudy();
    for ([[maybe_unused]] auto run : state) {
        if (review.exclusions.erase(5) == 0) review.exclusions[5] = "benchmark";
        emit open.window.review().reviewEdited(review, "benchmark");
        finishPainting();
    }
}

void dragASleepTime(benchmark::State& state) {
    OpenWindow open;
    Review review = open.openFirstStudy();
    const WallTime midnight = midnightBefore(simulatedDay().study.readings.back().time.wall);
    int step = 0;
    for ([[maybe_unused]] auto run : state) {
        review.diary = {{midnight - (++step % 24) * 5 * oneMinute, midnight + 7 * oneHour}};
        emit open.window.review().reviewPreviewed(review);
        finishPainting();
    }
}

void reportAsPdf(benchmark::State& state) {
    const Study& study = replayedDay();
    for ([[maybe_unused]] auto run : state)
        benchmark::DoNotOptimize(ui::composeReport(makeCase(study), {}).pdf());
}

// One file holds a study for each of so many patients, and one of them is erased.
void eraseFromASharedFile(benchmark::State& state, int sharing) {
    for ([[maybe_unused]] auto run : state) {
        state.PauseTiming();
        const QTemporaryDir folder;
        app::Desk desk(folder.filePath("records.sqlite"));
        app::IncomingFile file{{"simulated", QByteArray(sharing * 3000L, 'x')}};
        QStringList codes;
        for (int i = 0; i < sharing; ++i) {
            for (Reading& reading : file.content.studies.emplace_back(simulatedDay().study).readings)
                reading.time.wall -= i * oneHour;
            codes << QString::number(i);
        }
        app::importStudies(desk, file, codes);
        state.ResumeTiming();
        app::erasePatient(desk, "0");
    }
}

// The longest time for which the window's thread handles no event, during work that a flow hands to another thread.
void longestStall(benchmark::State& state, const std::function<void(OpenWindow&)>& action) {
    OpenWindow open;
    qint64 longest = 0;
    for ([[maybe_unused]] auto run : state) {
        QElapsedTimer sinceTick;
        QTimer tick;
        tick.callOnTimeout([&] { longest = std::max(longest, sinceTick.restart()); });
        sinceTick.start();
        tick.start(1);
        action(open);
        longest = std::max(longest, sinceTick.elapsed());
    }
    state.counters["longest_stall_ms"] = static_cast<double>(longest);
}

void signOffThread(OpenWindow& open) {
    const app::OpenedStudy seen = app::reloadStudy(open.station.desk(), 2);
    app::onOwnConnection(open.window, open.station.desk(), {}, [&](app::Desk& own) {
        app::signStudy(own, seen, {"Benchmark", "Benchmark", true});
    });
}

void batchOffThread(OpenWindow& open) {
    app::onOwnConnection(open.window, open.station.desk(), {}, [](app::Desk& own) {
        std::vector<app::Document> documents;
        for (db::Id id = 10; id < 30; ++id)
            documents.push_back(app::reportDocument(own, id, ReportLength::Full));
        app::previewDocuments(own, documents);
    });
}

template <class... Arguments>
void add(const char* name, const Arguments&... arguments) {
    benchmark::RegisterBenchmark(name, arguments...)->Unit(benchmark::kMillisecond)->UseRealTime();
}

} // namespace
} // namespace mesor

int main(int argc, char** argv) {
    using namespace mesor;
    const QTemporaryDir settings;
    qputenv("XDG_CONFIG_HOME", settings.path().toLocal8Bit());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    app::setUpApplication();
    ui::applyStyle();
    add("replay of a whole study", replayOfAWholeStudy);
    add("start to worklist", startToWorklist);
    add("search: one patient", search, QString("simulated24999"));
    add("search: every patient", search, QString("sim"));
    add("search: nobody", search, QString("absent"));
    add("sort by patient", sortWorklist, WorklistOrder::Key::Patient);
    add("sort by mean", sortWorklist, WorklistOrder::Key::Mean);
    add("sort by finding", sortWorklist, WorklistOrder::Key::Finding);
    add("sort by state", sortWorklist, WorklistOrder::Key::State);
    add("open a study", openAStudy);
    add("exclude a reading", excludeAReading);
    add("drag a sleep time", dragASleepTime);
    add("report as PDF", reportAsPdf);
    add("erase one of 250 in a file", eraseFromASharedFile, 250);
    add("erase one of 1,000 in a file", eraseFromASharedFile, 1000);
    add("stall: sign", longestStall, signOffThread);
    add("stall: 20 reports", longestStall, batchOffThread);
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
