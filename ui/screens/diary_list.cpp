#include "ui/screens/diary_list.h"

#include "core/wording/labels.h"
#include "core/wording/tables.h"
#include "ui/charts/figure_marks.h"
#include "ui/charts/figure_plot.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QPainter>

namespace mesor::ui {
namespace {

constexpr int mostDiaryLines = 20, longestDiaryLine = 300;

class NumberMark : public QWidget {
public:
    explicit NumberMark(int number) : m_number(number) {
        setFixedSize(fontMetrics().height() + 1, fontMetrics().height() + 1);
    }

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setFont(chartFont(fontInfo().pixelSize() - 1));
        drawNoteMark(painter, QRectF(rect()).center(), m_number, themeIsDark());
    }

private:
    int m_number;
};

} // namespace

DiaryList::DiaryList() {
    setLayout(column({}));
    layout()->setContentsMargins({});
}

void DiaryList::refresh() {
    const std::vector<Comment> comments = wording::allComments(subject());
    QStringList lines;
    for (std::size_t i = 0; i < std::min<std::size_t>(comments.size(), mostDiaryLines); ++i) {
        const QString line = wording::diaryLine(subject().analysis, comments[i]);
        lines << (line.size() > longestDiaryLine ? line.left(longestDiaryLine) + "…" : line);
    }
    if (std::ssize(comments) > mostDiaryLines) lines << tr("The whole diary is under All figures.");
    if (std::exchange(m_shown, lines) == lines) return;

    QBoxLayout* list = spaced(3, column({}));
    int number = 0;
    for (int i = 0; i < lines.size(); ++i) {
        QBoxLayout* line = spaced(5, row({{named(new PlainLabel(lines[i]), "diaryLine")->wrapping(), 1}}));
        if (i < mostDiaryLines && comments[i].time) line->insertWidget(0, new NumberMark(++number), 0, Qt::AlignTop);
        list->addLayout(line);
    }
    delete m_content;
    m_content = widgetHolding(list);
    layout()->addWidget(m_content);
    m_content->show();
}

} // namespace mesor::ui
