#include "core/exchange/hl7.h"
#include "core/formats/files.h"
#include "tests/support/hl7_samples.h"
#include "tests/support/patients.h"
#include "tests/support/suite.h"

#include <QDir>

namespace mesor::test {
namespace {

using namespace std::chrono_literals;

// 16 hours at 140/90 and 8 at 119/66 are 133/82 over the day.
Case signedCase(const Review& review = {}) {
    return makeCase(dayAndNight({140, 90}, {119, 66}), review, {"P-17", "Müller", "Zoë", 1960y / 2 / 29, Sex::Female});
}

Hl7Result finalResult(const Hl7Settings& settings = {}) {
    return {.settings = settings,
            .identifier = "0123456789abcdef0123",
            .written = Instant{1741773600s},
            .signature = Signature{.signer = "Test signer", .time = Instant{1741773600s}},
            .order = readHl7Orders(SampleOrder().bytes()).at(0),
            .pdf = "%PDF-1.4",
            .pdfPath = "/in/r.pdf"};
}

// The fields of the first segment that begins so, or of the first observation with this code.
QByteArrayList fieldsOf(const QByteArray& message, const QByteArray& nameOrCode) {
    for (const QByteArray& line : message.split('\r'))
        if (QByteArrayList fields = line.split('|');
            fields[0] == nameOrCode || fields.value(3).startsWith(nameOrCode + '^'))
            return fields;
    return {};
}

} // namespace

class Hl7Test : public QObject {
    Q_OBJECT

private slots:
    void aResultGivesTheOrderTheFiguresTheVerdictAndThePdf() {
        const QByteArray message = writeHl7Result(signedCase(), finalResult());
        QCOMPARE(fieldsOf(message, "PID").join('|'), "PID|1||P-17||Müller^Zoë||19600229|F");
        const QByteArrayList request = fieldsOf(message, "OBR");
        QCOMPARE(QByteArrayList({request[2], request[4], request[7], request[16], request[22], request[25]}),
                 QByteArrayList({"A-100", "ABPM^24 h pressure", "20250310090000", "7^Referrer^Test^^^Dr",
                                 "20250312100000+0000", "F"}));
        QCOMPARE(fieldsOf(message, "mean-24h-sys").mid(5, 4), QByteArrayList({"133", "mm[Hg]^mmHg^UCUM", "<130", "H"}));
        QCOMPARE(fieldsOf(message, "mean-asleep-sys").mid(7, 2), QByteArrayList({"<120", ""}));
        QVERIFY(fieldsOf(message, "outcome").at(5).startsWith("hypertension^"));
        QVERIFY(fieldsOf(message, "caution").at(5).startsWith("sleep-assumed^"));
        QCOMPARE(fieldsOf(message, "report").at(5), "^application^pdf^Base64^JVBERi0xLjQ=");
        QCOMPARE(fieldsOf(writeHl7Result(signedCase(), finalResult({.pdf = PdfInHl7::Ap})), "report").at(5),
                 "^AP^PDF^Base64^JVBERi0xLjQ=");
        QCOMPARE(fieldsOf(writeHl7Result(signedCase(), finalResult({.pdf = PdfInHl7::File})), "report").at(5),
                 "/in/r.pdf^^AP^PDF");
    }

    void whatAStudyLacksIsLeftOutAndNothingIsFlaggedWithoutAVerdict() {
        const QByteArray message =
            writeHl7Result(makeCase(studyOf({reading(9, 150, 90), reading(12, 140, 80)}), {}, {"P"}), {});
        QVERIFY(fieldsOf(message, "mean-asleep-sys").isEmpty() && fieldsOf(message, "mean-24h-sys").isEmpty());
        QCOMPARE(fieldsOf(message, "mean-awake-sys").mid(5, 4), QByteArrayList({"145", "mm[Hg]^mmHg^UCUM", "", ""}));
        QCOMPARE(fieldsOf(message, "OBR").at(25), "P");
    }

