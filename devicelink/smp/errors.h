#pragma once

#include "devicelink/smp/packet.h"

namespace mesor::link::smp {

/// What a device answers in place of a result. Without a group it is one of the general codes.
struct Error {
    std::optional<qint64> group;
    qint64 code = 0;
    bool operator==(const Error&) const = default;
};

namespace error {
inline constexpr Error unknown{{}, 1}, badInput{{}, 3}, noEntry{{}, 5}, badState{{}, 6}, unsupported{{}, 8};
inline constexpr Error versionTooNew{{}, 13};
inline constexpr Error hashNotFound{imageGroup, 8}, noFreeSlot{imageGroup, 9}, badSlot{imageGroup, 14};
inline constexpr Error badLength{imageGroup, 21}, shortHeader{imageGroup, 22}, badMagic{imageGroup, 23};
inline constexpr Error badHash{imageGroup, 24}, notNewer{imageGroup, 27}, tooLarge{imageGroup, 30};
inline constexpr Error overrun{imageGroup, 31}, testOfActive{imageGroup, 33};
inline constexpr Error noFile{fileGroup, 3}, pastEnd{fileGroup, 12}, badHashKind{fileGroup, 13};
inline constexpr Error readOnly{fileGroup, 15};
inline constexpr Error otherStudy{studyGroup, 2}, notDownloaded{studyGroup, 3}, stillRecording{studyGroup, 4};
inline constexpr Error badPlan{studyGroup, 5}, cuffInUse{studyGroup, 6}, beyondLimits{studyGroup, 7};
} // namespace error

/// The error in a reply, if it has one, in the form of either SMP version 1 or 2.
std::optional<Error> errorIn(const QCborMap& reply);
/// Version 1 has the general codes only, so a group's code becomes the nearest of them.
QCborMap errorReply(const Error& error, int version);
/// The error in words, with its numbers.
QString describe(const Error& error);

} // namespace mesor::link::smp
