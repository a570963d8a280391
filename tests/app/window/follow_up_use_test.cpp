#include "app/usecases/bands.h"
#include "app/usecases/patients.h"
#include "tests/app/support/clinic.h"
#include "tests/app/support/driver.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"
#include "ui/charts/figure_view.h"

namespace mesor::test {
namespace {

void addPerson(app::Desk& desk, const std::string& code, Sex sex, int born) {
    app::savePatient(desk, {.patient = {.code = code, .birthDate = std::chrono::year{born} / 1 / 1, .sex = sex}});
}

Study level(double systolic) {
    return dayAndNight({systolic, 70}, {systolic, 70});
}

} // namespace

class FollowUpUseTest : public QObject {
    Q_OBJECT

private slots:
    void followUpShowsAndPrintsTheChange() {
        const Folder folder;
        {
            app::Desk desk(folder.records());
            store(desk, dayAndNight({150, 95}, {144, 89}), "A");
            change(desk, store(desk, later(dayAndNight({130, 80}, {112, 65}), 90), "A"),
                   [](Review& review) { review.medication = "One <b>tablet</b>"; });
        }
        Driver driver(folder.records());
        driver.click("followUpButton");
        // The weighted means are 148/93 and 124/75.
        VERIFY_CONTAINS(driver.text("followUpSummary"), "from 148.0/93.0 to 124.0/75.0 mmHg (−24.0/−18.0)");
        QCOMPARE(driver.cell("changes", 2, 3), "−32.0/−24.0");
        QCOMPARE(driver.find<ui::FigureView>("curves").plot().figure().panels.at(0).series.size(), 2U);
        driver.chooseFile(folder.filePath("f.pdf"));
        driver.trigger("savePdf");
        const QString page = pdfPages(folder.filePath("f.pdf")).value(0);
        for (const char* part : {"−24.0/−18.0", "One <b>tablet</b>", "Above the band", "Page 1 of 1"})
            VERIFY_CONTAINS(page, part);
    }

    // Ten women at 111 to 120 have a mean of 115.5 and an SD of the root of 55 / 6.
    void aGroupsBandCountsEachPersonOnceAndIsPickedForItsGroup() {
        const Folder folder;
        app::Desk desk(folder.records());
        const BandGroup women{Sex::Female, 40, 59};
        const auto addHealthy = [&](const QString& code, double systolic, int day) {
            app::markHealthy(desk, store(desk, later(level(systolic), day), code), true);
        };
        for (int i = 1; i <= 10; ++i) {
            VERIFY_CONTAINS(refusalOf([&] { app::buildGroupBand(desk, women); }), QString("n = %1.").arg(i - 1));
            addPerson(desk, "W" + std::to_string(i), Sex::Female, 1975);
            addHealthy(QString("W%1").arg(i), 110 + i, 0);
            addHealthy("W1", 111, i);
        }
        addPerson(desk, "M", Sex::Male, 1975);
        addHealthy("M", 150, 0);
        store(desk, later(level(170), 50), "W2");
        const Band band = app::buildGroupBand(desk, women);
        QCOMPARE(band.people, 10);
        VERIFY_NEAR(band.rows.at(5).upper.systolic, 115.5 + std::sqrt(55.0 / 6), 1e-9);
        app::saveBand(desk, band);
        Band wide = flatBand({130, 80}, {110, 60});
        wide.group = BandGroup();
        app::saveBand(desk, wide);

        const auto bandOf = [&](db::Id id) { return app::openStudy(desk, id).subject.analysis.bandName; };
        QCOMPARE(bandOf(store(desk, later(level(140), 60), "W3")), band.name);
        QCOMPARE(bandOf(store(desk, later(level(140), 61), "M")), "flat");
        const db::Id unknown = store(desk, later(level(140), 62), "New");
        QCOMPARE(bandOf(unknown), "Staessen 1990");
        db::StoredPatient stored = app::patientByCode(desk, "New").value();
        stored.patient = {"New", "", "", std::chrono::year{1980} / 1 / 1, Sex::Female};
        app::savePatient(desk, stored);
        QCOMPARE(bandOf(unknown), band.name);
        QCOMPARE(bandOf(1), "Staessen 1990");
    }

    // Each part of the clock has four readings at 110 and four at 120: an SD of the root of 200 / 7.
    void anOwnBandComesFromEarlierStudiesOnly() {
        const Folder folder;
        app::Desk desk(folder.records());
        store(desk, level(110), "A");
        const db::Id second = store(desk, later(level(120), 10), "A"), third = store(desk, later(level(160), 20), "A");
        VERIFY_CONTAINS(refusalOf([&] { app::buildOwnBand(desk, second); }), "there are 1");
        VERIFY_NEAR(app::buildOwnBand(desk, third).rows.at(0).lower.systolic, 115 - std::sqrt(200.0 / 7), 1e-9);
    }
};

MESOR_SUITE(FollowUpUseTest)

} // namespace mesor::test

#include "follow_up_use_test.moc"
