#include "app/usecases/clinic.h"
#include "app/usecases/documents.h"
#include "app/usecases/patients.h"
#include "app/usecases/preparing.h"
#include "core/formats/files.h"
#include "tests/app/support/clinic.h"
#include "tests/app/support/driver.h"
#include "tests/support/patients.h"
#include "tests/support/suite.h"
#include "ui/widgets/table_view.h"

#include <QBuffer>
#include <QTabBar>

namespace mesor::test {

class DocumentsTest : public QObject {
    Q_OBJECT

private slots:
    void everyLengthIsKeptAsItWasSigned() {
        const Folder folder;
        app::Desk desk(folder.records());
        const db::Id id = store(desk, invent({}), "A");
        app::saveClinic(desk, {{.name = "Then", .length = ReportLength::Standard}, publishedGuidelines()[0]});
        sign(desk, id);
        app::saveClinic(desk, {{.name = "Now"}, publishedGuidelines()[0]});
        qsizetype shorter = 0;
        for (const ReportLength length : reportLengths) {
            const QStringList pages = pdfPages(folder.write("r.pdf", app::reportDocument(desk, id, length).pdf));
            QVERIFY(pages.size() > std::exchange(shorter, pages.size()));
            VERIFY_CONTAINS(pages[0], "Then");
            VERIFY_CONTAINS(pages[0], "Signed by Test signer");
        }
        QCOMPARE(reportOf(desk, id), app::reportDocument(desk, id, ReportLength::Standard).pdf);
    }

    void aBatchLeavesDraftsOutUnlessTheUserSaysYes() {
        const Folder folder;
        {
            app::Desk desk(folder.records());
            for (int day = 0; day < 5; ++day)
                if (const db::Id id = store(desk, later(invent({}), day), QString("P%1").arg(day)); day > 0)
                    sign(desk, id);
        }
        Driver driver(folder.records());
        driver.find<QTabBar>("states").setCurrentIndex(static_cast<int>(Stage::All));
        driver.find<ui::TableView>("worklist").selectAll();
        driver.answer("Only the signed ones");
        driver.inNextDialog([&](QWidget&) {
            driver.click("form1");
            driver.chooseFile(folder.filePath("all.pdf"));
            driver.click("saveReport");
        });
        driver.trigger("print");
        VERIFY_CONTAINS(driver.lastMessage(), "1 of these 5");
        const QStringList pages = pdfPages(folder.filePath("all.pdf"));
        QCOMPARE(pages.size(), 4);
        QCOMPARE(pages.filter("Signed by").size(), 4);
        QCOMPARE(runProgram("pdfimages", {"-list", folder.filePath("all.pdf")}).output.count('\n'), 2);
    }

    void lettersWithoutAFontAreWarnedOfBeforeSaving() {
        const Folder folder;
        {
            app::Desk desk(folder.records());
            // No font has this one, since Unicode has not assigned it.
            app::savePatient(desk, {.patient = {"A", "Name \u0378"}});
            store(desk, invent({}), "A");
        }
        Driver driver(folder.records());
        driver.press(Qt::Key_Return);
        driver.answer("Cancel");
        driver.trigger("savePdf");
        VERIFY_CONTAINS(driver.lastMessage(), "U+0378");
        const Finished run =
            cli({"export", "1", "--db", folder.records(), "--format", "pdf", "-o", folder.filePath("r.pdf")});
        QCOMPARE(run.code, 0);
        VERIFY_CONTAINS(run.errors, "U+0378");
    }

    void pagesFollowTheLocaleAndDataDoNot() {
        const Folder folder;
        const QString file = folder.write("a.csv", dayAndNight({140, 90}, {119, 72})), pdf = folder.filePath("r.pdf");
        const QStringList german{"LC_ALL=de_DE.UTF-8"};
        QCOMPARE(cli({"report", file, "-o", pdf}, german).code, 0);
        for (const char* part : {"10.03.2025", "133,0/84,0"})
            VERIFY_CONTAINS(pdfPages(pdf).join(' '), part);
        for (const QStringList& command : {QStringList{"analyze", file}, {"analyze", file, "--json"}})
            QCOMPARE(cli(command, german).output, cli(command).output);
        cli({"import", file, "--db", folder.records(), "--patient", "A"});
        for (const char* format : {"csv", "band"}) {
            const auto exported = [&](const QStringList& environment) {
                cli({"export", "1", "--db", folder.records(), "--format", format, "-o", folder.filePath(format)},
                    environment);
                return readFile(folder.filePath(format));
            };
            QCOMPARE(exported(german), exported({}));
        }
    }

    // .ci/pdfa.sh hands the files that this leaves in MESOR_PDFS to a validator.
    void everyKindOfDocumentDeclaresPdfA() {
        const Folder folder;
        app::Desk desk(folder.records());
        QImage logo(300, 100, QImage::Format_ARGB32);
        logo.fill(QColor(0, 0, 128, 100));
        QBuffer png;
        logo.save(&png, "PNG");
        app::saveClinic(desk,
                        {{.name = "Klinik <&> Müller", .logoPng = ui::logoFrom(png.data())}, publishedGuidelines()[0]});
        const db::Id patient = app::savePatient(desk, {.patient = {"A<&>", "الخطيب", "Łucja Ωμέγα"}}).id;
        const db::Id first = store(desk, withEpisode(invent({.scatter = 6}), 13, 14.5, {82, 48}), "A<&>"),
                     second = store(desk, later(dayAndNight({160, 100}, {150, 90}), 30), "A<&>"),
                     home = store(desk, homeDiary(400, {140, 90}, {130, 80}), "B");
        change(desk, first, [](Review& review) { review.comments = {{at(13.5), "Dizzy"}}; });
        sign(desk, first);
        const app::Document isSigned = app::reportDocument(desk, first, ReportLength::Full),
                            draft = app::reportDocument(desk, second, ReportLength::OnePage);
        const std::map<QString, std::vector<app::Document>> kinds{
            {"signed", {isSigned}},
            {"draft", {draft}},
            {"home", {app::reportDocument(desk, home, ReportLength::Standard)}},
            {"summary", {app::patientSummaryDocument(desk, first)}},
            {"follow-up", {app::followUpDocument(desk, patient)}},
            {"sheets", {app::fittingSheets(desk, app::fitOtherMonitor(desk, {"A<&>"}).token)}},
            {"batch", {isSigned, draft}}};
        for (const auto& [name, documents] : kinds) {
            const QString path = qEnvironmentVariable("MESOR_PDFS", folder.path()) + '/' + name + ".pdf";
            app::saveDocuments(desk, documents, path);
            VERIFY_CONTAINS(runProgram("pdfinfo", {"-meta", path}).output, "pdfaid:part");
        }
    }
};

MESOR_SUITE(DocumentsTest)

} // namespace mesor::test

#include "documents_test.moc"
