#include "core/storage/archive.h"

#include "core/formats/sha256.h"
#include "core/formats/signals/packed_signals.h"
#include "core/qt/qt_values.h"
#include "core/storage/documents.h"

#include <QCoreApplication>
#include <QtEndian>

#include <boost/archive/text_iarchive.hpp>
#include <boost/archive/text_oarchive.hpp>

#include <sstream>

// The file is an envelope of our own around two parts. The catalogue is a Boost text archive of plain numbers, without
// Boost's header, so it reads on any machine and with any Boost. The heap holds every text and packed signal, in the
// order in which the catalogue gives their lengths. Boost is never handed a string, a container or a pointer, since it
// would allocate whatever an altered count asked for.

namespace mesor {
namespace {

struct Archives {
    Q_DECLARE_TR_FUNCTIONS(Archives)
};

constexpr char magic[] = "\x89MESOR\r\n";
constexpr qsizetype magicBytes = 8, headerBytes = magicBytes + 4 + 8 + 8, checksumBytes = 32;
constexpr unsigned boostFlags = boost::archive::no_header | boost::archive::no_codecvt;
constexpr std::size_t mostReadings = 1'000'000;

[[noreturn]] void refuseDamaged() {
    refuse(Archives::tr("The archive is damaged: its content does not make sense."));
}

class Writer {
public:
    void integer(long long value) { m_archive << value; }
    void real(double value) {
        // A text archive can write a NaN, but not read one.
        if (!std::isfinite(value)) refuse(Archives::tr("The study holds a value that is not a number."));
        m_archive << value;
    }
    void bytes(const QByteArray& value) {
        integer(value.size());
        heap += value;
    }
    void text(const std::string& value) { bytes(QByteArray::fromStdString(value)); }
    template <class T, class Write>
    void maybe(const std::optional<T>& value, const Write& write) {
        integer(value ? 1 : 0);
        if (value) write(*value);
    }
    [[nodiscard]] QByteArray catalogue() const { return QByteArray::fromStdString(m_stream.str()) + '\n'; }

    QByteArray heap;

private:
    static std::ostream& classic(std::ostream& stream) {
        stream.imbue(std::locale::classic());
        return stream;
    }
    std::ostringstream m_stream;
    boost::archive::text_oarchive m_archive{classic(m_stream), boostFlags};
};

class Reader {
public:
    Reader(QByteArrayView catalogue, QByteArrayView heap)
        : m_stream(std::string(catalogue.data(), catalogue.size())), m_heap(heap) {
        m_stream.imbue(std::locale::classic());
    }

