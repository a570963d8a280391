#include "ui/report/printing.h"

#include "core/qt/qt_values.h"

#include <QCoreApplication>
#include <QPrintEngine>
#include <QPrinter>
#include <QProcess>

#define POINTERHOLDER_TRANSITION 4
#include <qpdf/QPDF.hh>
#include <qpdf/QPDFPageDocumentHelper.hh>
#include <qpdf/QPDFWriter.hh>

namespace mesor::ui {
namespace {

struct Printer {
    Q_DECLARE_TR_FUNCTIONS(Printer)
};

// The first document takes the others' pages, and so keeps its own metadata and colour profile.
QByteArray joinedByQpdf(const std::vector<QByteArray>& pdfs, const QPageRanges& wanted) {
    std::vector<QPDF> sources(pdfs.size());
    for (std::size_t i = 0; i < pdfs.size(); ++i) {
        sources[i].setSuppressWarnings(true);
        sources[i].processMemoryFile("report", pdfs[i].constData(), pdfs[i].size());
    }
    QPDFPageDocumentHelper joined(sources.front());
    for (std::size_t i = 1; i < sources.size(); ++i)
        for (const QPDFPageObjectHelper& page : QPDFPageDocumentHelper(sources[i]).getAllPages())
            joined.addPage(page, false);
    int number = 0;
    for (const QPDFPageObjectHelper& page : joined.getAllPages())
        if (++number; !wanted.isEmpty() && !wanted.contains(number)) joined.removePage(page);
    if (joined.getAllPages().empty()) refuse(Printer::tr("There are only %1 pages.").arg(number));
    QPDFWriter writer(sources.front());
    writer.setOutputMemory();
    // PDF/A-1 asks for both.
    writer.setNewlineBeforeEndstream(true);
    writer.setObjectStreamMode(qpdf_o_disable);
    writer.write();
    const std::shared_ptr<Buffer> bytes = writer.getBufferSharedPointer();
    return {reinterpret_cast<const char*>(bytes->getBuffer()), static_cast<qsizetype>(bytes->getSize())};
}

QStringList argumentsForLp(const QPrinter& printer) {
    QStringList arguments{"-t", printer.docName(), "-n", QString::number(printer.copyCount())};
    if (!printer.printerName().isEmpty()) arguments << "-d" << printer.printerName();
    const auto option = [&](const QString& name, const QString& value) { arguments << "-o" << name + '=' + value; };
    option("media", printer.pageLayout().pageSize().key());
    option("print-scaling", "auto");
    option("collate", printer.collateCopies() ? "true" : "false");
    if (printer.colorMode() == QPrinter::GrayScale) option("print-color-mode", "monochrome");
    if (printer.pageOrder() == QPrinter::LastPageFirst) option("outputorder", "reverse");
    option("sides", printer.duplex() == QPrinter::DuplexNone        ? "one-sided"
                    : printer.duplex() == QPrinter::DuplexShortSide ? "two-sided-short-edge"
                                                                    : "two-sided-long-edge");
    // Qt's dialog leaves the printer's other choices under this key, as names and values by turns.
    constexpr auto cupsOptions = static_cast<QPrintEngine::PrintEnginePropertyKey>(0xfe00);
    const QStringList others = printer.printEngine()->property(cupsOptions).toStringList();
    for (qsizetype i = 0; i + 1 < others.size(); i += 2)
        if (others[i] != "page-ranges") option(others[i], others[i + 1]);
    return arguments;
}

} // namespace

QByteArray joinPdfs(const std::vector<QByteArray>& pdfs, const QPageRanges& pages) {
    if (pdfs.empty() || (pdfs.size() == 1 && pages.isEmpty())) return pdfs.empty() ? QByteArray() : pdfs.front();
    try {
        return joinedByQpdf(pdfs, pages);
    } catch (const Refusal&) {
        throw;
    } catch (const std::exception& failure) {
        refuse(Printer::tr("The reports could not be joined: %1").arg(failure.what()));
    }
}

void print(const QByteArray& pdf, const QPrinter& printer) {
    constexpr int patienceMs = 20'000;
    const QByteArray pages = joinPdfs({pdf}, printer.pageRanges());
    QProcess lp;
    lp.start("lp", argumentsForLp(printer));
    if (!lp.waitForStarted()) refuse(Printer::tr("Printing needs the command lp, which the package cups-client has."));
    lp.write(pages);
    lp.closeWriteChannel();
    if (!lp.waitForFinished(patienceMs)) refuse(Printer::tr("The print service does not answer."));
    if (lp.exitStatus() != QProcess::NormalExit || lp.exitCode() != 0)
        refuse(Printer::tr("The print service refused: %1").arg(QString(lp.readAllStandardError()).trimmed()));
}

} // namespace mesor::ui
