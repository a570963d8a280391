// GDT requests, HL7 orders and acknowledgements, and archives.

#include "core/exchange/gdt.h"
#include "core/exchange/hl7.h"
#include "core/exchange/hl7_message.h"
#include "core/formats/sha256.h"
#include "core/formats/signals/packed_signals.h"
#include "core/interpretation/interpret.h"
#include "core/qt/qt_values.h"
#include "core/storage/archive.h"
#include "core/storage/documents.h"
#include "tests/fuzz/target.h"
#include "tests/support/hl7_samples.h"

#include <QtEndian>

namespace mesor::fuzz {
namespace {

constexpr qsizetype catalogueLengthAt = 12, heapLengthAt = 20, archiveHeaderBytes = 28, checksumBytes = 32;

/// Gives an archive without its checksum the right one. The catalogue is taken to be the first line.
QByteArray resealed(QByteArray body) {
    if (const qsizetype heapAt = body.indexOf('\n', archiveHeaderBytes) + 1; heapAt > 0) {
        qToLittleEndian<quint64>(heapAt - archiveHeaderBytes, body.data() + catalogueLengthAt);
        qToLittleEndian<quint64>(body.size() - heapAt, body.data() + heapLengthAt);
    }
    return body + sha256(body);
}

void archiveTarget(const QByteArray& input) {
    // The documents also come alone: inside an archive they could not change their length.
    if (const auto json = accepted([&] { return parseDocument(QString::fromUtf8(input)); })) {
        const auto review = accepted([&] { return reviewFrom(*json); });
        const auto patient = accepted([&] { return patientFrom(*json); });
        if (review && patient) useStudy(sampleStudy(), *review, *patient);
    }
    accepted([&] { return readArchive(input + sha256(input)); });
    const auto archive = accepted([&] { return readArchive(resealed(input)); });
    if (!archive) return;
    require(readArchive(writeArchive(*archive)).study == archive->study, "a study survives writing");
    for (const QByteArray& packed : archive->packedSignals)
        if (const auto measurement = accepted([&] { return unpackSignals(packed); }); measurement && !packed.isEmpty())
            useMeasurement(*measurement);
    useStudy(archive->study, archive->review.value_or(Review{}), archive->patient);
}

Review sampleReview() {
    const WallTime night = wallTime(2025, 3, 14, 23);
    Band band{.name = "band", .people = 20};
    for (const double hour : {0, 4, 8, 12, 16, 20})
        band.rows.push_back({hour, {135, 85}, {100, 60}});
    return {.settings = {.band = band, .repeats = false, .dailySleep = {{22 * oneHour, 6 * oneHour}}},
            .exclusions = {{2, "moved"}},
            .diary = {{night, night + 7 * oneHour}},
            .comments = {{night, "note"}},
            .medication = "none",
            .treated = true,
            .officePressure = Pressure{150, 95},
            .conclusion = Conclusion{"text", "basis"}};
}

QByteArrayList archiveSeeds() {
    const Patient patient{"1", "A", "B", std::chrono::year{1960} / 5 / 4, Sex::Female, publishedGuidelines().front()};
    Archive brief{.study = sampleStudy(), .packedSignals = {packSignals({.cuff = {50, {1, 2, 3}}})}, .unitIndex = "i"};
    brief.study.readings.resize(4);
    brief.study.repeats = true;
    Review plain = sampleReview();
    plain.diary.clear();
    return {writeArchive(brief).chopped(checksumBytes),
            writeArchive({.study = sampleStudy()}).chopped(checksumBytes),
            writeArchive({.study = sampleStudy(), .patient = patient, .review = sampleReview()}).chopped(checksumBytes),
            documentText(toJson(sampleReview())).toUtf8(),
            documentText(toJson(plain)).toUtf8(),
            documentText(toJson(patient)).toUtf8()};
}

void gdtTarget(const QByteArray& input) {
    const auto request = accepted([&] { return readGdtRequest(input); });
    if (!request) return;
    require(isGdt(input) && !request->patient.code.empty(), "a request is GDT and names its patient");
    static Case subject = makeCase(sampleStudy());
    subject.patient = request->patient;
    const auto result = accepted([&] { return writeGdtResult(subject, "report.pdf", true, request->route); });
    if (!result) return;
    for (const QByteArray& line : result->chopped(1).split('\n'))
        require(line.left(3).toInt() == line.size() + 1, "no text of the request breaks a line of the answer");
    const GdtRequest back = readGdtRequest(QByteArray(*result).replace(7, 4, "6311"));
    require(back.patient.code == request->patient.code && back.patient.birthDate == request->patient.birthDate,
            "the answer is about the same patient");
}

QByteArrayList gdtSeeds() {
    const QByteArray patient = "01030001\r\n0153101M\x81ller\r\n0123102Eva\r\n017310304051960\r\n01031102\r\n";
    return {"01380006302\r\n014810000120\r\n0128315ABP\r\n0128316EDV\r\n01092062\r\n" + patient,
            "01380006311\n01092063\n0113000\xE4x\n\x1A", "01380006301\r01092061\r01030007\r"};
}

void hl7Target(const QByteArray& input) {
    accepted([&] { return readHl7Acknowledgement(input); });
    accepted([&] { return readHl7Orders(input, "HIS"); });
    const auto orders = accepted([&] { return readHl7Orders(input); });
    if (!orders || orders->empty()) return;
    const Order& order = orders->front();
    require((order.cancelled || !order.sent.code.empty()) && !order.number.front().isEmpty(),
            "an order has a patient and a number");
    static Case subject = makeCase(sampleStudy());
    subject.patient = order.sent;
    const auto result = accepted([&] { return writeHl7Result(subject, {.order = order}); });
    if (!result) return;
    static const std::size_t segments = hl7::readMessages(*result).front().size();
    const std::vector<hl7::Message> back = hl7::readMessages(*result);
    require(back.size() == 1 && back.front().size() == segments, "no text of the order adds a segment to the answer");
    require(hl7::firstNamed(back.front(), "PID").text(3) == qs(order.sent.code) &&
                hl7::firstNamed(back.front(), "OBR").text(2) == order.number.front(),
            "the answer is about the same patient and order");
}

QByteArrayList hl7Seeds() {
    return {test::SampleOrder().bytes(),
            "FHS|^~\\&\r" +
                test::SampleOrder{.control = "CA", .code = "7^^^LAB~1^^^HIS^MR", .name = "M\xFCller^\\X41\\"}.bytes() +
                "DG1|1||I10^a\\.br\\b\rNTE|1||x\r",
            test::SampleOrder().bytes().replace("|2.5", "|2.5||||||8859/2").replace('\r', '\n'),
            "\x0BMSH|^~\\&|||||||ACK|9|P|2.5||||||UNICODE UTF-8\rMSA|AE|7|No\rERR|||204^Key|E||||Why\r\x1C\r"};
}

} // namespace

std::vector<Target> fileTargets() {
    return {{"gdt", gdtTarget, gdtSeeds}, {"hl7", hl7Target, hl7Seeds}, {"archive", archiveTarget, archiveSeeds}};
}

} // namespace mesor::fuzz
