#include "core/formats/monitors/apple_health.h"

#include "core/formats/input_limits.h"
#include "core/qt/qt_values.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QFile>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <zip.h>

#include <deque>
#include <map>

namespace mesor::monitors {
namespace {

struct AppleHealth {
    Q_DECLARE_TR_FUNCTIONS(AppleHealth)
};

[[noreturn]] void refuseDamagedExport() {
    refuse(AppleHealth::tr("The Apple Health export is damaged or cut off. Export or copy it again."));
}

/// Gathers the pressures from the export's elements.
class HealthRecords {
public:
    void start(const QXmlStreamReader& xml) {
        if (xml.name() == u"Correlation") {
            m_inCorrelation = true;
            m_paired = false;
        } else if (xml.name() == u"Record") {
            addRecord(xml.attributes());
        } else if (xml.name() == u"Me") {
            const QXmlStreamAttributes details = xml.attributes();
            m_birthDate = plain(details.value(QLatin1String("HKCharacteristicTypeIdentifierDateOfBirth")));
            m_sex = plain(details.value(QLatin1String("HKCharacteristicTypeIdentifierBiologicalSex")))
                        .replace("HKBiologicalSex", "");
        }
    }

    void end(const QXmlStreamReader& xml) {
        if (xml.name() == u"Correlation") m_inCorrelation = false;
    }

    [[nodiscard]] QByteArray table() const {
        if (m_moments.empty()) refuse(AppleHealth::tr("The Apple Health export holds no blood pressure."));
        std::map<std::size_t, float> pulses;
        for (const auto& [key, moment] : m_moments)
            pulses[qHashMulti(0, key.first, key.second)] = 0;
        for (const auto& [hash, pulse] : m_pulses)
            if (const auto found = pulses.find(hash); found != pulses.end()) found->second = pulse;
        QByteArray csv = "time,systolic,diastolic,pulse,birth_date,sex\n";
        for (const auto& [key, moment] : m_moments) {
            // A pressure is listed once in a correlation, which says what belongs together, and once more alone.
            const Pressures& pressures = moment.paired.systolic.isEmpty() ? moment.alone : moment.paired;
            const float pulse = pulses.at(qHashMulti(0, key.first, key.second));
            QByteArray time = plain(key.first);
            if (time.size() == 25) time = time.left(19) + time.mid(20, 3) + ':' + time.mid(23);
            for (qsizetype i = 0; i < std::max(pressures.systolic.size(), pressures.diastolic.size()); ++i)
                csv += time + ',' + pressures.systolic.value(i) + ',' + pressures.diastolic.value(i) + ',' +
                       (pulse > 0 ? QByteArray::number(pulse) : QByteArray()) + ',' + m_birthDate + ',' + m_sex + '\n';
        }
        return csv;
    }

private:
    struct Pressures {
        QByteArrayList systolic, diastolic;
    };
    struct Moment {
        Pressures paired, alone;
    };

    static QByteArray plain(QStringView value) {
        constexpr qsizetype longest = 40;
        return value.left(longest).toUtf8().simplified().replace(',', '.').replace('"', ' ');
    }

    void addRecord(const QXmlStreamAttributes& record) {
        const QStringView type = record.value(QLatin1String("type")), time = record.value(QLatin1String("startDate")),
                          source = record.value(QLatin1String("sourceName"));
        if (type == u"HKQuantityTypeIdentifierHeartRate") {
            m_pulses.emplace_back(qHashMulti(0, time, source), record.value(QLatin1String("value")).toFloat());
            if (std::ssize(m_pulses) > mostHealthExportPulses)
                refuse(AppleHealth::tr("The export has more than the limit of %1 pulses.").arg(mostHealthExportPulses));
            return;
        }
        const bool systolic = type == u"HKQuantityTypeIdentifierBloodPressureSystolic";
        if (!systolic && type != u"HKQuantityTypeIdentifierBloodPressureDiastolic") return;
        if (++m_pressures > mostMonitorRows)
            refuse(AppleHealth::tr("The export has more than the limit of %1 pressures.").arg(mostMonitorRows));
        constexpr qsizetype longestKey = 100;
        Moment& moment = m_moments[{time.left(longestKey).toString(), source.left(longestKey).toString()}];
        Pressures& pressures = m_inCorrelation ? moment.paired : moment.alone;
        // A correlation that lacked one pressure must not take the next one's.
        if (m_inCorrelation && !std::exchange(m_paired, true)) {
            const qsizetype count = std::max(pressures.systolic.size(), pressures.diastolic.size());
            pressures.systolic.resize(count);
            pressures.diastolic.resize(count);
        }
        const QStringView unit = record.value(QLatin1String("unit"));
        (systolic ? pressures.systolic : pressures.diastolic)
            << plain(record.value(QLatin1String("value"))) + (unit == u"mmHg" ? QByteArray() : ' ' + plain(unit));
    }

