#include "core/formats/files.h"
#include "tests/devicelink/smp/smp_bench.h"
#include "tests/support/suite.h"

#include <QDir>

using namespace mesor;
using namespace mesor::link;
using namespace mesor::test;

namespace {

// 22:00 in Berlin, five hours before the clocks go back at 01:00 UTC.
const Instant evening = Stamp{wallTime(2025, 10, 25, 22), 2 * oneHour}.instant();

Preparation preparation(const std::string& token) {
    return {.token = token,
            .schedule = {.dayMinutes = 60, .nightMinutes = 60, .night = {22 * oneHour, 6 * oneHour}, .hours = 8},
            .now = [] { return evening; },
            .utcOffset = 2 * oneHour,
            .offsetChange = {{evening + 5 * oneHour, oneHour}}};
}

Progress cancelledAt(double share) {
    const auto reached = std::make_shared<bool>(false);
    return {[=](double done) { *reached = done >= share; }, [=] { return *reached; }};
}

} // namespace

class SmpUnitTest : public QObject {
    Q_OBJECT

private slots:
    void aUnitIsPreparedWornDownloadedAndCleared() {
        SmpBench bench;
        bench.start();
        const auto host = bench.connect();
        host->prepare(preparation("a1b2"));
        const UnitStudy prepared = host->identify().study.value();
        QVERIFY(prepared.recording && prepared.token == "a1b2");
        VERIFY_CONTAINS(refusalOf([&] { host->fetchReadings(prepared.id); }), "no readings");
        QVERIFY(bench.unit->wear());
        QVERIFY(host->identify().clock.value() - evening < oneMinute);

        Archive archive = host->fetchReadings(prepared.id);
        host->fetchSignals(archive, bench.resumeFolder);
        const Study& study = archive.study;
        QVERIFY(wellFormed(study) && study.simulated && study.name == prepared.id);
        QVERIFY(study.sleepTimes == std::vector{preparation({}).schedule.night});
        QCOMPARE(study.readings.size(), 8U);
        QVERIFY(study.readings[4].time.utcOffset == 2 * oneHour && study.readings[5].time.utcOffset == oneHour);
        QVERIFY(study.readings[4].time.wall == study.readings[5].time.wall);
        QVERIFY(readArchive(writeArchive(archive)) == archive);
        QVERIFY(!bench.log.text(true).contains("61 31 62 32") && bench.log.text(true).contains("-> 8/0"));

        host->markDownloaded(prepared.id);
        host->clear(prepared.id);
        QVERIFY(!host->identify().study);
    }

    void aStudyThatWasNeverDownloadedIsGuarded() {
        SmpBench bench(true);
        bench.start();
        const UnitStatus before = bench.status();
        const std::string id = before.study.value().id;
        Preparation next = preparation("c3");
        next.overwrite = "another";
        VERIFY_CONTAINS(refusalOf([&] { bench.connect()->prepare(next); }), "never downloaded");
        VERIFY_CONTAINS(refusalOf([&] { bench.connect()->clear(id); }), "never downloaded");
        VERIFY_CONTAINS(refusalOf([&] { bench.connect()->clear("another"); }), "another study");
        VERIFY_CONTAINS(refusalOf([&] { bench.connect()->fetchReadings("another"); }), "another study");
        QCOMPARE(faultOf([&] { bench.connect()->markDownloaded("another"); }), LinkFault::Refused);
        QVERIFY(refusalOf([&] { bench.connect()->updateFirmware(bench.image("1.1.0")); }) != "(not refused)");
        QVERIFY(bench.status().clock >= before.clock);
        next.overwrite = id;
        bench.connect()->prepare(next);
        QVERIFY(bench.status().study.value().id != id);
    }

    void aDownloadResumesWithinAFileAndDiscardsABadOne() {
        for (const bool spoil : {false, true}) {
            SmpBench bench(true);
            bench.start();
            const std::string id = bench.status().study.value().id;
            Archive archive = bench.connect()->fetchReadings(id);
            QVERIFY_THROWS_EXCEPTION(Cancelled,
                                     bench.connect(cancelledAt(0.01))->fetchSignals(archive, bench.resumeFolder));
            const QFileInfo part = QDir(bench.resumeFolder).entryInfoList(QDir::Files).value(0);
            QCOMPARE(part.size(), 2000);
            QVERIFY(!(part.permissions() & (QFile::ReadGroup | QFile::ReadOther)));
            if (spoil) writeFile(part.filePath(), noise(2000, 2));
            bench.connect()->fetchSignals(archive, bench.resumeFolder);
            VERIFY_CONTAINS(bench.log.text(), "bytes 2000 to");
            QCOMPARE(bench.log.text().contains("hash is wrong"), spoil);
            QVERIFY(bench.holdsTheWornStudy(archive));
        }
    }

    void dataThatIsAlwaysWrongIsRefused() {
        SmpBench bench(true);
        bench.options.faults.corrupt = 1;
        bench.start();
        const std::string id = bench.status().study.value().id;
        QCOMPARE(faultOf([&] { bench.connect()->fetchReadings(id); }), LinkFault::Damaged);
    }

    void studyAndFirmwareSurviveARestart() {
        SmpBench bench(true);
        bench.options.stateFolder = bench.folder.filePath("state");
        bench.start();
        const std::string id = bench.status().study.value().id;
        bench.connect()->markDownloaded(id);
        bench.connect()->updateFirmware(bench.image("1.1.0", 3));
        bench.start();
        const UnitStatus status = bench.status();
        QVERIFY(status.study.value().downloaded && status.firmwareVersion == "1.1.0" && status.securityCounter == 3U);
        const auto host = bench.connect();
        Archive archive = host->fetchReadings(id);
        host->fetchSignals(archive, {});
        QVERIFY(bench.holdsTheWornStudy(archive));
    }

