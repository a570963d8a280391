#include "ui/window/manual_viewer.h"

#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"

#include <QFile>
#include <QListWidget>
#include <QRegularExpression>
#include <QScreen>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace mesor::ui {
namespace {

QUrl manualUrl(const QString& topic) {
    return {"qrc:/docs/manual/" + topic};
}

QString markdownAt(const QUrl& page) {
    QFile file(':' + page.path());
    return page.scheme() == "qrc" && page.path().endsWith(".md") && file.open(QIODevice::ReadOnly)
               ? QString::fromUtf8(file.readAll())
               : QString();
}

// The name by which a Markdown link refers to a heading.
QString anchorOf(const QString& heading) {
    static const QRegularExpression punctuation(R"([^\w -])");
    return heading.toLower().remove(punctuation).replace(' ', '-');
}

} // namespace

ManualViewer::ManualViewer(QWidget* parent)
    : QDialog(parent), m_contents(named(new QListWidget, "manualContents", tr("Pages of the manual"))),
      m_text(named(new QTextBrowser, "manualText", tr("The manual"))) {
    setWindowTitle(tr("Mesor's manual"));
    static const QRegularExpression listedPage(R"(\| \[(.+)\]\((\w[\w-]*\.md)\))");
    for (const QRegularExpressionMatch& match : listedPage.globalMatch(markdownAt(manualUrl("README.md"))))
        (new QListWidgetItem(match.captured(1), m_contents))->setData(Qt::UserRole, manualUrl(match.captured(2)));
    m_contents->setWordWrap(true);
    m_contents->setSpacing(3);
    m_contents->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_contents->setFixedWidth(13 * fontMetrics().height());
    m_text->setOpenLinks(false);
    for (QFrame* frame : std::initializer_list<QFrame*>{m_contents, m_text})
        frame->setFrameShape(QFrame::NoFrame);
    setLayout(spaced(gap, row({new Card(column({m_contents})), {new Card(column({m_text})), 1}})));
    resize((QSize(58, 38) * fontMetrics().height()).boundedTo(parent->window()->screen()->availableSize() * 0.9));
    connect(m_text, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) { showPage(m_page.resolved(link)); });
    connect(m_contents, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item) showPage(item->data(Qt::UserRole).toUrl());
    });
}

bool ManualViewer::showTopic(const QString& topic) {
    m_text->setFocus();
    return showPage(manualUrl(topic));
}

bool ManualViewer::showPage(const QUrl& page) {
    const QString markdown = markdownAt(page);
    if (markdown.isEmpty()) return false;
    m_page = page.adjusted(QUrl::RemoveFragment);
    m_text->document()->setBaseUrl(m_page);
    m_text->setMarkdown(markdown);
    setHeadingsAndTables();
    const QSignalBlocker quiet(m_contents);
    m_contents->setCurrentRow(-1);
    for (int row = 0; row < m_contents->count(); ++row)
        if (m_contents->item(row)->data(Qt::UserRole) == m_page) m_contents->setCurrentRow(row);
    if (!page.hasFragment()) return true;
    for (QTextBlock block = m_text->document()->begin(); block.isValid(); block = block.next())
        if (block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == page.fragment()) {
            m_text->setTextCursor(QTextCursor(block));
            QScrollBar* bar = m_text->verticalScrollBar();
            bar->setValue(bar->value() + m_text->cursorRect().top() - gap);
            return true;
        }
    return false;
}

// Qt sets Markdown tightly, with very large headings and heavy lines in its tables.
void ManualViewer::setHeadingsAndTables() {
    QTextDocument& document = *m_text->document();
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        const int level = format.headingLevel();
        format.setLineHeight(120, QTextBlockFormat::ProportionalHeight);
        if (level > 1) format.setTopMargin(padding + gap);
        format.setNonBreakableLines(false);
        cursor.setBlockFormat(format);
        if (level == 0) continue;
        QTextCharFormat letters;
        letters.setFont(fontOf(level == 1 ? Type::Title : Type::Strong));
        cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
        cursor.setCharFormat(letters);
    }
    for (QTextFrame* frame : document.rootFrame()->childFrames())
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setBorderBrush(colorOf(Ink::Grid));
            format.setCellPadding(5);
            table->setFormat(format);
        }
    // Room after the last section lets any heading scroll to the top.
    QTextFrameFormat root = document.rootFrame()->frameFormat();
    root.setBottomMargin(height() * 0.7);
    document.rootFrame()->setFrameFormat(root);
}

} // namespace mesor::ui
