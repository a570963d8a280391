#include "core/exchange/fhir.h"
#include "core/exchange/gdt.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace mesor::test {
namespace {

using namespace std::chrono_literals;

const Patient patient{"P-17", "Müller", "Zoë", 1960y / 2 / 29, Sex::Female};
const std::string hostileText =
    std::string("<script>\"&\\ a\r\n0133000FAKE\rb\u2028c\u0085\x1a\x7f\ufeff\u00a0\xff😀") + '\0';

// 16 hours at 140/90 and 8 at 119/66: 133/82 over the day, and a systolic fall of 15 %.
Study ordinary() {
    return dayAndNight({140, 90}, {119, 66});
}

Case ordinaryCase() {
    return makeCase(ordinary(), {}, patient);
}

Case withOffsets() {
    Study study = ordinary();
    for (Reading& each : study.readings)
        each.time.utcOffset = -(3h + 30min);
    return makeCase(study, {}, patient);
}

Case withSignals() {
    Study study = ordinary();
    study.simulated = true;
    for (Reading& each : study.readings)
        each.replayed = Replayed{.values = {*each.values.systolic + 2, each.values.diastolic, 100, 64, -12.5}};
    return makeCase(study, {}, patient);
}

Case hostile() {
    Study study = ordinary();
    study.readings[0].comment = hostileText;
    return makeCase(study,
                    {.comments = {{at(12), hostileText}, {{}, std::string(3000, 'x')}, {at(13), " \x01 "}},
                     .medication = hostileText,
                     .conclusion = Conclusion{hostileText}},
                    {"P-17", hostileText, "\x02"});
}

Case noNight() {
    return makeCase(studyOf({reading(9, 150, 90), reading(12, 140, 80)}), {}, patient);
}

Case home() {
    Case subject = ordinaryCase();
    subject.analysis.home = true;
    return subject;
}

QByteArray bundle(const Case& subject, ReportStatus status = ReportStatus::Draft) {
    return writeFhirBundle(subject, {"%PDF-1.4", status, QTimeZone("Europe/Berlin"), "Dr A", Instant{1741773600s}});
}

QList<QJsonObject> objectsWith(const QJsonValue& value, const QString& key) {
    QList<QJsonObject> found;
    const QJsonObject object = value.toObject();
    if (object.contains(key)) found << object;
    for (const auto& child : object)
        found << objectsWith(child, key);
    for (const auto& child : value.toArray())
        found << objectsWith(child, key);
    return found;
}

QList<QJsonObject> objectsWith(const QByteArray& json, const QString& key) {
    return objectsWith(QJsonDocument::fromJson(json).object(), key);
}

QStringList texts(const QByteArray& json, const QString& key) {
    QStringList found;
    for (const QJsonObject& object : objectsWith(json, key))
        found << object[key].toString();
    return found;
}

QList<double> values(const QByteArray& json, const QString& code) {
    QList<double> found;
    for (const QJsonObject& object : objectsWith(json, "valueQuantity"))
        for (const QJsonObject& coding : objectsWith(object["code"], "code"))
            if (coding["code"] == code) found << object["valueQuantity"]["value"].toDouble();
    return found;
}

QByteArrayList contents(const QByteArray& record, const char* field) {
    QByteArrayList found;
    for (const QByteArray& line : record.split('\n'))
        if (line.mid(3, 4) == field) found << line.mid(7).chopped(1);
    return found;
}

QByteArray testValue(const QByteArray& record, const char* id, const char* field = "8420") {
    return contents(record, field).value(contents(record, "8410").indexOf(id));
}

} // namespace

class ExchangeTest : public QObject {
    Q_OBJECT

private slots:
    void everyQuantityHasItsUnitAndEveryTimeAnOffset_data() {
        QTest::addColumn<QByteArray>("json");
        QTest::newRow("ordinary") << bundle(ordinaryCase(), ReportStatus::Signed);
        QTest::newRow("offsets") << bundle(withOffsets(), ReportStatus::Amended);
        QTest::newRow("hostile-text") << bundle(hostile());
        QTest::newRow("transaction") << writeFhirTransaction(noNight(),
                                                             {.status = ReportStatus::Amended,
                                                              .zone = QTimeZone::utc(),
                                                              .patientSystem = "urn:oid:2.999.1",
                                                              .orderNumber = "A-100"},
                                                             {ordinaryCase()});
        QTest::newRow("no-night") << bundle(noNight());
        QTest::newRow("no-identity") << writeFhirBundle(makeCase(ordinary()), {.zone = QTimeZone::utc()});
        QTest::newRow("signals") << bundle(withSignals());
        QTest::newRow("home") << bundle(home());
        QTest::newRow("all-failed") << bundle(makeCase(studyOf({reading(9, {}, {})})));
    }

