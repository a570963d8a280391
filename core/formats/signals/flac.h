#pragma once

// One channel of integers as a FLAC stream (RFC 9639), which is linear prediction with Rice codes.

#include <QByteArray>

#include <optional>
#include <vector>

namespace mesor {

/// Nothing if the library cannot encode them.
std::optional<QByteArray> toFlac(const std::vector<qint32>& integers);
/// Nothing unless the stream is sound, and holds one channel of exactly `count` samples.
std::optional<std::vector<qint32>> fromFlac(QByteArrayView stream, std::size_t count);

} // namespace mesor
