#include "core/export/csv_writer.h"
#include "core/export/result_json.h"
#include "core/formats/files.h"
#include "core/formats/isolated.h"
#include "core/import/study_readers.h"
#include "core/interpretation/interpret.h"
#include "core/storage/documents.h"
#include "core/wording/follow_up.h"
#include "tests/core/formats/table_samples.h"
#include "tests/support/workbook_samples.h"

#include <QJsonDocument>
#include <QTemporaryFile>

#include <csignal>

namespace mesor::test {

class MonitorExportsTest : public QObject {
    Q_OBJECT

    static QByteArray healthRecord(const char* type, int day, int value, const char* source = "Cuff") {
        return QString(
                   R"(<Record type="HKQuantityTypeIdentifier%1" sourceName="%2" unit="mmHg" startDate="2024-03-%3 07:30:00 +0100" value="%4"/>)")
            .arg(type, source)
            .arg(day)
            .arg(value)
            .toUtf8();
    }
    // Each pressure stands once alone and once in a correlation. A watch takes a pulse in the same second as the cuff.
    static QByteArray healthExport(int steps) {
        QByteArray alone, paired;
        for (int day = 14; day < 18; ++day) {
            const QByteArray both = healthRecord("BloodPressureDiastolic", day, 66 + day) +
                                    healthRecord("BloodPressureSystolic", day, 110 + day);
            alone += both + healthRecord("HeartRate", day, 50 + day) + healthRecord("HeartRate", day, 99, "Watch");
            paired += "<Correlation>" + both + "</Correlation>";
        }
        for (int i = 0; i < steps; ++i)
            alone += healthRecord("StepCount", 14, i);
        return "<?xml version=\"1.0\"?>\n<!DOCTYPE HealthData [<!ATTLIST broken ]>\n<HealthData><Me HKCharacteristicTypeIdentifierDateOfBirth=\"1960-01-02\" "
               "HKCharacteristicTypeIdentifierBiologicalSex=\"HKBiologicalSexFemale\"/>" +
               alone + paired + "</HealthData>";
    }
    // Written with xlwt. Reading n, from 0 to 5, is at 09:00 plus 20 n minutes on 14 March 2024: 120 + n over 80, with
    // a central 110 + n over 81, an index of 20 + n and a velocity of 7 + n / 10.
    static StudyFile oldWorkbook() { return readStudyFile(readFile(fixture("central-figures.xls")), "file"); }

private slots:
    void anOldWorkbookGivesItsReadingsAndItsPatient() {
        const StudyFile file = oldWorkbook();
        QVERIFY(file.warnings.isEmpty() && file.patientOf(0).familyName == "Prüfling");
        for (int n = 0; n < 6; ++n) {
            const Reading& each = file.studies.at(0).readings.at(n);
            QVERIFY(each.time.wall == wallTime(2024, 3, 14, 9) + 20 * n * oneMinute && each.values.systolic == 120 + n);
        }
    }

    void aDamagedOldWorkbookIsRefusedAndCannotBringTheProgramDown() {
        VERIFY_CONTAINS(refusalOf([] { readStudyFile(readFile(fixture("central-figures.xls")).left(2000), "file"); }),
                        "damaged or cut off");
        QVERIFY(!runIsolated([] { return QByteArray::number(std::raise(SIGSEGV)); }, {1 << 20, 5}));
    }

    void centralFiguresKeepTheirSiteThroughStorageAndExport() {
        const Study study = oldWorkbook().studies.at(0);
        const Case subject = makeCase(study, {.exclusions = {{6, "moved"}}, .clock = {.shift = oneHour}});
        const QJsonDocument json = QJsonDocument::fromJson(resultJson(subject));
        QCOMPARE(json["augmentation"]["site"], "central");
        QCOMPARE(json["augmentation"]["mean_percent"], 22);
        QCOMPARE(json["central"]["systolic"], 112);
        VERIFY_NEAR(json["central"]["pulse_wave_velocity"].toDouble(), 7.2, 1e-9);
        QVERIFY(originFrom(toJson(study.origin)) == study.origin);
        const Origin again = readTable(writeReadingsCsv(makeCase(study))).studies.at(0).origin;
        QVERIFY(again.augmentationSite == AugmentationSite::Central && again.central == study.origin.central);
    }

    void indicesOfDifferentSitesAreNotCompared() {
        const Study central = oldWorkbook().studies.at(0);
        Study brachial = central;
        brachial.origin = {};
        int rows = 0;
        for (const QStringList& row : wording::followUpTable({makeCase(brachial), makeCase(central)}).rows)
            if (row.first().startsWith("Augmentation")) rows += row.last() == "–" ? 1 : 100;
        QCOMPARE(rows, 2);
        QCOMPARE(readTable("time,sys,dia,AIx\n09:00,120,80,20\n10:00,120,80,21\n11:00,120,80,22\n")
                     .studies.at(0)
                     .origin.augmentationSite,
                 AugmentationSite::Unknown);
    }

    void appleHealthGivesEachPressureOnceWithItsOwnPulse() {
        const QByteArray xml = healthExport(6000);
        for (const QByteArray& bytes :
             {xml, zipped({{"apple_health_export/Export.xml", xml}, {"apple_health_export/export_cda.xml", "<x/>"}})}) {
            const StudyFile file = readStudyFile(bytes, "export");
            const std::vector<Reading>& readings = file.studies.at(0).readings;
            QVERIFY(readings.size() == 4 && (readings[3].values == Vitals{127, 83, {}, 67}) &&
                    (readings[3].time == Stamp{wallTime(2024, 3, 17, 7, 30), oneHour}));
            QVERIFY(file.patientOf(0).sex == Sex::Female &&
                    file.patientOf(0).birthDate == std::chrono::year{1960} / 1 / 2);
            QTemporaryFile onDisk;
            QVERIFY(onDisk.open() && onDisk.write(bytes) == bytes.size() && onDisk.flush());
            const QByteArray kept = readFileOfStudies(onDisk.fileName());
            QVERIFY(kept.size() < 400 && readStudyFile(kept, "export").studies == file.studies);
        }
    }

    void anAppleHealthExportThatIsCutOffOrEmptyIsRefused() {
        VERIFY_CONTAINS(refusalOf([] { readStudyFile(healthExport(0).chopped(20), "export"); }), "cut off");
        VERIFY_CONTAINS(refusalOf([] { readStudyFile("<HealthData></HealthData>", "export"); }), "no blood pressure");
    }
};

MESOR_SUITE(MonitorExportsTest)

} // namespace mesor::test

#include "monitor_exports_test.moc"
