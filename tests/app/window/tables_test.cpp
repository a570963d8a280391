#include "app/usecases/export_formats.h"
#include "app/window/units/signal_fetcher.h"
#include "app/window/units/unit_finder.h"
#include "core/import/study_readers.h"
#include "core/wording/statistic_table.h"
#include "devicelink/drivers/drivers.h"
#include "tests/app/support/programs.h"
#include "tests/support/suite.h"
#include "ui/widgets/unit_picker.h"

#include <QComboBox>
#include <QSettings>

namespace mesor::test {

// What holds for every row of the tables of drivers, readers, exports, guidelines and statistics.
class TablesTest : public QObject {
    Q_OBJECT

private slots:
    void noIdIsThereTwice() {
        QStringList guidelines, columns, codes;
        for (const Guideline& guideline : publishedGuidelines())
            guidelines << QString::fromStdString(guideline.id);
        for (const wording::Statistic& statistic : wording::statistics()) {
            if (statistic.cohortColumn) columns << statistic.cohortColumn;
            if (statistic.exchangeCode) codes << statistic.exchangeCode;
        }
        for (QStringList ids : {link::driverIds(), app::exportFormatIds(), guidelines, columns, codes})
            QCOMPARE(ids.removeDuplicates(), 0);
    }

    void aStatisticThatIsSentHasANameAndACodeThatFitsGdt() {
        for (const wording::Statistic& statistic : wording::statistics())
            QVERIFY(!statistic.exchangeCode || (statistic.exchangeName && qstrlen(statistic.exchangeCode) <= 20));
    }

    void theCommandLineOffersEveryRow() {
        VERIFY_CONTAINS(cli({"identify", "--help"}).output, link::driverIds().join('|'));
        VERIFY_CONTAINS(cli({"export", "--help"}).output, app::exportFormatIds().join('|'));
        const QString overview = cli({"--help"}).output, options = cli({"analyze", "--help"}).output;
        for (const QString& pattern : studyFilePatterns())
            VERIFY_CONTAINS(overview, pattern.mid(1));
        for (const Guideline& guideline : publishedGuidelines())
            VERIFY_CONTAINS(options, QString::fromStdString(guideline.id));
    }

    void thePickerOffersEveryDriverAndRemembersTheChoiceOfMesor01() {
        QSettings().setValue("unit/tm2430", true);
        ui::UnitPicker picker;
        link::LinkLog log;
        const Folder folder;
        app::Desk desk(folder.records());
        const app::SignalFetcher fetcher(desk, log);
        app::UnitFinder(desk, picker, log, fetcher).start({});
        QCOMPARE(picker.findChild<QComboBox*>("driver")->count(), link::driverIds().size());
        QCOMPARE(picker.driverId(), "tm2430");
        QSettings().remove("unit");
    }
};

MESOR_SUITE(TablesTest)

} // namespace mesor::test

#include "tables_test.moc"
