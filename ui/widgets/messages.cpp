#include "ui/widgets/controls.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/style.h"
#include "ui/widgets/wrapping_tables.h"

#include <QCoreApplication>
#include <QScreen>

namespace mesor::ui {
namespace {

struct Messages {
    Q_DECLARE_TR_FUNCTIONS(Messages)
};

// Enter and Escape both press the button that declines, so a stray key agrees to nothing. Returns the position of the
// answer, or -1.
int runMessage(QWidget* parent, Icon icon, const QString& what, const QString& detail, const QStringList& answers,
               const QString& decline, const wording::TextTable& facts = {}) {
    QDialog dialog(parent);
    dialog.setObjectName("message");
    dialog.setWindowTitle("Mesor");
    auto* more = named(new PlainLabel, "messageDetail");
    QBoxLayout* parts =
        column({named(new PlainLabel(what), "messageTitle")->in(Type::Strong)->wrapping(), more->wrapping(), stretch});
    if (!facts.rows.empty()) {
        auto* table = named(new WrappingTables, "messageFacts");
        table->setTables({facts});
        parts->insertWidget(1, table);
    }
    QWidget* words = widgetHolding(parts);
    more->announce(detail);
    more->setTextInteractionFlags(Qt::TextSelectableByMouse);
    int chosen = -1;
    QPushButton* declining = button("decline", decline, &dialog, [&] { dialog.reject(); });
    QBoxLayout* buttons = row({stretch, answers.isEmpty() ? accented(declining) : declining});
    for (int i = 0; i < answers.size(); ++i) {
        QPushButton* answer = button("answer", answers[i], &dialog, [&, i] {
            chosen = i;
            dialog.accept();
        });
        answer->setAutoDefault(true);
        buttons->addWidget(answer);
    }
    constexpr int iconSide = 30;
    QScrollArea* area = scrolling(words);
    dialog.setLayout(spaced(
        padding,
        column({spaced(padding,
                       row({column({iconWidget(icon, icon == Icon::Warning ? Ink::Warning : Ink::Accent, iconSide),
                                    stretch}),
                            {area, 1}})),
                buttons})));
    const int width = (facts.rows.empty() ? 26 : 34) * dialog.fontMetrics().height();
    area->setMinimumWidth(width);
    area->setFixedHeight(
        std::clamp(words->heightForWidth(width) + 2, iconSide, dialog.screen()->availableSize().height() * 3 / 5));
    declining->setDefault(true);
    declining->setFocus();
    dialog.exec();
    return chosen;
}

} // namespace

void showProblem(QWidget* parent, const QString& what, const QString& why) {
    runMessage(parent, Icon::Warning, what, why, {}, Messages::tr("OK"));
}

void showNotice(QWidget* parent, const QString& what, const QString& detail) {
    runMessage(parent, Icon::Information, what, detail, {}, Messages::tr("OK"));
}

int askAbout(QWidget* parent, const QString& question, const wording::TextTable& facts, const QString& detail,
             const QStringList& answers, const QString& cancelText) {
    return runMessage(parent, Icon::Help, question, detail, answers,
                      cancelText.isEmpty() ? Messages::tr("Cancel") : cancelText, facts);
}

int ask(QWidget* parent, const QString& question, const QString& detail, const QStringList& answers,
        const QString& cancelText) {
    return askAbout(parent, question, {}, detail, answers, cancelText);
}

} // namespace mesor::ui