    std::map<std::pair<QString, QString>, Moment> m_moments; ///< By time and source.
    std::deque<std::pair<std::size_t, float>> m_pulses;      ///< By a hash of the same.
    qint64 m_pressures = 0;
    bool m_inCorrelation = false, m_paired = false;
    QByteArray m_birthDate, m_sex;
};

using NextBytes = std::function<qint64(char* to, qint64 most)>;

QByteArray scanExport(const NextBytes& read, qint64 size, const Progress& progress) {
    constexpr qint64 partBytes = 1 << 18;
    constexpr int deepest = 20, mostPartsInAToken = 8;
    if (size > mostHealthExportBytes)
        refuse(AppleHealth::tr("The export is larger than the limit of %1 GiB.").arg(mostHealthExportBytes >> 30));
    HealthRecords records;
    QXmlStreamReader xml;
    xml.setNamespaceProcessing(false);
    int depth = 0, partsInToken = 0;
    for (qint64 done = 0;;) {
        QByteArray part(partBytes, Qt::Uninitialized);
        const qint64 count = read(part.data(), partBytes);
        if (count <= 0 || done + count > size || ++partsInToken > mostPartsInAToken) refuseDamagedExport();
        part.resize(count);
        // The document type is passed over: some versions write one that is not well formed.
        const qsizetype root = done == 0 ? part.indexOf("<HealthData") : 0;
        if (root < 0) refuseDamagedExport();
        xml.addData(part.mid(root));
        done += count;
        progress.report(static_cast<double>(done) / static_cast<double>(size));
        while (xml.readNext() != QXmlStreamReader::Invalid) {
            partsInToken = 0;
            if (xml.isStartElement()) {
                if (++depth > deepest) refuseDamagedExport();
                records.start(xml);
            } else if (xml.isEndElement()) {
                if (--depth == 0) return records.table();
                records.end(xml);
            }
        }
        if (xml.error() != QXmlStreamReader::PrematureEndOfDocumentError) refuseDamagedExport();
    }
}

// The name of export.xml is translated, so it is known as the one that is not the clinical document.
QByteArray scanZip(zip_source_t* source, const Progress& progress) {
    const std::unique_ptr<zip_t, void (*)(zip_t*)> archive(
        source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr, zip_discard);
    if (!archive) {
        zip_source_free(source);
        refuseDamagedExport();
    }
    static const QRegularExpression name(R"(^apple_health_export/[^/]*(?<!_cda)\.xml$)");
    for (zip_int64_t i = 0; i < zip_get_num_entries(archive.get(), 0); ++i) {
        zip_stat_t entry;
        if (zip_stat_index(archive.get(), i, 0, &entry) != 0 || !QString::fromUtf8(entry.name).contains(name)) continue;
        const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(archive.get(), i, 0), zip_fclose);
        if (!file ||
            entry.size / mostPackingRatio > std::max<zip_uint64_t>(entry.comp_size, leastBombBytes / mostPackingRatio))
            break;
        return scanExport([&](char* to, qint64 most) { return zip_fread(file.get(), to, most); },
                          static_cast<qint64>(entry.size), progress);
    }
    refuseDamagedExport();
}

QByteArray scanDevice(QIODevice& device, const Progress& progress) {
    return scanExport([&](char* to, qint64 most) { return device.read(to, most); }, device.size(), progress);
}

} // namespace

bool isAppleHealth(const QByteArray& start) {
    constexpr qsizetype firstNameInAZip = 30, enough = 4096;
    if (start.startsWith("PK\x03\x04")) return start.mid(firstNameInAZip, 20) == "apple_health_export/";
    const QByteArray top = start.left(enough);
    return top.left(8).contains('<') && (top.contains("<!DOCTYPE HealthData") || top.contains("<HealthData"));
}

QByteArray appleHealthTable(const QByteArray& bytes, const Progress& progress) {
    if (bytes.startsWith("PK"))
        return scanZip(zip_source_buffer_create(bytes.constData(), bytes.size(), 0, nullptr), progress);
    QBuffer buffer;
    buffer.setData(bytes);
    buffer.open(QIODevice::ReadOnly);
    return scanDevice(buffer, progress);
}

QByteArray appleHealthTableOfFile(const QString& path, const Progress& progress) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) refuseDamagedExport();
    if (file.peek(2) == "PK")
        return scanZip(zip_source_file_create(QFile::encodeName(path).constData(), 0, -1, nullptr), progress);
    return scanDevice(file, progress);
}

} // namespace mesor::monitors
