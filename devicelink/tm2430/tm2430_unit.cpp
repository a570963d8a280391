#include "devicelink/tm2430/tm2430_unit.h"

#include "devicelink/tm2430/frames.h"
#include "devicelink/tm2430/records.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QDeadlineTimer>

namespace mesor::link {
namespace {

using namespace std::chrono_literals;
using namespace tm2430;
using Kind = Frame::Kind;

struct Tm2430 {
    Q_DECLARE_TR_FUNCTIONS(Tm2430)
};

constexpr const char* modelName = "A&D TM-2430";
constexpr int mostAttempts = 3;
constexpr auto longestSilence = 1000ms;         // The one known program for this unit waits this long.
constexpr auto longestSilenceToGather = 3000ms; // Between the accept and the data. Nobody has measured it.
constexpr auto longestAttempt = 120s;           // The longest frame, 65,545 bytes, takes 75 s at 9600 baud.
constexpr auto waitForFurtherFrame = 300ms;     // A guess; it delays every download.
constexpr auto cancelInterval = 50ms;
constexpr int mostStrayBytes = 256;              // Plugging in makes a few stray bytes. More mean another device.
constexpr qsizetype mostBytesToDiscard = 66'000; // Just over the longest frame.
constexpr int idBytes = 16;

[[noreturn]] void fail(LinkFault fault, const QString& cause, const QString& advice) {
    throw LinkError(fault, Tm2430::tr("%1 Nothing was erased. %2").arg(cause, advice));
}

[[noreturn]] void failAsWrongDevice(const QString& cause) {
    fail(LinkFault::WrongDevice, cause, Tm2430::tr("Check the port and the kind of unit."));
}

[[noreturn]] void failAfter(LinkFault fault) {
    if (fault == LinkFault::NoReply)
        fail(fault, Tm2430::tr("The TM-2430 does not answer."),
             Tm2430::tr("Check the cable and that the unit is switched on."));
    if (fault == LinkFault::WrongDevice) failAsWrongDevice(Tm2430::tr("The device does not answer as a TM-2430 does."));
    fail(fault, Tm2430::tr("The readings arrived damaged or incomplete."),
         Tm2430::tr("Reseat the cable and try again."));
}

void checkSender(const QByteArray& sender) {
    if (sender == unitAddress) return;
    failAsWrongDevice(
        sender == homeUnitAddress
            ? Tm2430::tr("The device has the address 70, probably an A&D home monitor. It is not a TM-2430.")
            : Tm2430::tr("The device has the address %1. It is not a TM-2430.")
                  .arg(QString::fromLatin1(sender.toPercentEncoding())));
}

class Tm2430Unit : public CuffUnit {
public:
    Tm2430Unit(std::unique_ptr<BytePort> port, LinkLog& log, Progress progress)
        : m_port(std::move(port)), m_log(log), m_progress(std::move(progress)) {}

    UnitStatus identify() override {
        UnitStatus status;
        status.model = modelName;
        status.canDownload = true;
        status.driverUntried = true;
        if (const auto count = static_cast<int>(memory().study.readings.size()); count > 0)
            status.study = UnitStudy{.id = studyId(), .token = {}, .readings = count};
        return status;
    }

    Archive fetchReadings(const std::string& wantedId) override {
        if (memory().study.readings.empty())
            throw LinkError(LinkFault::Refused, Tm2430::tr("The TM-2430 holds no readings."));
        if (wantedId != studyId())
            fail(LinkFault::Refused, Tm2430::tr("The unit now holds another study, or more readings."),
                 Tm2430::tr("Connect to it again."));
        return memory();
    }

private:
    /// The unit has no command that tells who it is, so the first question of any kind downloads everything.
    const Archive& memory() {
        if (m_memory) return *m_memory;
        Archive archive;
        archive.unitIndex = download();
        archive.study = decodeRecords(archive.unitIndex);
        archive.study.name = modelName;
        archive.packedSignals.resize(archive.study.readings.size());
        return m_memory.emplace(std::move(archive));
    }

    std::string studyId() {
        const QByteArray hash = QCryptographicHash::hash(memory().unitIndex, QCryptographicHash::Sha256);
        return "tm2430-" + hash.left(idBytes).toHex().toStdString();
    }

