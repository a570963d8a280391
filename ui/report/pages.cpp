#include "ui/report/pages.h"

#include "core/version.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>
#include <QPdfWriter>

#include <set>

namespace mesor::ui {
namespace {

struct PageText {
    Q_DECLARE_TR_FUNCTIONS(PageText)
};

constexpr double unitsPerInch = 96;
constexpr double sideMargin = 52, edgeMargin = 30, marginLineRoom = 22;
constexpr TextStyle marginStyle{9, false, Ink::Muted};

} // namespace

Pages::Pages(const QPageSize& paper, QString title, Margins margins)
    : m_size(paper), m_title(std::move(title)), m_paper(paper.size(QPageSize::Inch) * unitsPerInch),
      m_margins(std::move(margins)) {}

double Pages::width() const {
    return m_paper.width() - 2 * sideMargin;
}

double Pages::roomLeft() const {
    return m_paper.height() - 2 * (edgeMargin + marginLineRoom) - m_used;
}

void Pages::newPage() {
    m_pages.emplace_back();
    m_used = 0;
}

Pages& Pages::operator<<(const Block& block) {
    const auto put = [this](const Strip& strip) {
        m_pages.back().strips.push_back(strip);
        m_used += strip.height;
    };
    for (auto first = block.strips.begin(); first != block.strips.end();) {
        auto end = first;
        double height = 0;
        bool keepWithNext = true;
        while (keepWithNext && end != block.strips.end()) {
            height += end->height;
            keepWithNext = end->keepWithNext;
            ++end;
        }
        if (height > roomLeft() + 0.01 && m_used > 0) {
            newPage();
            if (first != block.strips.begin()) std::for_each(block.repeatedHead.begin(), block.repeatedHead.end(), put);
        }
        std::for_each(first, end, put);
        first = end;
    }
    return *this;
}

void Pages::addWhole(const Block& block) {
    if (block.height() > roomLeft() && m_used > 0) newPage();
    *this << block;
}

void Pages::drawPage(FigurePainter& painter, int index) const {
    const double scale = painter.painter().device()->logicalDpiX() / unitsPerInch;
    painter.painter().setTransform(QTransform::fromScale(scale, scale));
    const auto marginLine = [&](const QString& left, const QString& right, TextStyle rightStyle) {
        const double split = 0.62 * width();
        rightStyle.alignment = Qt::AlignRight;
        return sideBySide(paragraph(shortened(left, split, 1, marginStyle), split, marginStyle),
                          paragraph(right, width() - split, rightStyle), split);
    };
    const auto drawAt = [&](double top, const Block& block) {
        const QTransform before = painter.painter().transform();
        painter.painter().translate(sideMargin, top);
        drawStrips(painter, block.strips);
        painter.painter().setTransform(before);
    };
    drawAt(edgeMargin, marginLine(m_margins.patient, m_margins.notice, {9, true, Ink::Warning}));
    drawAt(edgeMargin + marginLineRoom, m_pages[index]);
    drawAt(m_paper.height() - edgeMargin - marginStyle.lineHeight(),
           marginLine(m_margins.footer, PageText::tr("Page %1 of %2").arg(index + 1).arg(count()), marginStyle));
}

QString Pages::lettersWithoutFont() const {
    QString text = m_margins.patient;
    for (const Block& page : m_pages)
        text += page.text();
    const QList<uint> all = text.toUcs4();
    const QFontMetricsF metrics(printFont({}));
    QString missing;
    for (const char32_t letter : std::set(all.begin(), all.end()))
        if (const QChar::Category kind = QChar::category(letter);
            kind != QChar::Other_Control && kind != QChar::Other_Format && !QChar::isSpace(letter) &&
            !QChar::isMark(letter) && !metrics.inFontUcs4(letter))
            missing += QString::fromUcs4(&letter, 1);
    return missing;
}

QByteArray Pages::pdf() const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        QPdfWriter writer(&buffer);
        writer.setPdfVersion(QPagedPaintDevice::PdfVersion_A1b);
        writer.setPageLayout({m_size, QPageLayout::Portrait, {}});
        writer.setTitle(m_title);
        writer.setCreator(QString("Mesor ") + version());
        FigurePainter painter(&writer);
        for (int index = 0; index < count(); ++index) {
            if (index > 0) writer.newPage();
            drawPage(painter, index);
        }
    }
    return buffer.data();
}

} // namespace mesor::ui
