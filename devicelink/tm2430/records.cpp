#include "devicelink/tm2430/records.h"

#include "devicelink/port.h"
#include "devicelink/tm2430/frames.h"

#include <QCoreApplication>

#include <algorithm>

namespace mesor::link::tm2430 {
namespace {

struct Records {
    Q_DECLARE_TR_FUNCTIONS(Records)
};

// The fields of a record, one byte each. What Id means is not known.
enum Field { PulsePressure, Diastolic, Pulse, Error, Flags, Year, Month, Day, Hour, Minute, Id, FieldCount };
constexpr int manualFlag = 0x10;
constexpr int sleepFlag = 0x02;
constexpr int firstYear = 1900;

[[noreturn]] void refuse(const QString& cause) {
    throw LinkError(LinkFault::Damaged, Records::tr("%1 Nothing was downloaded or erased.").arg(cause));
}

int valueOf(const QByteArray& record, Field field) {
    return static_cast<quint8>(record[field]);
}

WallTime timeOf(const QByteArray& record, qsizetype number) {
    const int year = firstYear + valueOf(record, Year);
    const int month = valueOf(record, Month);
    const int day = valueOf(record, Day);
    const int hour = valueOf(record, Hour);
    const int minute = valueOf(record, Minute);
    if (!(std::chrono::year{year} / month / day).ok() || hour > 23 || minute > 59)
        refuse(Records::tr("Record %1 in the unit has an impossible date or time, %2.")
                   .arg(number)
                   .arg(QString::asprintf("%d-%02d-%02d %02d:%02d", year, month, day, hour, minute)));
    return wallTime(year, month, day, hour, minute);
}

/// A record has no other way than zero to say that a value is absent.
Vitals vitalsOf(const QByteArray& record) {
    Vitals values;
    const int diastolic = valueOf(record, Diastolic);
    if (diastolic > 0) values.diastolic = diastolic;
    if (diastolic > 0 && valueOf(record, PulsePressure) > 0)
        values.systolic = diastolic + valueOf(record, PulsePressure);
    if (valueOf(record, Pulse) > 0) values.pulse = valueOf(record, Pulse);
    return values;
}

Reading readingOf(const QByteArray& record, qsizetype number) {
    Reading reading;
    reading.time.wall = timeOf(record, number);
    reading.awake = (valueOf(record, Flags) & sleepFlag) == 0;
    if (valueOf(record, Flags) & manualFlag) reading.comment = Records::tr("Manual reading").toStdString();
    if (valueOf(record, Error) != 0)
        reading.error = record.mid(Error, 1).toHex().toUpper().toStdString();
    else
        reading.values = vitalsOf(record);
    return reading;
}

} // namespace

Study decodeRecords(const QByteArray& payload) {
    const std::optional<QByteArray> bytes = fromHex(payload);
    if (!bytes || bytes->size() % FieldCount != 0)
        refuse(Records::tr("What the unit sent is not a list of whole TM-2430 records."));
    Study study;
    std::vector<Reading>& readings = study.readings;
    for (qsizetype i = 0; i < bytes->size() / FieldCount; ++i)
        readings.push_back(readingOf(bytes->mid(i * FieldCount, FieldCount), i + 1));
    // If no reading has the sleep flag, the flag may simply not have been used. That does not show that the patient
    // stayed awake, so it is left unknown.
    if (std::all_of(readings.begin(), readings.end(), [](const Reading& reading) { return *reading.awake; }))
        for (Reading& reading : readings)
            reading.awake.reset();
    sortReadings(study);
    if (!readings.empty() && !wellFormed(study))
        refuse(
            Records::tr("The unit's records lie too many years apart to be one study. Its clock may have been reset."));
    return study;
}

} // namespace mesor::link::tm2430
