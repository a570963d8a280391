#include "ui/report/printing.h"

#include "core/qt/qt_values.h"

#include <QCoreApplication>
#include <QPrintEngine>
#include <QPrinter>
#include <QProcess>

// The C interface, because clang 14 cannot parse the C++ one as C++20.
#include <qpdf/qpdf-c.h>

namespace mesor::ui {
namespace {

struct Printer {
    Q_DECLARE_TR_FUNCTIONS(Printer)
};

class PdfFile {
public:
    /// The bytes must outlive it.
    explicit PdfFile(const QByteArray& bytes) : m_pdf(qpdf_init(), [](qpdf_data pdf) { qpdf_cleanup(&pdf); }) {
        qpdf_silence_errors(get());
        qpdf_set_suppress_warnings(get(), QPDF_TRUE);
        check(qpdf_read_memory(get(), "report", bytes.constData(), bytes.size(), nullptr));
    }

    [[nodiscard]] int pages() const { return qpdf_get_num_pages(get()); }
    /// The other file must outlive this one's bytes().
    void append(const PdfFile& other) const {
        for (int page = 0; page < other.pages(); ++page)
            check(qpdf_add_page(get(), other.get(), qpdf_get_page_n(other.get(), page), QPDF_FALSE));
    }
    void remove(int page) const { check(qpdf_remove_page(get(), qpdf_get_page_n(get(), page))); }

    [[nodiscard]] QByteArray bytes() const {
        check(qpdf_init_write_memory(get()));
        // PDF/A-1 asks for both.
        qpdf_set_newline_before_endstream(get(), QPDF_TRUE);
        qpdf_set_object_stream_mode(get(), qpdf_o_disable);
        check(qpdf_write(get()));
        return {reinterpret_cast<const char*>(qpdf_get_buffer(get())),
                static_cast<qsizetype>(qpdf_get_buffer_length(get()))};
    }

private:
    [[nodiscard]] qpdf_data get() const { return m_pdf.get(); }
    void check(QPDF_ERROR_CODE code) const {
        if ((code & QPDF_ERRORS) != 0)
            refuse(Printer::tr("The reports could not be joined: %1")
                       .arg(qpdf_get_error_full_text(get(), qpdf_get_error(get()))));
    }

    std::shared_ptr<std::remove_pointer_t<qpdf_data>> m_pdf;
};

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
    const std::vector<PdfFile> files(pdfs.begin(), pdfs.end());
    // The first document takes the others' pages, and so keeps its own metadata and colour profile.
    const PdfFile& joined = files.front();
    for (std::size_t i = 1; i < files.size(); ++i)
        joined.append(files[i]);
    const int count = joined.pages();
    for (int page = count; page > 0 && !pages.isEmpty(); --page)
        if (!pages.contains(page)) joined.remove(page - 1);
    if (joined.pages() == 0) refuse(Printer::tr("There are only %n page(s).", nullptr, static_cast<int>(count)));
    return joined.bytes();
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