    void aHighWeekAtHomeIsFlagged() {
        std::vector<Reading> week;
        for (int day = 0; day < 7; ++day)
            for (const double hour : {7.0, 7.1, 19.0, 19.1})
                week.push_back(reading(24 * day + hour, 145, 80));
        const QByteArray message = writeHl7Result(makeCase(studyOf(week), {}, {"P"}), {});
        QCOMPARE(fieldsOf(message, "outcome").at(8), "A");
        QCOMPARE(fieldsOf(message, "mean-home-sys").mid(7, 2), QByteArrayList({"<135", "H"}));
        QCOMPARE(fieldsOf(message, "mean-home-dia").mid(7, 2), QByteArrayList({"<85", ""}));
    }

    void latin1SpellsANameAnewButNeverACode() {
        Case subject = signedCase();
        subject.patient.givenName = "Łucja";
        QCOMPARE(fieldsOf(writeHl7Result(subject, finalResult({.latin1 = true})), "PID").at(5), "M\xFCller^Lucja");
        subject.patient.code = "Ł1";
        VERIFY_CONTAINS(refusalOf([&] { writeHl7Result(subject, finalResult({.latin1 = true})); }), "cannot carry");
    }

    void noTextBreaksASegment_data() {
        QTest::addColumn<QByteArray>("message");
        for (const QString& version : hl7Versions)
            QTest::newRow(qPrintable(version)) << writeHl7Result(
                signedCase(), finalResult({.version = version, .pdf = PdfInHl7::Ap, .authority = "HIS"}));
        const std::string text = "a|b^c~d\\e&f\rMSH|x\n\x0b\x1c\"\" 李";
        Case hostile = signedCase({.comments = {{at(12), text}}, .medication = text, .conclusion = Conclusion{text}});
        hostile.patient = {"P|1", text, "\"\""};
        Hl7Result amended = finalResult({.pdf = PdfInHl7::File, .sendingFacility = "A^B"});
        amended.signature = Signature{.amendment = 1, .signer = text, .reason = text};
        QTest::newRow("hostile-text") << writeHl7Result(hostile, amended);
        const Hl7Result draft{.identifier = "1", .pdf = "%PDF-1.4"};
        QTest::newRow("all-failed") << writeHl7Result(makeCase(studyOf({reading(9, {}, {})}), {}, {"P"}), draft);
        QTest::newRow("urgent") << writeHl7Result(makeCase(dayAndNight({215, 130}, {200, 120}), {}, {"P"}), draft);
        QTest::newRow("home") << writeHl7Result(makeCase(homeDiary(7, {140, 90}, {135, 85}), {}, {"P"}), draft);
    }

    // These are also the messages that .ci/exchange/run gives to the validators.
    void noTextBreaksASegment() {
        QFETCH(const QByteArray, message);
        QByteArrayList names;
        for (const QByteArray& line : message.chopped(1).split('\r'))
            names << line.left(4);
        QCOMPARE(names, QByteArrayList({"MSH|", "PID|", "PV1|", "OBR|"}) + QByteArrayList(names.size() - 4, "OBX|"));
        QVERIFY(std::ranges::none_of(message, [](char each) { return each >= 0 && each < ' ' && each != '\r'; }));
        if (const QString folder = qEnvironmentVariable("MESOR_EXCHANGE_SAMPLES"); !folder.isEmpty())
            writeFile(QDir(folder).filePath(QString(QTest::currentDataTag()) + ".hl7"), message);
    }