    QByteArray download() {
        m_fault = LinkFault::NoReply;
        m_progress.report(0);
        for (int attempt = 1; attempt <= mostAttempts; ++attempt) {
            m_log.add(Tm2430::tr("Ask for the readings, try %1.").arg(attempt));
            m_log.addBytes("-> " + downloadCommand().toHex(' '));
            m_port->write(downloadCommand());
            if (const std::optional<QByteArray> payload = receivePayload()) {
                m_port->write(acceptance());
                m_log.add(Tm2430::tr("Accepted %1 characters of readings.").arg(payload->size()));
                refuseFurtherData();
                m_progress.report(1);
                return *payload;
            }
            m_log.add(m_fault == LinkFault::NoReply ? Tm2430::tr("No answer came.")
                                                    : Tm2430::tr("No whole data frame came."));
        }
        failAfter(m_fault);
    }

    /// Returns the data frame's payload, or nothing if the attempt failed and another may succeed. m_fault then says
    /// why it failed.
    std::optional<QByteArray> receivePayload() {
        m_deadline.setRemainingTime(longestAttempt);
        QByteArray bytes;
        bool accepted = false;
        for (qsizetype stray = 0; stray <= mostStrayBytes;) {
            const Frame frame = firstFrame(bytes);
            if (frame.kind == Kind::Incomplete) {
                if (frame.size > 0)
                    m_progress.report(static_cast<double>(bytes.size()) / static_cast<double>(frame.size));
                const QByteArray more = receive(accepted && bytes.isEmpty() ? longestSilenceToGather : longestSilence);
                if (more.isEmpty()) return std::nullopt;
                if (m_fault == LinkFault::NoReply) m_fault = LinkFault::WrongDevice; // Until a frame shows otherwise.
                bytes += more;
                continue;
            }
            if (frame.kind != Kind::Noise) m_fault = LinkFault::Damaged;
            if (frame.kind == Kind::Damaged) break;
            if (frame.kind != Kind::Noise) checkSender(frame.sender);
            if (frame.kind == Kind::Data) {
                m_following = bytes.mid(frame.size);
                return frame.payload;
            }
            if (frame.kind == Kind::Refuse) {
                m_log.add(Tm2430::tr("The unit refused."));
                fail(LinkFault::Refused, Tm2430::tr("The TM-2430 refused to send its readings."),
                     Tm2430::tr("Wait until it is not measuring, and try again."));
            }
            accepted = accepted || frame.kind == Kind::Accept;
            stray += frame.size;
            bytes.remove(0, frame.size);
        }
        awaitSilence();
        return std::nullopt;
    }

    /// Refuses the download if a second data frame follows. It is not known whether a full memory comes as one frame,
    /// and a part of a study must not pass for the whole.
    void refuseFurtherData() {
        for (const QDeadlineTimer end(waitForFurtherFrame); !end.hasExpired() && m_following.size() <= mostStrayBytes;)
            m_following += receive(cancelInterval);
        if (m_following.contains(dataStart))
            fail(LinkFault::Damaged,
                 Tm2430::tr("The unit sent its readings in several parts, which Mesor cannot join."),
                 Tm2430::tr("Try again, or download them with the maker's program."));
    }

    /// Discards bytes until the line is quiet, so that the rest of a damaged frame is not taken for the start of the
    /// next.
    void awaitSilence() {
        for (qsizetype discarded = 0; discarded < mostBytesToDiscard && m_fault == LinkFault::Damaged;) {
            const qsizetype size = receive(longestSilence).size();
            if (size == 0) return;
            discarded += size;
        }
    }

    QByteArray receive(std::chrono::milliseconds wait) {
        for (const QDeadlineTimer silence(wait); !silence.hasExpired() && !m_deadline.hasExpired();) {
            m_progress.stopIfCancelled();
            if (QByteArray bytes = m_port->read(cancelInterval); !bytes.isEmpty()) return bytes;
        }
        return {};
    }

    std::unique_ptr<BytePort> m_port;
    LinkLog& m_log;
    Progress m_progress;
    QDeadlineTimer m_deadline;
    QByteArray m_following;                 ///< What came after the data frame.
    LinkFault m_fault = LinkFault::NoReply; ///< The likeliest cause so far, to report if every attempt fails.
    std::optional<Archive> m_memory;
};

} // namespace

std::unique_ptr<CuffUnit> makeTm2430Unit(std::unique_ptr<BytePort> port, LinkLog& log, const Progress& progress) {
    return std::make_unique<Tm2430Unit>(std::move(port), log, progress);
}

} // namespace mesor::link