    long long integer(long long least, long long most) {
        long long value = 0;
        m_archive >> value;
        if (value < least || value > most) refuseDamaged();
        return value;
    }
    bool flag() { return integer(0, 1) == 1; }
    double real() {
        double value = 0;
        m_archive >> value;
        if (!(std::abs(value) < 1e9)) refuseDamaged();
        return value;
    }
    QByteArray bytes() {
        const QByteArrayView taken = m_heap.first(integer(0, m_heap.size()));
        m_heap = m_heap.sliced(taken.size());
        return taken.toByteArray();
    }
    std::string text() { return QString::fromUtf8(bytes()).toStdString(); }
    [[nodiscard]] bool finished() const { return m_heap.isEmpty(); }

private:
    std::istringstream m_stream;
    QByteArrayView m_heap;
    boost::archive::text_iarchive m_archive{m_stream, boostFlags};
};

constexpr std::array vitals{&Vitals::systolic, &Vitals::diastolic, &Vitals::map, &Vitals::pulse, &Vitals::augmentation};

void write(Writer& out, const Reading& reading) {
    out.integer(reading.time.wall.time_since_epoch().count());
    out.maybe(reading.time.utcOffset, [&](Seconds offset) { out.integer(offset.count()); });
    for (const auto value : vitals)
        out.maybe((reading.values.*value).get(), [&](double number) { out.real(number); });
    out.maybe(reading.awake, [&](bool awake) { out.integer(awake ? 1 : 0); });
    out.text(reading.error);
    out.text(reading.comment);
}

Reading readReading(Reader& in) {
    Reading reading;
    reading.time.wall =
        WallTime{Seconds{in.integer(earliestTime.time_since_epoch().count(), latestTime.time_since_epoch().count())}};
    if (in.flag()) reading.time.utcOffset = Seconds{in.integer(-oneDay.count(), oneDay.count())};
    for (const auto value : vitals)
        if (in.flag()) reading.values.*value = in.real();
    if (in.flag()) reading.awake = in.flag();
    reading.error = in.text();
    reading.comment = in.text();
    return reading;
}

void write(Writer& out, const Archive& archive) {
    const Study& study = archive.study;
    out.text(study.name);
    out.integer(study.repeats ? 1 : 0);
    out.integer(study.simulated ? 1 : 0);
    out.integer(std::ssize(study.sleepTimes));
    for (const DailySpan& span : study.sleepTimes) {
        out.integer(span.from.count());
        out.integer(span.to.count());
    }
    out.integer(std::ssize(study.readings));
    for (std::size_t i = 0; i < study.readings.size(); ++i) {
        write(out, study.readings[i]);
        out.bytes(i < archive.packedSignals.size() ? archive.packedSignals[i] : QByteArray());
    }
    out.bytes(archive.unitIndex);
    // The origin is stored inside the patient's document. A reader of this format version that does not know the field
    // simply ignores it.
    QJsonObject patient = toJson(archive.patient);
    if (study.origin != Origin()) patient["origin"] = toJson(study.origin);
    out.bytes(documentText(patient).toUtf8());
    out.maybe(archive.review, [&](const Review& review) { out.bytes(documentText(toJson(review)).toUtf8()); });
}

Archive read(Reader& in) {
    Archive archive;
    Study& study = archive.study;
    study.name = in.text();
    study.repeats = in.flag();
    study.simulated = in.flag();
    for (long long spans = in.integer(0, 24); spans > 0; --spans)
        study.sleepTimes.push_back({Seconds{in.integer(0, oneDay.count())}, Seconds{in.integer(0, oneDay.count())}});
    qint64 samples = 0;
    for (long long readings = in.integer(1, mostReadings); readings > 0; --readings) {
        study.readings.push_back(readReading(in));
        samples += packedSampleCount(archive.packedSignals.emplace_back(in.bytes()));
        if (samples > mostSamplesInArchive)
            refuse(Archives::tr("The archive holds more than the limit of %1 samples.").arg(mostSamplesInArchive));
    }
    archive.unitIndex = in.bytes();
    const QJsonObject patient = parseDocument(qs(in.text()));
    archive.patient = patientFrom(patient);
    study.origin = originFrom(patient["origin"].toObject());
    if (in.flag()) archive.review = reviewFrom(parseDocument(qs(in.text())));
    if (!in.finished() || !wellFormed(study)) refuseDamaged();
    return archive;
}

template <class Number>
QByteArray littleEndian(Number value) {
    QByteArray bytes(sizeof value, Qt::Uninitialized);
    qToLittleEndian(value, bytes.data());
    return bytes;
}

} // namespace

bool isArchive(const QByteArray& bytes) {
    return bytes.startsWith(QByteArrayView(magic, 6));
}

QByteArray writeArchive(const Archive& archive) {
    Writer out;
    write(out, archive);
    const QByteArray catalogue = out.catalogue();
    const QByteArray body = QByteArray(magic, magicBytes) + littleEndian(archiveVersion) +
                            littleEndian<quint64>(catalogue.size()) + littleEndian<quint64>(out.heap.size()) +
                            catalogue + out.heap;
    return body + sha256(body);
}

Archive readArchive(const QByteArray& bytes) {
    if (!isArchive(bytes)) refuse(Archives::tr("This is not a Mesor archive, or its beginning is damaged."));
    if (bytes.size() < headerBytes + checksumBytes) refuse(Archives::tr("The archive is cut short."));
    const QByteArrayView body = QByteArrayView(bytes).chopped(checksumBytes), content = body.sliced(headerBytes);
    const auto version = qFromLittleEndian<quint32>(body.data() + magicBytes);
    const auto catalogueBytes = qFromLittleEndian<quint64>(body.data() + magicBytes + 4);
    const auto heapBytes = qFromLittleEndian<quint64>(body.data() + magicBytes + 12);
    const auto size = static_cast<quint64>(content.size());
    const bool intact = sha256(body) == bytes.right(checksumBytes);
    if (intact && version > archiveVersion)
        refuse(
            Archives::tr(
                "The archive comes from a newer Mesor (format %1; this one reads up to %2). Update Mesor to open it.")
                .arg(version)
                .arg(archiveVersion));
    if (catalogueBytes > size || heapBytes > size - catalogueBytes)
        refuse(Archives::tr("The archive is cut short or damaged."));
    if (!intact) refuse(Archives::tr("The archive is damaged or was altered: its checksum does not match."));
    if (version == 0 || catalogueBytes + heapBytes != size) refuseDamaged();
    try {
        Reader in(content.first(static_cast<qsizetype>(catalogueBytes)),
                  content.last(static_cast<qsizetype>(heapBytes)));
        return read(in);
    } catch (const boost::archive::archive_exception&) {
        refuseDamaged();
    }
}

} // namespace mesor
