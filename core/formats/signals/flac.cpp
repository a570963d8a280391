#include "core/formats/signals/flac.h"

#include <FLAC/stream_decoder.h>
#include <FLAC/stream_encoder.h>

#include <algorithm>
#include <bit>
#include <memory>

namespace mesor {
namespace {

unsigned bitsFor(const std::vector<qint32>& integers) {
    quint32 all = 0;
    for (const qint32 value : integers)
        all |= static_cast<quint32>(value < 0 ? ~value : value);
    return std::max<unsigned>(8, std::bit_width(all) + 1);
}

FLAC__StreamEncoderWriteStatus collectFlac(const FLAC__StreamEncoder*, const FLAC__byte* bytes, size_t size, uint32_t,
                                           uint32_t, void* stream) {
    static_cast<QByteArray*>(stream)->append(reinterpret_cast<const char*>(bytes), static_cast<qsizetype>(size));
    return FLAC__STREAM_ENCODER_WRITE_STATUS_OK;
}

struct FlacReading {
    QByteArrayView rest;
    std::size_t count = 0;
    std::vector<qint32> integers;
    bool damaged = false;
};

FLAC__StreamDecoderReadStatus supplyFlac(const FLAC__StreamDecoder*, FLAC__byte* buffer, size_t* size, void* state) {
    FlacReading& reading = *static_cast<FlacReading*>(state);
    if (reading.damaged) return FLAC__STREAM_DECODER_READ_STATUS_ABORT;
    *size = std::min(*size, static_cast<size_t>(reading.rest.size()));
    std::copy_n(reading.rest.data(), *size, buffer);
    reading.rest = reading.rest.sliced(static_cast<qsizetype>(*size));
    return *size > 0 ? FLAC__STREAM_DECODER_READ_STATUS_CONTINUE : FLAC__STREAM_DECODER_READ_STATUS_END_OF_STREAM;
}

// The library fills a gap between two frames' numbers with silence, and reports no error for it. Such samples then make
// the stream too long.
FLAC__StreamDecoderWriteStatus takeFlacFrame(const FLAC__StreamDecoder*, const FLAC__Frame* frame,
                                             const FLAC__int32* const channels[], void* state) {
    FlacReading& reading = *static_cast<FlacReading*>(state);
    const std::size_t size = frame->header.blocksize;
    reading.damaged |= frame->header.channels != 1 || size > reading.count - reading.integers.size();
    if (reading.damaged) return FLAC__STREAM_DECODER_WRITE_STATUS_ABORT;
    reading.integers.insert(reading.integers.end(), channels[0], channels[0] + size);
    return FLAC__STREAM_DECODER_WRITE_STATUS_CONTINUE;
}

void noteFlacDamage(const FLAC__StreamDecoder*, FLAC__StreamDecoderErrorStatus, void* state) {
    static_cast<FlacReading*>(state)->damaged = true;
}

} // namespace

std::optional<QByteArray> toFlac(const std::vector<qint32>& integers) {
    // These gave the fewest bytes on the signals of tests/benchmarks/packing.cpp.
    constexpr unsigned blockSamples = 4096, longestPredictor = 32, finestPartition = 8;
    QByteArray stream;
    const std::unique_ptr<FLAC__StreamEncoder, decltype(&FLAC__stream_encoder_delete)> owner(
        FLAC__stream_encoder_new(), FLAC__stream_encoder_delete);
    FLAC__StreamEncoder* encoder = owner.get();
    const bool done =
        encoder && FLAC__stream_encoder_set_channels(encoder, 1) &&
        FLAC__stream_encoder_set_bits_per_sample(encoder, bitsFor(integers)) &&
        FLAC__stream_encoder_set_streamable_subset(encoder, false) &&
        FLAC__stream_encoder_set_compression_level(encoder, 8) &&
        FLAC__stream_encoder_set_blocksize(encoder, blockSamples) &&
        FLAC__stream_encoder_set_max_lpc_order(encoder, longestPredictor) &&
        FLAC__stream_encoder_set_max_residual_partition_order(encoder, finestPartition) &&
        FLAC__stream_encoder_init_stream(encoder, collectFlac, nullptr, nullptr, nullptr, &stream) ==
            FLAC__STREAM_ENCODER_INIT_STATUS_OK &&
        FLAC__stream_encoder_process_interleaved(encoder, integers.data(), static_cast<uint32_t>(integers.size())) &&
        FLAC__stream_encoder_finish(encoder);
    return done ? std::optional(stream) : std::nullopt;
}

std::optional<std::vector<qint32>> fromFlac(QByteArrayView stream, std::size_t count) {
    FlacReading reading{stream, count};
    const std::unique_ptr<FLAC__StreamDecoder, decltype(&FLAC__stream_decoder_delete)> decoder(
        FLAC__stream_decoder_new(), FLAC__stream_decoder_delete);
    const bool done =
        decoder &&
        FLAC__stream_decoder_init_stream(decoder.get(), supplyFlac, nullptr, nullptr, nullptr, nullptr, takeFlacFrame,
                                         nullptr, noteFlacDamage, &reading) == FLAC__STREAM_DECODER_INIT_STATUS_OK &&
        FLAC__stream_decoder_process_until_end_of_stream(decoder.get());
    if (!done || reading.damaged || reading.integers.size() != count) return std::nullopt;
    return std::move(reading.integers);
}

} // namespace mesor