    void aStandardDeviceWithASmallBufferIsUpdatedButKeepsNoStudies() {
        SmpBench bench;
        bench.options.standardOnly = true;
        bench.options.bufferBytes = 384;
        bench.start();
        const UnitStatus status = bench.status();
        QVERIFY(status.canUpdate && !status.canDownload && !status.canPrepare && status.firmwareVersion == "1.0.0");
        QCOMPARE(faultOf([&] { bench.connect()->fetchReadings("x"); }), LinkFault::WrongDevice);
        const SigningKey real(KeyKind::P256, false);
        bench.options.key = real.publicKey();
        bench.start();
        bench.connect()->updateFirmware(verifyImage(real.sign({"2.0.0", noise(5000, 3)}), {real.publicKey()}));
        QCOMPARE(bench.status().firmwareVersion, "2.0.0");
    }

    void anImageThatIsRejectedOrDoesNotStartIsReverted() {
        for (const int cause : {0, 1, 2}) {
            SmpBench bench;
            if (cause == 0) bench.options.key.reset();
            if (cause == 1) bench.options.key = SigningKey().publicKey();
            if (cause == 2) bench.options.faults.failToStart = 1;
            bench.start();
            QCOMPARE(faultOf([&] { bench.connect()->updateFirmware(bench.image("1.1.0")); }), LinkFault::Reverted);
            QVERIFY(bench.status().firmwareVersion == "1.0.0" && !bench.status().firmwareOnTrial);
        }
    }

    void anUpdateIsFinishedFromWhereverItStopped() {
        for (const QString next : {"1.1.0", "1.2.0"})
            for (const QString after : {"Sending the image", "Mark the image for a trial", "Restart: done"}) {
                SmpBench bench;
                bench.start();
                const Progress stop{{}, [&] { return bench.log.text().contains(after); }};
                QVERIFY_THROWS_EXCEPTION(Cancelled, bench.connect(stop)->updateFirmware(bench.image("1.1.0")));
                QCOMPARE(bench.status().firmwareOnTrial, after.contains("Restart"));
                for (int run = 0; run < 2; ++run)
                    bench.connect()->updateFirmware(bench.image(next));
                QVERIFY(bench.status().firmwareVersion == next.toStdString() && !bench.status().firmwareOnTrial);
                if (next == "1.1.0") QCOMPARE(bench.log.text().count("Restart:"), 1);
            }
    }

    void aModeWithoutATrialIsRecognisedBeforeAByteIsSent() {
        for (const BootMode mode : {BootMode::Recovery, BootMode::RamLoad}) {
            SmpBench bench;
            bench.options.boot = mode;
            bench.options.withoutFirmware = mode == BootMode::Recovery;
            bench.start();
            const FirmwareImage image = bench.image("1.1.0");
            VERIFY_CONTAINS(refusalOf([&] { bench.connect()->updateFirmware(image); }), "no way back");
            const UpdateTerms terms = bench.connect()->planUpdate(image);
            QVERIFY(terms.mode == mode && !bench.log.text().contains("Sending"));
            bench.connect()->installFirmware(image, terms);
            QCOMPARE(bench.unit->truth().runningHash, image.hash);
        }
    }

    void anImageThatHangsIsNotBlamedOnTheCable() {
        SmpBench bench;
        bench.options.faults.hang = 1;
        bench.timing.restart = bench.timing.reply;
        bench.start();
        const QString cause = refusalOf([&] { bench.connect()->updateFirmware(bench.image("1.1.0")); });
        QVERIFY2(cause.contains("may hang") && !cause.contains("cable"), qPrintable(cause));
    }

    void signalsComeTheSameWhateverTheLineAndThePacking() {
        for (const int kind : {0, 1, 2}) {
            SmpBench bench(true);
            bench.options.firstProtocol = kind == 1;
            if (kind == 2) bench.options.faults.cableBaud = 460'800;
            bench.start();
            const auto host = bench.connect();
            const UnitStatus status = host->identify();
            QCOMPARE(status.canHoldPressure, kind != 1);
            Archive archive = host->fetchReadings(status.study.value().id);
            host->fetchSignals(archive, {});
            QVERIFY(bench.holdsTheWornStudy(archive) && archive.packedSignals.front().startsWith("MSG1"));
            QCOMPARE(bench.log.text().contains("Change to 921600"), kind != 1);
            QCOMPARE(bench.log.text().contains("Change to 460800"), kind == 2);
        }
    }

    void imagesSignedByImgtoolBoot() {
        NEEDS_REFERENCE_DATA();
        const QFileInfoList files = QDir(referenceData("firmware")).entryInfoList({"e*.bin"});
        QVERIFY(!files.isEmpty());
        for (const QFileInfo& file : files) {
            const QString name = file.fileName().section("-1.", 0, 0) + ".pub.pem";
            SmpBench bench;
            bench.options.key = readPublicKey(readFile(file.dir().filePath(name)), name);
            bench.start();
            const FirmwareImage image = verifyImage(readFile(file.filePath()), {*bench.options.key});
            QCOMPARE(refusalOf([&] { bench.connect()->updateFirmware(image); }), "(not refused)");
            VERIFY_CONTAINS(file.fileName(), QString::fromStdString(bench.status().firmwareVersion).left(5));
        }
    }
};

MESOR_SUITE(SmpUnitTest)
#include "smp_unit_test.moc"
