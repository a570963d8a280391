#include "devicelink/smp/smp_unit.h"

#include "core/formats/signals/packed_signals.h"
#include "core/parallel.h"
#include "core/qt/qt_values.h"
#include "devicelink/smp/cuff_work.h"
#include "devicelink/smp/download.h"
#include "devicelink/smp/update.h"

#include <QCoreApplication>

namespace mesor::link {
namespace {

using namespace smp;

/// How far the unit's clock may be out after it is set. Both clocks are read in whole seconds, so they can seem to
/// differ when they agree.
constexpr Seconds clockTolerance{2};

class SmpUnit : public CuffUnit {
    Q_DECLARE_TR_FUNCTIONS(SmpUnit)

public:
    SmpUnit(std::unique_ptr<BytePort> port, LinkLog& log, const Progress& progress, const Timing& timing)
        : m_client(std::move(port), log, progress, timing) {}

    UnitStatus identify() override {
        UnitStatus status = cuffStatus().value_or(UnitStatus());
        if (const std::optional<QCborMap> images = m_client.readIfSupported(command::imageState))
            addFirmware(status, *images);
        status.clock = clock();
        return status;
    }

    void prepare(const Preparation& preparation) override {
        const Plan plan{preparation.token, preparation.schedule, preparation.utcOffset, preparation.offsetChange};
        if (readPlan(toCbor(plan)) != plan) fail(tr("A unit cannot be prepared with this schedule or token."));
        const std::optional<UnitStudy> old = heldStudy();
        // An earlier try that was cut short may have left this very plan, with nothing recorded.
        const bool replace = old && (preparation.overwrite == old->id ||
                                     (old->readings == 0 && !plan.token.empty() && old->token == plan.token));
        // The unit would refuse as well, but by then its clock would have been moved.
        if (old && !old->downloaded && !replace)
            fail(tr("The unit holds a study that was never downloaded. Download it first."));
        setClock(preparation.now);
        QCborMap request{{"plan", toCbor(plan)}};
        if (replace) request[QLatin1String("replace")] = qs(old->id);
        const auto begun = [&] {
            const std::optional<UnitStudy> study = heldStudy();
            return study && (!old || study->id != old->id);
        };
        m_client.write(command::plan, request, begun);
        const std::optional<Plan> kept =
            begun() ? std::optional(readPlan(m_client.read(command::plan).value("plan"))) : std::nullopt;
        if (kept && kept->schedule.hold != plan.schedule.hold)
            fail(tr("This unit's firmware cannot hold above systolic. Prepare it again with the usual hold."));
        if (kept != plan) fail(tr("The unit did not keep the schedule. Do not fit it; prepare it again."));
    }

    Archive fetchReadings(const std::string& studyId) override {
        const UnitStudy study = expectStudy(studyId);
        if (study.readings == 0) fail(tr("The unit has taken no readings yet. It was left as it is."));
        if (study.recording)
            m_client.write(command::stop, {{"id", qs(studyId)}}, [&] { return !expectStudy(studyId).recording; });
        Archive archive{.unitIndex = downloadIndex(m_client, studyId)};
        archive.study = studyOf(indexOf(archive));
        if (archive.study.name != studyId || !wellFormed(archive.study) ||
            std::ssize(archive.study.readings) != expectStudy(studyId).readings)
            failMalformed(indexName(studyId));
        return archive;
    }

    void fetchSignals(Archive& archive, const QString& resumeFolder) override {
        const Index index = indexOf(archive);
        expectStudy(index.studyId);
        archive.packedSignals = forTheArchive(downloadSignals(m_client, index, resumeFolder, m_fasterBauds));
    }

    void markDownloaded(const std::string& studyId) override {
        expectStudy(studyId);
        m_client.write(command::markDownloaded, {{"id", qs(studyId)}}, [&] { return expectStudy(studyId).downloaded; });
    }

    void clear(const std::string& studyId) override {
        if (!heldStudy()) return;
        m_client.write(command::clear, {{"id", qs(studyId)}}, [&] { return !heldStudy(); });
    }

    void updateFirmware(const FirmwareImage& image) override {
        const UpdateTerms terms = planUpdate(image);
        if (terms.withoutTrial())
            fail(tr("This unit cannot try new firmware out, so there would be no way back. The unit was not changed."));
        installFirmware(image, terms);
    }

    UpdateTerms planUpdate(const FirmwareImage& image) override { return termsFor(image, identify()); }

