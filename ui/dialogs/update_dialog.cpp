#include "ui/dialogs/update_dialog.h"

#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/style.h"
#include "ui/widgets/table_view.h"

#include <QCheckBox>

namespace mesor::ui {

UpdateDialog::UpdateDialog(QWidget* parent)
    : QDialog(parent), m_image(named(new TableView, "image", tr("The chosen image"))),
      m_hint(named(new PlainLabel({}, Ink::Muted), "obstacle")), m_list(spaced(gap, column({}))),
      m_update(accented(button("update", {}, this, [this] { emit updateRequested(); }))) {
    m_image->setSnug();
    QWidget* page = widgetHolding(spaced(
        gap,
        column(
            {titled(
                 tr("1. Firmware"),
                 column({row({button("chooseImage", tr("Choose an &image…"), this, [this] { emit imageRequested(); }),
                              button("keys", tr("Trusted &keys…"), this, [this] { emit keysRequested(); }), stretch}),
                         m_image})),
             titled(tr("2. Connected units"), column({m_list, row({linkButton("addUnit", tr("Connect another unit…"),
                                                                              this, [this] { emit unitRequested(); }),
                                                                   stretch})})),
             stretch})));
    layOutDialog(this, tr("Update firmware"), column({scrolling(page)}),
                 row({{m_hint->eliding(), 1}, button("close", tr("Close"), this, [this] { reject(); }), m_update}));
    resize((QSize(46, 42) * fontMetrics().height()).boundedTo(parent->window()->size() * 0.95));
    showImage({});
}

void UpdateDialog::showImage(const wording::TextTable& facts) {
    m_image->setTable(facts);
    m_image->setHidden(facts.rows.empty());
    follow();
}

void UpdateDialog::addUnit(const QString& title, bool ticked) {
    const Line line{named(new QCheckBox, "tickUnit", title), new PlainLabel(title), named(new Chip, "outcome"),
                    named(new PlainLabel({}, Ink::Muted), "outcomeWords")};
    line.tick->setChecked(ticked);
    connect(line.tick, &QCheckBox::toggled, this, &UpdateDialog::follow);
    m_list->addLayout(row(
        {column({line.tick, stretch}),
         {spaced(2, column({row({{line.title->in(Type::Strong)->eliding(), 1}, line.chip}), line.words->wrapping()})),
          1}}));
    m_lines.push_back(line);
    follow();
}

void UpdateDialog::showUnit(int index, const QString& title, const Badge& badge, const QString& words) {
    const Line& line = m_lines.at(index);
    line.title->setText(title);
    line.chip->setBadge(badge);
    line.words->setText(words);
}

void UpdateDialog::untick(int index) {
    m_lines.at(index).tick->setChecked(false);
}

std::vector<int> UpdateDialog::ticked() const {
    std::vector<int> indices;
    for (int index = 0; index < std::ssize(m_lines); ++index)
        if (m_lines[index].tick->isChecked()) indices.push_back(index);
    return indices;
}

void UpdateDialog::follow() {
    const int count = static_cast<int>(ticked().size());
    const bool hasImage = !m_image->table().rows.empty();
    m_update->setText(count > 1 ? tr("Up&date %n unit(s)", nullptr, count) : tr("Up&date the unit"));
    m_update->setEnabled(hasImage && count > 0);
    m_hint->setText(m_lines.empty() ? tr("Connect a unit first.")
                    : !hasImage     ? tr("Choose an image first.")
                                    : QString());
}

} // namespace mesor::ui
