#pragma once

#include <QByteArray>

#include <optional>

namespace mesor::link::tm2430 {

inline constexpr const char* unitAddress = "30";
inline constexpr const char* homeUnitAddress = "70";
inline constexpr const char* dataStart = "\002D";

/// The only two frames that Mesor sends. Command 10 asks for the readings, and the acceptance says that they arrived.
QByteArray downloadCommand();
QByteArray acceptance();

struct Frame {
    enum class Kind { Incomplete, Accept, Refuse, Data, Damaged, Noise };
    Kind kind = Kind::Incomplete;
    qsizetype size = 0; ///< The bytes it takes up. For an incomplete frame, 0 until its length is known.
    QByteArray sender = {};
    QByteArray payload = {};
};

/// The frame with which the bytes begin. What is not a frame from a unit is one byte of noise.
Frame firstFrame(const QByteArray& bytes);

/// Empty unless every character is 0-9 or A-F.
std::optional<QByteArray> fromHex(const QByteArray& characters);

} // namespace mesor::link::tm2430
