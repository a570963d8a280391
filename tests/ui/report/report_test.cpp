#include "core/formats/files.h"
#include "tests/app/support/programs.h"
#include "tests/support/patients.h"
#include "tests/support/suite.h"
#include "ui/report/printing.h"
#include "ui/report/report.h"

#include <QPrinter>
#include <QRegularExpression>
#include <QScopeGuard>

namespace mesor::test {

class ReportTest : public QObject {
    Q_OBJECT

private slots:
    void pageOneStandsAloneAndEveryPageIsNamed() {
        const Folder folder;
        const Case subject = makeCase(dayAndNight({140, 90}, {119, 72}), {.exclusions = {{2, "Cuff <i>slipped</i>"}}},
                                      {"P-7", "<b>Test</b>"});
        const QString path = folder.write("r.pdf", ui::composeReport(subject, {{"Test clinic"}}).pdf());
        const QStringList pages = pdfPages(path);
        for (const char* part : {"Test clinic", "<b>Test</b>", "47 of 48 readings valid · adequate", "Hypertension",
                                 "M1", "M2", "mmHg·h", "133/84", "signature"})
            VERIFY_CONTAINS(pages.value(0), part);
        for (int i = 0; i < pages.size(); ++i) {
            VERIFY_CONTAINS(pages[i], "P-7");
            VERIFY_CONTAINS(pages[i], QString("Page %1 of %2").arg(i + 1).arg(pages.size()));
        }
        for (const char* part : {"133.0/84.0", "circadian regression", "Hourly means", "Excluded: Cuff <i>slipped</i>",
                                 "2025-03-11 08:30", "Methods"})
            VERIFY_CONTAINS(pages.mid(1).join(' '), part);
        // Only the list's two heading lines: there is no bitmap.
        QCOMPARE(runProgram("pdfimages", {"-list", path}).output.count('\n'), 2);
    }

    void pageOneHasTheDiarysWordsTheMedicationAndTheExtremes() {
        const Folder folder;
        Study study = withEpisode(invent({}), 13, 14.5, {82, 48});
        study.name = "export_final2";
        const Review review{.comments = {{at(13.5), "Dizzy, nearly fell"}}, .medication = "Doxazosin 4 mg at 12:30"};
        const auto pagesAt = [&](ReportLength length) {
            return pdfPages(
                folder.write("r.pdf", ui::composeReport(makeCase(study, review), {{.length = length}}).pdf()));
        };
        const QStringList one = pagesAt(ReportLength::OnePage), standard = pagesAt(ReportLength::Standard),
                          full = pagesAt(ReportLength::Full);
        QVERIFY(one.size() == 1 && standard.size() > 1 && full.size() > standard.size());
        for (const char* part : {"Low readings", "Urgent", "13:30 Dizzy, nearly fell", "4 mg at 12:30", "82/48"})
            VERIFY_CONTAINS(one[0], part);
        QVERIFY(!full.join(' ').contains("export_final2"));
    }

    void theShortReportDropsNoDiaryEntry() {
        const Folder folder;
        Review review;
        for (int i = 0; i < 30; ++i)
            review.comments.push_back({at(9 + i / 2.0), i == 29 ? "Chest pain" : "Walking"});
        const QStringList pages = pdfPages(folder.write(
            "r.pdf", ui::composeReport(makeCase(invent({}), review), {{.length = ReportLength::OnePage}}).pdf()));
        VERIFY_CONTAINS(pages.value(0), "more on page 2");
        VERIFY_CONTAINS(pages.value(1), "23:30 Chest pain");
    }

    void anArabicNameDoesNotReverseTheDateBesideIt() {
        const Folder folder;
        const Case subject = makeCase(invent({}), {}, {"P7", "الخطيب", "ليلى"});
        const QString path =
            folder.write("r.pdf", ui::composeReport(subject, {{.length = ReportLength::OnePage}}).pdf());
        // Words come with their places on the page. The first line is the running head: code, date, name.
        const QString words = runProgram("pdftotext", {"-bbox", path, "-"}).output;
        const auto leftOf = [&](const QString& word) {
            return QRegularExpression("xMin=\"([\\d.]+)\"[^>]*>[^<]*" + word).match(words).captured(1).toDouble();
        };
        QVERIFY(leftOf("P7") > 0);
        QVERIFY(leftOf("P7") < leftOf("2025") && leftOf("10") < leftOf("\\p{Arabic}"));
        QVERIFY(leftOf("2025") <= leftOf("03") && leftOf("03") <= leftOf("10"));
    }

    void thePaperFollowsTheLocale() {
        for (const auto& [locale, paper] : {std::pair{"en_US", QPageSize::Letter}, {"en_GB", QPageSize::A4}}) {
            const InLocale in(locale);
            QCOMPARE(ui::Letterhead().paper.id(), paper);
        }
    }

    // A script stands in for CUPS's command.
    void aPrinterGetsThePdfItself() {
        const Folder folder;
        const QByteArray path = qgetenv("PATH");
        const auto restore = qScopeGuard([&] { qputenv("PATH", path); });
        qputenv("PATH", folder.path().toLocal8Bit() + ':' + path);
        const auto letLpDo = [&](const QByteArray& script) {
            QFile::setPermissions(folder.write("lp", "#!/bin/sh\n" + script),
                                  QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        };
        letLpDo(R"(cat >"$0.pdf"; echo "$@" >"$0.options")");
        const QByteArray pdf = ui::composeReport(makeCase(invent({})), {}).pdf();
        QPrinter printer;
        printer.setCopyCount(2);
        ui::print(pdf, printer);
        QCOMPARE(readFile(folder.filePath("lp.pdf")), pdf);
        VERIFY_CONTAINS(readFile(folder.filePath("lp.options")), "-n 2");

        printer.setFromTo(2, 2);
        ui::print(pdf, printer);
        QCOMPARE(pdfPages(folder.filePath("lp.pdf")), QStringList{pdfPages(folder.write("all.pdf", pdf)).at(1)});
        letLpDo("cat >/dev/null; echo No such printer >&2; exit 1");
        VERIFY_CONTAINS(refusalOf([&] { ui::print(pdf, printer); }), "No such printer");
        printer.setFromTo(90, 91);
        VERIFY_CONTAINS(refusalOf([&] { ui::print(pdf, printer); }), "There are only");
    }

    void longTextsFlowOnAndLoseNoWord() {
        const Folder folder;
        const auto words = [](const QString& stem, int count) {
            QString text;
            for (int i = 0; i < count; ++i)
                text += stem + QString::number(i) + "x ";
            return text.toStdString();
        };
        const Review review{.comments = {{at(12), words("c", 2500)}},
                            .medication = words("m", 200),
                            .conclusion = Conclusion{words("k", 900)}};
        const Case subject = makeCase(dayAndNight({140, 90}, {119, 72}), review, {"P-7"});
        const QStringList pages =
            pdfPages(folder.write("r.pdf", ui::composeReport(subject, {{.paper = QPageSize::Letter}}).pdf()));
        for (const char* part : {"k0x", "whole text is on page 2", "figures have changed", "M1", "signature"})
            VERIFY_CONTAINS(pages.value(0), part);
        const QStringList printed = pages.mid(1).join(' ').split(' ');
        const QSet<QString> found(printed.begin(), printed.end());
        for (const QString& word : QString::fromStdString(words("c", 2500) + words("m", 200) + words("k", 900))
                                       .split(' ', Qt::SkipEmptyParts))
            QVERIFY2(found.contains(word), qPrintable(word));
    }
};

MESOR_SUITE(ReportTest)

} // namespace mesor::test

#include "report_test.moc"
