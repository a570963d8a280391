#include "core/formats/signals/packed_signals.h"

#include "core/formats/signals/flac.h"
#include "core/qt/qt_values.h"

#include <QCoreApplication>
#include <QDataStream>
#include <QIODevice>

#include <zstd.h>

#include <bit>
#include <cmath>

namespace mesor {
namespace {

struct Signals {
    Q_DECLARE_TR_FUNCTIONS(Signals)
};

constexpr char plainMagic[] = "MSG1", tightMagic[] = "MSG2";
constexpr int magicBytes = 4, channelHeaderBytes = 23, longestVarint = 5;

constexpr int mostDecimals = 6;

/// What the integers of a channel stand for, and how they are written. Only MSG2 has the two with FLAC.
enum Coding : quint8 { Steps = 0, Differences = 1, FloatBits = 2, FlacSteps = 3, FlacDecimals = 4, Compressed = 0x80 };

struct Channel {
    quint8 kind = 0;
    quint8 coding = Steps;
    qint8 stepExponent = 0;
    double rateHz = 0;
    quint32 count = 0;
    QByteArrayView data;
};

[[noreturn]] void refuseDamaged() {
    refuse(
        Signals::tr("A measurement's signals are damaged, or larger than the limit of %1 samples.").arg(mostSamples));
}

// The coarsest power of two of which every sample is a whole multiple, if the multiples stay small.
std::optional<int> stepExponent(const std::vector<float>& samples) {
    int exponent = 0;
    float scale = 1, largest = 0;
    for (const float sample : samples) {
        largest = std::max(largest, std::abs(sample));
        while (!(sample * scale == std::trunc(sample * scale)) || !(largest * scale < 0x1p29F)) {
            if (--exponent < -24) return std::nullopt;
            scale *= 2;
        }
    }
    return exponent;
}

QByteArray varints(const Signal& signal, quint8 coding, int exponent) {
    QByteArray bytes(std::ssize(signal.samples) * longestVarint, Qt::Uninitialized);
    char* out = bytes.data();
    const float scale = std::ldexp(1.0F, -exponent);
    qint32 previous = 0;
    for (const float sample : signal.samples) {
        auto word = std::bit_cast<quint32>(sample);
        if (coding != FloatBits) {
            const auto steps = static_cast<qint32>(sample * scale);
            const qint32 value = coding == Differences ? steps - std::exchange(previous, steps) : steps;
            word = (static_cast<quint32>(value) << 1) ^ static_cast<quint32>(value >> 31);
        }
        for (; word >= 0x80; word >>= 7)
            *out++ = static_cast<char>(word | 0x80);
        *out++ = static_cast<char>(word);
    }
    bytes.truncate(out - bytes.data());
    return bytes;
}

QByteArray compressed(const QByteArray& plain) {
    QByteArray packed(static_cast<qsizetype>(ZSTD_compressBound(plain.size())), Qt::Uninitialized);
    packed.truncate(static_cast<qsizetype>(ZSTD_compress(packed.data(), packed.size(), plain.data(), plain.size(), 1)));
    return packed;
}

QByteArray expanded(const Channel& channel) {
    if (!(channel.coding & Compressed)) return channel.data.toByteArray();
    const unsigned long long size = ZSTD_getFrameContentSize(channel.data.data(), channel.data.size());
    if (size > quint64{channel.count} * longestVarint) refuseDamaged();
    QByteArray plain(static_cast<qsizetype>(size), Qt::Uninitialized);
    if (ZSTD_decompress(plain.data(), size, channel.data.data(), channel.data.size()) != size) refuseDamaged();
    return plain;
}

float sampleOfDecimal(qint32 integer, double scale) {
    return static_cast<float>(integer / scale);
}

double scaleOfDecimals(int decimals) {
    double scale = 1;
    for (int i = 0; i < decimals; ++i)
        scale *= 10;
    return scale;
}

Signal decodeFlac(const Channel& channel) {
    const bool decimal = channel.coding == FlacDecimals;
    if (decimal && (channel.stepExponent > 0 || channel.stepExponent < -mostDecimals)) refuseDamaged();
    const std::optional<std::vector<qint32>> integers = fromFlac(channel.data, channel.count);
    if (!integers) refuseDamaged();
    const double scale = decimal ? scaleOfDecimals(-channel.stepExponent) : 0;
    const float step = std::ldexp(1.0F, channel.stepExponent);
    Signal signal{channel.rateHz};
    signal.samples.reserve(integers->size());
    for (const qint32 integer : *integers)
        signal.samples.push_back(decimal ? sampleOfDecimal(integer, scale) : static_cast<float>(integer) * step);
    return signal;
}

Signal decode(const Channel& channel) {
    if (channel.coding == FlacSteps || channel.coding == FlacDecimals) return decodeFlac(channel);
    const QByteArray bytes = expanded(channel);
    if (bytes.size() < channel.count) refuseDamaged();
    const int coding = channel.coding & ~Compressed;
    const float step = std::ldexp(1.0F, channel.stepExponent);
    Signal signal{channel.rateHz, std::vector<float>(channel.count)};
    const char *in = bytes.begin(), *const end = bytes.end();
    quint32 steps = 0;
    for (float& sample : signal.samples) {
        quint32 word = 0;
        for (int shift = 0;; shift += 7) {
            if (in == end || shift >= 7 * longestVarint) refuseDamaged();
            word |= static_cast<quint32>(*in & 0x7F) << shift;
            if (!(*in++ & 0x80)) break;
        }
        steps = (coding == Differences ? steps : 0) + ((word >> 1) ^ (0U - (word & 1)));
        sample =
            coding == FloatBits ? std::bit_cast<float>(word) : static_cast<float>(static_cast<qint32>(steps)) * step;
    }
    if (in != end) refuseDamaged();
    return signal;
}

std::vector<Channel> channelsIn(const QByteArray& packed) {
    std::vector<Channel> found;
    if (packed.isEmpty()) return found;
    const bool tight = packed.startsWith(tightMagic);
    if (!tight && !packed.startsWith(plainMagic)) refuseDamaged();
    qint64 samples = 0;
    for (qsizetype at = magicBytes; at < packed.size();) {
        QDataStream header(packed.mid(at, channelHeaderBytes));
        header.setByteOrder(QDataStream::LittleEndian);
        Channel channel;
        quint64 size = 0;
        header >> channel.kind >> channel.coding >> channel.stepExponent >> channel.rateHz >> channel.count >> size;
        at += channelHeaderBytes;
        samples += channel.count;
        const bool inOrder =
            channel.kind < measurementChannels.size() && (found.empty() || channel.kind > found.back().kind);
        const bool bounded = samples <= mostSamples && channel.rateHz >= leastRateHz && channel.rateHz <= mostRateHz &&
                             channel.count <= longestMeasurementS * channel.rateHz;
        const bool known = (channel.coding & ~Compressed) <= FloatBits || (tight && channel.coding <= FlacDecimals);
        if (header.status() != QDataStream::Ok || !inOrder || !bounded || !known ||
            size > static_cast<quint64>(packed.size() - at))
            refuseDamaged();
        channel.data = QByteArrayView(packed).sliced(at, static_cast<qsizetype>(size));
        at += channel.data.size();
        found.push_back(channel);
    }
    return found;
}

struct Encoded {
    quint8 coding = Steps;
    int exponent = 0;
    QByteArray data;
};

// A microphone's signal swings around zero, so its samples are stored as they are. A pressure moves in small steps, so
// the differences between its samples are stored instead.
Encoded encodePlainly(const Signal& signal, bool isMicrophone) {
    const std::optional<int> exponent = stepExponent(signal.samples);
    const quint8 coding = !exponent ? FloatBits : isMicrophone ? Steps : Differences;
    return {static_cast<quint8>(coding | Compressed), exponent.value_or(0),
            compressed(varints(signal, coding, exponent.value_or(0)))};
}

// Nothing unless every sample is given back by its integer.
std::optional<std::vector<qint32>> integersAt(const Signal& signal, double scale) {
    std::vector<qint32> integers;
    for (const float sample : signal.samples) {
        const double rounded = std::round(sample * scale);
        if (!(std::abs(rounded) < 0x1p30) || sampleOfDecimal(static_cast<qint32>(rounded), scale) != sample)
            return std::nullopt;
        integers.push_back(static_cast<qint32>(rounded));
    }
    return integers;
}

Encoded encodeTightly(const Signal& signal, bool isMicrophone) {
    Encoded best = encodePlainly(signal, isMicrophone);
    const auto tryAt = [&](quint8 coding, int exponent, double scale) {
        const std::optional<std::vector<qint32>> integers = integersAt(signal, scale);
        const std::optional<QByteArray> stream = integers ? toFlac(*integers) : std::nullopt;
        if (stream && stream->size() < best.data.size()) best = {coding, exponent, *stream};
        return integers.has_value();
    };
    if (const std::optional<int> exponent = stepExponent(signal.samples))
        tryAt(FlacSteps, *exponent, std::ldexp(1.0, -*exponent));
    for (int decimals = 1; decimals <= mostDecimals; ++decimals)
        if (tryAt(FlacDecimals, -decimals, scaleOfDecimals(decimals))) break;
    return best;
}

QByteArray pack(const Measurement& measurement, const char* magic, Encoded (*encode)(const Signal&, bool)) {
    QByteArray packed;
    if (measurement.empty()) return packed;
    QDataStream out(&packed, QIODevice::WriteOnly);
    out.setByteOrder(QDataStream::LittleEndian);
    out.writeRawData(magic, magicBytes);
    for (std::size_t kind = 0; kind < measurementChannels.size(); ++kind) {
        const Signal& signal = measurement.*measurementChannels[kind];
        if (signal.empty()) continue;
        const Encoded encoded = encode(signal, measurementChannels[kind] == &Measurement::mic);
        out << static_cast<quint8>(kind) << encoded.coding << static_cast<qint8>(encoded.exponent) << signal.rateHz
            << static_cast<quint32>(signal.samples.size()) << static_cast<quint64>(encoded.data.size());
        out.writeRawData(encoded.data.data(), static_cast<int>(encoded.data.size()));
    }
    return packed;
}

} // namespace

void checkSignalSize(double rateHz, double samples) {
    if (!(rateHz >= leastRateHz * 0.999 && rateHz <= mostRateHz))
        refuse(Signals::tr("The signal has %1 samples a second, and Mesor needs %2 to %3. Are its times in seconds?")
                   .arg(rateHz)
                   .arg(leastRateHz)
                   .arg(mostRateHz));
    if (samples > mostSamples)
        refuse(Signals::tr("The measurement has more than the limit of %1 samples.").arg(mostSamples));
    if (samples > longestMeasurementS * rateHz)
        refuse(Signals::tr("The measurement is longer than the limit of %1 minutes.").arg(longestMeasurementS / 60));
}

QByteArray packSignals(const Measurement& measurement) {
    return pack(measurement, plainMagic, encodePlainly);
}

QByteArray packSignalsTightly(const Measurement& measurement) {
    return pack(measurement, tightMagic, encodeTightly);
}

QByteArray asArchived(const QByteArray& packed) {
    return packed.startsWith(tightMagic) ? packSignals(unpackSignals(packed)) : packed;
}

Measurement unpackSignals(const QByteArray& packed) {
    Measurement measurement;
    for (const Channel& channel : channelsIn(packed))
        measurement.*measurementChannels[channel.kind] = decode(channel);
    return measurement;
}

qint64 packedSampleCount(const QByteArray& packed) {
    qint64 count = 0;
    for (const Channel& channel : channelsIn(packed))
        count += channel.count;
    return count;
}

} // namespace mesor
