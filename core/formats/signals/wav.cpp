#include "core/formats/signals/wav.h"

#include "core/formats/signals/packed_signals.h"
#include "core/qt/qt_values.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QtEndian>

#include <sndfile.h>

#include <memory>
#include <mutex>

namespace mesor {
namespace {

struct Wav {
    Q_DECLARE_TR_FUNCTIONS(Wav)
};

QBuffer& bufferOf(void* user) {
    return *static_cast<QBuffer*>(user);
}

sf_count_t seek(sf_count_t offset, int whence, void* user) {
    QBuffer& buffer = bufferOf(user);
    const qint64 from = whence == SEEK_CUR ? buffer.pos() : whence == SEEK_END ? buffer.size() : 0;
    buffer.seek(from + std::clamp<qint64>(offset, -from, buffer.size() - from));
    return buffer.pos();
}

std::unique_ptr<SNDFILE, decltype(&sf_close)> open(QBuffer& buffer, SF_INFO& info) {
    static SF_VIRTUAL_IO io{[](void* user) -> sf_count_t { return bufferOf(user).size(); }, seek,
                            [](void* to, sf_count_t count, void* user) -> sf_count_t {
                                return bufferOf(user).read(static_cast<char*>(to), count);
                            },
                            nullptr, [](void* user) -> sf_count_t { return bufferOf(user).pos(); }};
    // libsndfile keeps the cause of a failed opening in one global variable, so only one thread may open at a time.
    static std::mutex opening;
    const std::lock_guard lock(opening);
    std::unique_ptr<SNDFILE, decltype(&sf_close)> file(sf_open_virtual(&io, SFM_READ, &info, &buffer), sf_close);
    if (!file) refuse(Wav::tr("The sound file cannot be read: %1").arg(sf_strerror(nullptr)));
    return file;
}

} // namespace

bool isWav(const QByteArray& bytes) {
    return (bytes.startsWith("RIFF") || bytes.startsWith("RF64") || bytes.startsWith("RIFX")) &&
           bytes.mid(8, 4) == "WAVE";
}

Signal readWav(const QByteArray& bytes) {
    // libsndfile would read a cut-off file as a shorter one, so the length in the header is checked here. A huge length
    // is let through, because recorders that stream write one on purpose.
    if (bytes.startsWith("RIFF") && bytes.size() >= 8)
        if (const auto length = qFromLittleEndian<quint32>(bytes.data() + 4);
            length < 0x7FFF0000 && length > bytes.size())
            refuse(Wav::tr("The sound file is cut short."));
    QBuffer buffer;
    buffer.setData(bytes);
    buffer.open(QIODevice::ReadOnly);
    SF_INFO info{};
    const auto file = open(buffer, info);
    if (info.frames <= 0) refuse(Wav::tr("The sound file has no samples."));
    checkSignalSize(info.samplerate, static_cast<double>(info.frames));
    if (info.frames * info.channels > 2 * mostSamples)
        refuse(Wav::tr("The sound file has too many channels for its length."));
    std::vector<float> frames(info.frames * info.channels);
    frames.resize(sf_readf_float(file.get(), frames.data(), info.frames) * info.channels);

    std::vector<double> energy(info.channels);
    for (std::size_t i = 0; i < frames.size(); ++i)
        energy[i % energy.size()] += double{frames[i]} * frames[i];
    Signal signal{static_cast<double>(info.samplerate)};
    signal.samples.reserve(frames.size() / energy.size());
    for (std::size_t i = std::max_element(energy.begin(), energy.end()) - energy.begin(); i < frames.size();
         i += energy.size())
        signal.samples.push_back(frames[i]);
    return signal;
}

} // namespace mesor