    // These are also the bundles that .ci/exchange/run gives to the validators.
    void everyQuantityHasItsUnitAndEveryTimeAnOffset() {
        QFETCH(const QByteArray, json);
        for (const QJsonObject& object : objectsWith(json, "valueQuantity")) {
            const QString code = object["code"]["coding"][0]["code"].toString();
            const auto is = [&](const char* pattern) { return code.contains(QRegularExpression(pattern)); };
            const char* unit = is("8867-4|pulse")   ? "/min"
                               : is("dip|load|aix") ? "%"
                               : is("area")         ? "mm[Hg].h"
                               : is("aasi")         ? "1"
                                                    : "mm[Hg]";
            QCOMPARE(object["valueQuantity"]["code"].toString(), unit);
            QCOMPARE(object["valueQuantity"]["system"].toString(), "http://unitsofmeasure.org");
            QVERIFY(object["valueQuantity"]["value"].isDouble());
        }
        for (const char* key : {"effectiveDateTime", "start", "end", "issued"})
            for (const QString& time : texts(json, key))
                VERIFY_CONTAINS(time, QRegularExpression(R"(T\d\d:\d\d:\d\d[+-]\d\d:\d\d$)"));
        QStringList urls = texts(json, "fullUrl");
        QCOMPARE(urls.removeDuplicates(), 0);
        for (const QString& target : texts(json, "reference"))
            QVERIFY(urls.contains(target));

        if (const QString folder = qEnvironmentVariable("MESOR_EXCHANGE_SAMPLES"); !folder.isEmpty()) {
            QFile file(QDir(folder).filePath(QString(QTest::currentDataTag()) + ".json"));
            QVERIFY(file.open(QIODevice::WriteOnly) && file.write(json) == json.size());
        }
    }

    // (140 + 2 × 90) / 3 is 106.67.
    void aCalculatedMeanPressureIsNotSentAsMeasured() {
        const QByteArray json = bundle(ordinaryCase());
        QVERIFY(values(json, "8478-0").isEmpty());
        QCOMPARE(values(json, "calculated-map").value(0), 106.7);
    }

    void onlyValidReadingsCountAndTheDayIsWeightedByHours() {
        Study study = ordinary();
        study.readings[0].error = "E1";
        study.readings[1].values.systolic = 200;
        study.readings[2].values.pulse.reset();
        const QByteArray json = bundle(makeCase(study, {.exclusions = {{2, "talking"}}}));
        QCOMPARE(values(json, "8480-6"), QList<double>(26, 140) + QList<double>(16, 119) + QList<double>(4, 140));
        QCOMPARE(values(json, "8867-4"), QList<double>(45, 70));
        // The plain mean of what is left would be 132.7.
        const std::map<QString, double> expected{{"8490-5", 133},   {"8472-3", 82},     {"314446007", 140},
                                                 {"314461008", 90}, {"314445006", 119}, {"314460009", 66},
                                                 {"dip-sys", 15},   {"dip-dia", 26.7},  {"load-sys", 65.2},
                                                 {"aasi", -0.14}}; // 30 of 46 are high; 1 - 24/21.
        for (const auto& [code, value] : expected)
            QCOMPARE(values(json, code), QList{value});
        QVERIFY(json.contains("weighted by the hours") && !json.contains("HTEST") && !json.contains("aix"));
    }

    void replayedValuesAreUsedAndSimulationIsMarkedOnEveryResource() {
        const QByteArray json = bundle(withSignals());
        QCOMPARE(values(json, "8480-6").value(0), 142);
        QCOMPARE(values(json, "8478-0").value(0), 100);
        QCOMPARE(values(json, "mean-brachial-aix"), QList{-12.5});
        QCOMPARE(json.count("HTEST"), json.count("resourceType"));
    }

    void aMeanIsNotRoundedOntoItsLimit() {
        const Case subject = makeCase(dayAndNight({134.96, 80}, {110, 60}), {}, patient);
        QCOMPARE(values(bundle(subject), "314446007"), QList{134.96});
        QCOMPARE(testValue(writeGdtResult(subject, {}, true), "mean-awake-sys"), "134.96");
    }