    void anOrderIsReadHoweverItIsWrapped_data() {
        QTest::addColumn<QByteArray>("file");
        const QByteArray plain = SampleOrder{.name = "M\xC3\xBCller^A\\T\\B", .reason = "one\\.br\\two"}.bytes();
        QTest::newRow("plain") << plain;
        QTest::newRow("line feeds") << QByteArray(plain).replace('\r', "\n");
        QTest::newRow("Windows") << "\xEF\xBB\xBF" + QByteArray(plain).replace('\r', "\r\n");
        QTest::newRow("MLLP") << '\x0B' + plain + "\x1C\r";
        QTest::newRow("batch") << "FHS|^~\\&\rBHS|^~\\&\r" + plain + "BTS|1\rFTS|1\r";
        QTest::newRow("Latin-1") << QByteArray(plain).replace("\xC3\xBC", "\xFC");
        QTest::newRow("other delimiters") << QByteArray(plain).replace('|', '#').replace('^', '$');
        QTest::newRow("mixed line ends") << QByteArray(plain).replace("\rOBR", "\nOBR");
    }
    void anOrderIsReadHoweverItIsWrapped() {
        QFETCH(const QByteArray, file);
        QVERIFY(isHl7(file));
        const Order order = readHl7Orders(file).at(0);
        QVERIFY(order.sent == Patient({"K-1", "Müller", "A&B", 1960y / 1 / 20, Sex::Female}));
        QCOMPARE(QStringList({order.number.front(), order.referrerName, order.reason}),
                 QStringList({"A-100", "Dr Test Referrer", "one\ntwo"}));
    }

    void ofSeveralCodesOnlyTheNamedAuthoritysIsTaken() {
        const QByteArray file = SampleOrder{.code = "77^^^LAB~K-1^^^HIS"}.bytes();
        QCOMPARE(readHl7Orders(file, "HIS").at(0).sent.code, "K-1");
        VERIFY_CONTAINS(refusalOf([&] { readHl7Orders(file); }), "several patient codes");
        VERIFY_CONTAINS(refusalOf([&] { readHl7Orders(file, "WARD"); }), "from the authority WARD");
        QVERIFY(!readHl7Orders(SampleOrder{.born = "1960"}.bytes()).at(0).sent.birthDate);
    }

    void aMalformedOrderIsRefusedWithItsCause_data() {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("cause");
        const QByteArray good = SampleOrder().bytes();
        const auto row = [](const char* cause, const QByteArray& file) { QTest::newRow(cause) << file << cause; };
        row("1 MiB", SampleOrder{.reason = QByteArray(1 << 20, 'x')}.bytes());
        row("PID-3", SampleOrder{.code = ""}.bytes());
        row("PID-5", SampleOrder{.name = QByteArray(300, 'x')}.bytes());
        row("PID-7", SampleOrder{.born = "19600230"}.bytes());
        row("ORC-1", SampleOrder{.control = "ZZ"}.bytes());
        row("no number", SampleOrder{.number = ""}.bytes());
        row("ADT^A01", QByteArray(good).replace("ORM^O01", "ADT^A01"));
        row("no ORC", good.left(good.indexOf("ORC")));
        row("one PID", good + "PID|2||K-2\r");
        row("Line 6", good + "stray words\r");
        row("delimiters", "MSH|^^");
    }
    void aMalformedOrderIsRefusedWithItsCause() {
        QFETCH(const QByteArray, file);
        QFETCH(const QString, cause);
        VERIFY_CONTAINS(refusalOf([&] { readHl7Orders(file); }), cause);
    }

    void anAcknowledgementGivesTheReceiversReason() {
        const QByteArray header = "MSH|^~\\&|||||||ACK|9|P|2.5\r";
        QVERIFY(readHl7Acknowledgement(header + "MSA|CA|7\r").accepted);
        const Hl7Acknowledgement refusal =
            readHl7Acknowledgement(header + "MSA|AR|7\rERR|||204^Unknown key|E||||No such case\r");
        QVERIFY(!refusal.accepted && refusal.identifier == "7");
        QCOMPARE(refusal.reason, "AR: Unknown key; No such case");
        VERIFY_CONTAINS(refusalOf([&] { readHl7Acknowledgement(header); }), "MSA-1");
    }
};

MESOR_SUITE(Hl7Test)

} // namespace mesor::test

#include "hl7_test.moc"
