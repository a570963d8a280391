#include "ui/widgets/icons.h"

#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>
#include <QWidget>

namespace mesor::ui {
namespace {

class Sketch : public QPainterPath {
public:
    Sketch& line(std::initializer_list<QPointF> points) {
        addPolygon(QList<QPointF>(points));
        return *this;
    }
    Sketch& ring(QPointF centre, double radius) {
        addEllipse(centre, radius, radius);
        return *this;
    }
    Sketch& dot(QPointF centre) { return ring(centre, 0.4); }
    Sketch& box(const QRectF& rect, double radius) {
        addRoundedRect(rect, radius, radius);
        return *this;
    }
    Sketch& curve(QPointF from, QPointF first, QPointF second, QPointF to) {
        moveTo(from);
        cubicTo(first, second, to);
        return *this;
    }
};

QPainterPath outlineOf(Icon icon) {
    Sketch s;
    switch (icon) {
    case Icon::Worklist:
        return s.dot({4.5, 6})
            .line({{9, 6}, {20, 6}})
            .dot({4.5, 12})
            .line({{9, 12}, {20, 12}})
            .dot({4.5, 18})
            .line({{9, 18}, {16, 18}});
    case Icon::Patients: return s.ring({12, 7.5}, 3.8).curve({4.5, 20.5}, {5, 12.5}, {19, 12.5}, {19.5, 20.5});
    case Icon::Units:
        return s.box({4, 5, 12, 16}, 2.5)
            .box({7, 8, 6, 4}, 0.6)
            .dot({10, 16.5})
            .curve({13, 5}, {13, 0.5}, {21, 1}, {20.5, 10});
    case Icon::Clinic:
        return s.line({{4, 20.5}, {4, 9.5}, {12, 3.5}, {20, 9.5}, {20, 20.5}, {4, 20.5}})
            .line({{12, 10.5}, {12, 16.5}})
            .line({{9, 13.5}, {15, 13.5}});
    case Icon::Menu: return s.line({{5, 7}, {19, 7}}).line({{5, 12}, {19, 12}}).line({{5, 17}, {19, 17}});
    case Icon::Help:
        return s.ring({12, 12}, 9)
            .curve({9.3, 9.6}, {9.6, 6.2}, {15, 6.4}, {14.6, 9.8})
            .curve({14.6, 9.8}, {14.3, 11.6}, {12, 11.4}, {12, 13.6})
            .dot({12, 16.8});
    case Icon::Lock:
        return s.box({5, 10.5, 14, 10}, 2)
            .curve({8, 10.5}, {7, 1.5}, {17, 1.5}, {16, 10.5})
            .line({{12, 14.5}, {12, 16.5}});
    case Icon::Search: return s.ring({10.5, 10.5}, 6).line({{15, 15}, {20, 20}});
    case Icon::More: return s.ring({5, 12}, 0.8).ring({12, 12}, 0.8).ring({19, 12}, 0.8);
    case Icon::Printer:
        return s.line({{7, 8.5}, {7, 3.5}, {17, 3.5}, {17, 8.5}})
            .line({{7, 17}, {3.5, 17}, {3.5, 8.5}, {20.5, 8.5}, {20.5, 17}, {17, 17}})
            .box({7, 13.5, 10, 7}, 0);
    case Icon::Amended:
        return s.line({{4, 20}, {5, 15}, {16, 4}, {20, 8}, {9, 19}, {4, 20}}).line({{13.5, 6.5}, {17.5, 10.5}});
    case Icon::Check: return s.line({{5.5, 12.5}, {10, 17}, {18.5, 7.5}});
    case Icon::Close: return s.line({{7, 7}, {17, 17}}).line({{17, 7}, {7, 17}});
    case Icon::Up: return s.line({{6, 15}, {12, 9}, {18, 15}});
    case Icon::Down: return s.line({{6, 9}, {12, 15}, {18, 9}});
    case Icon::Warning:
        return s.line({{12, 3.5}, {21.5, 20}, {2.5, 20}, {12, 3.5}}).line({{12, 9.5}, {12, 13.5}}).dot({12, 16.8});
    case Icon::Information: return s.ring({12, 12}, 9).line({{12, 11.2}, {12, 16.5}}).dot({12, 7.8});
    case Icon::Logo:
        return s.curve({2, 12}, {5.5, 1.5}, {8.5, 1.5}, {12, 12})
            .curve({12, 12}, {15.5, 22.5}, {18.5, 22.5}, {22, 12})
            .line({{2, 12}, {22, 12}});
    }
    return s;
}

class IconEngine : public QIconEngine {
public:
    explicit IconEngine(IconDrawing draw) : m_draw(std::move(draw)) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode, QIcon::State) override { m_draw(*painter, rect); }
    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap result(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        paint(&painter, result.rect(), mode, state);
        return result;
    }
    [[nodiscard]] QIconEngine* clone() const override { return new IconEngine(m_draw); }

private:
    IconDrawing m_draw;
};

class IconWidget : public QWidget {
public:
    IconWidget(Icon icon, Ink ink) : m_icon(icon), m_ink(ink) {}

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        drawIcon(painter, m_icon, rect(), colorOf(m_ink));
    }

private:
    Icon m_icon;
    Ink m_ink;
};

} // namespace

QWidget* iconWidget(Icon icon, Ink ink, int side) {
    auto* widget = new IconWidget(icon, ink);
    widget->setFixedSize(side, side);
    return widget;
}

void drawIcon(QPainter& painter, Icon icon, const QRectF& square, const QColor& color) {
    const double side = std::min(square.width(), square.height());
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(square.center() - QPointF(side, side) / 2);
    painter.scale(side / 24, side / 24);
    // Small icons get a thicker line, which would otherwise fade.
    painter.strokePath(outlineOf(icon), QPen(color, side < 17 ? 2.4 : 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.restore();
}

QIcon iconOf(Icon icon, Ink ink) {
    return iconFrom([=](QPainter& painter, const QRectF& rect) { drawIcon(painter, icon, rect, colorOf(ink)); });
}

QIcon iconFrom(IconDrawing draw) {
    return QIcon(new IconEngine(std::move(draw)));
}

} // namespace mesor::ui
