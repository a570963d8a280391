#include "ui/window/offer_bar.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain.h"

#include <QAccessible>

namespace mesor::ui {

OfferBar::OfferBar()
    : m_news(named(new PlainLabel, "offerNews")), m_step(button("takeOffer", {}, this, [this] {
          hide();
          std::exchange(m_take, {})();
      })) {
    setLayout(row({new Card(row({iconWidget(Icon::Units, Ink::Accent, 20),
                                 {m_news->eliding(), 1},
                                 m_step,
                                 linkButton("dismissOffer", tr("Not now"), this, [this] { hide(); })}),
                            {padding, 4, gap, 4})}));
    layout()->setContentsMargins(padding + 2, gap - 2, padding + 2, 0);
    hide();
}

void OfferBar::offer(const QString& news, const QString& step, std::function<void()> take) {
    m_news->setText(news);
    m_step->setText(step);
    m_take = std::move(take);
    show();
    QAccessibleEvent alert(m_news, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

} // namespace mesor::ui
