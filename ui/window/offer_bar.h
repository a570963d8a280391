#pragma once

#include "ui/widgets/card.h"

#include <functional>

class QPushButton;

namespace mesor::ui {

/// Says that something has happened, and offers one step. It stays until it is taken, dismissed or withdrawn.
class OfferBar : public QWidget {
    Q_OBJECT
public:
    OfferBar();

    void offer(const QString& news, const QString& step, std::function<void()> take);

private:
    PlainLabel* m_news;
    QPushButton* m_step;
    std::function<void()> m_take;
};

} // namespace mesor::ui