    void whatIsNotAFullDayDoesNotPassForOne() {
        for (const Case& subject : {noNight(), home()}) {
            const QByteArray json = bundle(subject), record = writeGdtResult(subject, {}, true);
            QVERIFY(!json.contains("97844-5") && !json.contains("314445006") && !json.contains("dip-sys"));
            QVERIFY(!record.contains("mean-24h") && !record.contains("dip-sys"));
            QCOMPARE(values(json, "96608-5").value(0), subject.analysis.home ? 133 : 145);
            const char* caution = subject.analysis.home ? "not a 24-hour study" : "Not adequate";
            VERIFY_CONTAINS(texts(json, "conclusion").value(0), caution);
            QVERIFY(record.contains(caution));
        }
    }

    void theSameCaseGivesTheSameBytesAndAnotherSharesNoReference() {
        const QByteArray json = bundle(ordinaryCase());
        QCOMPARE(bundle(ordinaryCase()), json);
        QCOMPARE(texts(bundle(ordinaryCase(), ReportStatus::Amended), "fullUrl"), texts(json, "fullUrl"));
        for (const Case& other : {makeCase(ordinary(), {}, {"P-18"}), noNight()})
            for (const QString& url : texts(bundle(other), "fullUrl"))
                QVERIFY(!json.contains(url.toUtf8()));
    }

    void theReportCarriesItsStatusSignatureAndPdf() {
        const QByteArray draft = bundle(ordinaryCase()), signedOff = bundle(ordinaryCase(), ReportStatus::Signed);
        QCOMPARE(texts(draft, "status").value(0), "preliminary");
        QVERIFY(!draft.contains("Dr A") && !draft.contains("issued"));
        QCOMPARE(texts(signedOff, "status").value(0), "final");
        QCOMPARE(texts(signedOff, "issued"), QStringList{"2025-03-12T10:00:00+00:00"});
        QCOMPARE(texts(bundle(ordinaryCase(), ReportStatus::Amended), "status").value(0), "amended");
        QCOMPARE(QByteArray::fromBase64(texts(draft, "data").value(0).toLatin1()), "%PDF-1.4");
    }

    void timesKeepTheirOwnOffsetOrTakeTheZonesAtTheStart() {
        QCOMPARE(texts(bundle(withOffsets()), "start").value(0), "2025-03-10T09:00:00-03:30");
        // Berlin's clocks skipped 02:30 on 30 March 2025; the monitor's did not.
        const Case spring = makeCase(studyOf({reading(19 * 24 + 22, 120, 80), reading(20 * 24 + 2.5, 110, 70)}));
        QCOMPARE(texts(bundle(spring), "end").value(0), "2025-03-30T02:30:00+01:00");
        VERIFY_CONTAINS(refusalOf([&] { writeFhirBundle(spring, {}); }), "time zone");
    }

    void hostileTextStaysTextInFhir() {
        const QByteArray json = bundle(hostile());
        QCOMPARE(texts(json, "valueString").size(), 4);
        VERIFY_CONTAINS(texts(json, "valueString").back(), "<script>\"&\\ a\n0133000FAKE\nb\nc");
        QVERIFY(!json.contains("\\u00") && !json.contains(": \"\"") && !json.contains("\"div\""));
    }

    void aRequestIsReadWhateverItsLengthsLineEndsAndCharacterSet() {
        for (const char* end : {"\r\n", "\n", "\r"})
            for (const QByteArray names :
                 {"0003101M\x81ller|9993102Zo\x89", "0003101M\xfcller|0003102Zo\xeb|01092063"}) {
                const QByteArray file =
                    "01380006302|0008316PRAX|0008315BP|0003000P-17|" + names + "|000310329021960||00031102|\x1a";
                const GdtRequest request = readGdtRequest(QByteArray(file).replace('|', end));
                QVERIFY(request.patient == patient && !request.showResult);
                const QByteArray answer = writeGdtResult(ordinaryCase(), {}, true, request.route);
                QCOMPARE(contents(answer, "8315") + contents(answer, "8316"), QByteArrayList({"PRAX", "BP"}));
                QCOMPARE(contents(answer, "3101").value(0), names.mid(7, 6));
            }
        QVERIFY(readGdtRequest("01380006311\n01030001\n01092061").showResult);
        QVERIFY(!readGdtRequest("01380006301\n01030001\n017310300000000").patient.birthDate);
    }

