#pragma once

// The study group's messages and the index of readings, as values. docs/reference/device-protocol.md describes them.
// Each reader checks every type and bound, and gives nothing for a message that breaks one.

#include "core/clinic/live_cuff.h"
#include "core/clinic/unit_status.h"
#include "core/study/schedule.h"
#include "core/study/study.h"
#include "devicelink/smp/packet.h"

namespace mesor::link::smp {

inline constexpr int studyProtocol = 1;
/// The densest schedule makes 1728 attempts.
inline constexpr qint64 mostReadings = 4096;
inline constexpr qint64 mostIndexBytes = qint64{1} << 20;
inline constexpr qint64 mostSignalFileBytes = qint64{16} << 20;
inline constexpr qint64 mostStudyBytes = qint64{1} << 30;

/// What a unit is prepared with.
struct Plan {
    std::string token;
    Schedule schedule;
    Seconds utcOffset{0};
    std::optional<std::pair<Instant, Seconds>> offsetChange;

    [[nodiscard]] Stamp stampAt(Instant instant) const;
    bool operator==(const Plan&) const = default;
};
QCborMap toCbor(const Plan& plan);
std::optional<Plan> readPlan(const QCborValue& message);

/// Writes the fields of a UnitStatus that the study group reports.
QCborMap toCbor(const UnitStatus& status);
std::optional<UnitStatus> readStatus(const QCborMap& message);

QCborMap toCbor(const LiveCuff& cuff);
std::optional<LiveCuff> readLiveCuff(const QCborMap& message);

struct RemoteFile {
    QString name;
    qint64 bytes = 0;
    QByteArray sha256;
};

struct Attempt {
    Reading reading;
    RemoteFile signalFile; ///< Its size is zero for an attempt without signals.
    RemoteFile tightFile;  ///< The same signals as MSG2, where the unit offers that.

    [[nodiscard]] const RemoteFile& fileToFetch() const { return tightFile.bytes > 0 ? tightFile : signalFile; }
};

struct Index {
    std::string studyId;
    Plan plan;
    bool simulated = false;
    std::vector<Attempt> attempts; ///< Read in order of elapsed time.
};
QByteArray writeIndex(const Index& index);
std::optional<Index> readIndex(const QByteArray& bytes);
Study studyOf(const Index& index);

QString indexName(const std::string& studyId);
/// Attempts count from 1, in the order of the unit's list.
QString signalFileName(const std::string& studyId, std::size_t attempt);
QString tightFileName(const std::string& studyId, std::size_t attempt);

/// The OS group's clock text, which is taken to be UTC.
QString clockText(Instant time);
std::optional<Instant> readClockText(const QString& text);

} // namespace mesor::link::smp