    void installFirmware(const FirmwareImage& image, const UpdateTerms& agreed) override {
        const UnitStatus before = identify();
        if (termsFor(image, before) != agreed) fail(tr("The unit has changed since it was asked. Nothing was sent."));
        // The cable may have been moved to another unit meanwhile. A bootloader tells no serial number.
        const auto sameUnit = [&] {
            UnitStatus now = identify();
            if (now.serial != before.serial && !now.inRecovery && !before.inRecovery)
                throw LinkError(LinkFault::WrongDevice, tr("Another unit was plugged in during the update."));
            return now;
        };
        installImage(m_client, image, agreed.mode, {[&] { checkUpdate(image, sameUnit()); }, sameUnit});
    }

    LiveCuff holdPressure(int mmHg, const CuffWatch& watch) override {
        return workCuff(m_client, {{"do", "hold"}, {"mmhg", mmHg}}, watch);
    }

    LiveCuff takeTestReading(const CuffWatch& watch) override { return workCuff(m_client, {{"do", "measure"}}, watch); }

    [[nodiscard]] QString port() const override { return m_client.port(); }

private:
    [[noreturn]] static void fail(const QString& message) { throw LinkError(LinkFault::Refused, message); }

    static Index indexOf(const Archive& archive) {
        const std::optional<Index> index = readIndex(archive.unitIndex);
        if (!index) failMalformed(tr("the list of readings"));
        return *index;
    }

    // Matching hashes show only that the files arrived whole. This checks that an archive made of them could be read
    // again.
    static std::vector<QByteArray> forTheArchive(std::vector<QByteArray> files) {
        try {
            qint64 samples = 0;
            for (const QByteArray& file : files)
                samples += packedSampleCount(file);
            if (samples > mostSamplesInArchive) refuse(tr("too many samples"));
            inParallel(files.size(), [&](std::size_t i) { files[i] = asArchived(files[i]); });
        } catch (const Refusal& refusal) {
            failMalformed(refusal.what());
        }
        return files;
    }

    UpdateTerms termsFor(const FirmwareImage& image, const UnitStatus& status) {
        if (!status.canUpdate) fail(tr("This device does not take firmware updates."));
        checkUpdate(image, status);
        return termsOfUpdate(image, status, bootModeOf(m_client, status, image));
    }

    /// Nothing for a device without the study group. Another maker may use the group's number for something else.
    std::optional<UnitStatus> cuffStatus() {
        const std::optional<QCborMap> reply = m_client.readIfSupported(command::status);
        if (!reply || !reply->value("protocol").isInteger()) return std::nullopt;
        if (integerOr(reply->value("protocol"), 0) != studyProtocol)
            fail(tr("The unit speaks another version of the study protocol. Update Mesor."));
        std::optional<UnitStatus> status = readStatus(*reply);
        if (!status) failMalformed(tr("its status"));
        status->canDownload = true;
        status->canPrepare = true;
        m_client.expectSerial(status->serial);
        m_fasterBauds = status->fasterBauds;
        return status;
    }

    std::optional<UnitStudy> heldStudy() {
        const std::optional<UnitStatus> status = cuffStatus();
        if (!status)
            throw LinkError(
                LinkFault::WrongDevice,
                tr("The device on this port speaks SMP but is not a cuff unit: it keeps no studies. Check the port."));
        return status->study;
    }

    UnitStudy expectStudy(const std::string& studyId) {
        const std::optional<UnitStudy> study = heldStudy();
        if (!study) fail(tr("The unit holds no study."));
        if (study->id != studyId) fail(tr("The unit now holds another study. Nothing was changed; start again."));
        return *study;
    }

    std::optional<Instant> clock() {
        const std::optional<QCborMap> reply = m_client.readIfAble(command::clock);
        return reply ? readClockText(reply->value("datetime").toString()) : std::nullopt;
    }

    // Each try asks for the time afresh, since a repeated request would set an old one.
    void setClock(const std::function<Instant()>& now) {
        const Timing& timing = m_client.timing();
        for (int attempt = 0; attempt < timing.attempts; ++attempt) {
            m_client.writeOnce(command::clock, {{"datetime", clockText(now())}}, timing.reply, timing.replug);
            const Instant asked = now();
            const std::optional<Instant> told = clock();
            if (told && *told >= asked - clockTolerance && *told <= now() + clockTolerance) return;
        }
        fail(tr("The unit's clock does not keep the time that it is set to. The unit was not prepared."));
    }

    Client m_client;
    std::vector<int> m_fasterBauds;
};

} // namespace

std::unique_ptr<CuffUnit> makeSmpUnit(std::unique_ptr<BytePort> port, LinkLog& log, const Progress& progress,
                                      const smp::Timing& timing) {
    return std::make_unique<SmpUnit>(std::move(port), log, progress, timing);
}

} // namespace mesor::link