    void anythingElseIsRefusedWithItsCause() {
        const QByteArray start = "01380006302\n01030001\n";
        const std::map<QByteArray, QString> causes{{"", "not a GDT file"},
                                                   {"time,systolic", "not a GDT file"},
                                                   {"01380006310\n01030001", "type 6310"},
                                                   {"01380006302", "no patient code"},
                                                   {start + start, "more than one record"},
                                                   {start + "01030002", "3000 more than once"},
                                                   {start + "rest", "Line 3"},
                                                   {start + "01092064", "9206"},
                                                   {start + "01092061\n0103101\x81", "not text in ASCII"},
                                                   {start + "017310330021960", "birth date"}};
        for (const auto& each : causes)
            VERIFY_CONTAINS(refusalOf([&] { readGdtRequest(each.first); }), each.second);
    }

    void aResultHoldsThePatientValuesAndReport() {
        const QByteArray record = writeGdtResult(ordinaryCase(), "C:\\GDT\\a  b.pdf", false);
        for (const char* line : {"01380006310\r\n", "014921802.10\r\n", "0133000P-17\r\n", "017310329021960\r\n",
                                 "01031102\r\n", "0148402BDM01\r\n", "017620010032025\r\n", "0156201090000\r\n",
                                 "0246305C:\\GDT\\a  b.pdf\r\n", "6220Draft"})
            QVERIFY2(record.contains(line), line);
        QCOMPARE(testValue(record, "mean-24h-sys"), "133");
        QCOMPARE(testValue(record, "dip-dia"), "26.7");
        QCOMPARE(testValue(record, "area-above-sys", "8421"), "mmHg\xfah");
        QVERIFY(contents(record, "6220").join(' ').contains("133/82 over 24 hours, 140/90 awake"));
        QVERIFY(!writeGdtResult(ordinaryCase(), {}, true).contains("Draft"));
    }

    void noTextBreaksALineOrForgesAField() {
        for (const int set : {1, 2, 3}) {
            const QByteArray record = writeGdtResult(hostile(), "r.pdf", true, {.characterSet = set});
            QCOMPARE(contents(record, "8100").value(0).toInt(), record.size());
            QCOMPARE(contents(record, "3000"), QByteArrayList{"P-17"});
            QVERIFY(contents(record, "6227").join().contains(QByteArray(3000, 'x')));
            for (const QByteArray& line : record.chopped(1).split('\n')) {
                QCOMPARE(line.left(3).toInt(), line.size() + 1);
                QVERIFY(line.endsWith('\r') && line.size() <= 68);
                QVERIFY(std::ranges::none_of(line.chopped(1), [](unsigned char c) { return c < ' ' || c == 127; }));
            }
        }
    }

    void proseIsTransliteratedButCodesAndPathsAreNot() {
        const auto comment = [](const std::string& text, int set) {
            const Case subject = makeCase(ordinary(), {.comments = {{{}, text}}}, patient);
            return contents(writeGdtResult(subject, {}, true, {.characterSet = set}), "6227").value(0);
        };
        QCOMPARE(comment("−3 mmHg·h, 1–2, ≥5 µg, 1½, Größe, Łódź, 血", 1),
                 "-3 mmHg*h, 1-2, >=5 ug, 1 1/2, Groesse, Lodz, ?");
        QCOMPARE(comment("àá–ß", 2), "\x85\xa0-\xe1");
        QCOMPARE(comment("à–−€", 3), "\xe0\x96-\x80");
        VERIFY_CONTAINS(refusalOf([&] { comment(std::string(100000, 'x'), 2); }), "too long");
        for (const char* code : {"Ł1", "1\r\n2", ""})
            VERIFY_CONTAINS(refusalOf([&] { writeGdtResult(makeCase(ordinary(), {}, {code}), {}, true); }),
                            "patient code");
        for (const QString& path : {QString("Ł.pdf"), QString("a\n.pdf"), QString(991, 'a')})
            VERIFY_CONTAINS(refusalOf([&] { writeGdtResult(ordinaryCase(), path, true); }), "path");
    }
};

MESOR_SUITE(ExchangeTest)

} // namespace mesor::test

#include "exchange_test.moc"
