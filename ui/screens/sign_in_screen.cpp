#include "ui/screens/sign_in_screen.h"

#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/style.h"

#include <QFormLayout>
#include <QLineEdit>

namespace mesor::ui {

SignInScreen::SignInScreen()
    : m_name(named(new QLineEdit, "userName")), m_password(named(new QLineEdit, "password")),
      m_note(named(new PlainLabel, "signInNote")) {
    m_password->setEchoMode(QLineEdit::Password);
    const auto submit = [this] {
        const QString password = m_password->text();
        m_password->setText({});
        emit signInRequested(m_name->text(), password);
    };
    auto* form = new QFormLayout;
    form->setRowWrapPolicy(QFormLayout::WrapAllRows);
    form->addRow(tr("&Name"), m_name);
    form->addRow(tr("&Password"), m_password);
    auto* panel = new Card(
        spaced(padding, column({row({iconWidget(Icon::Logo, Ink::Accent, 30),
                                     {(new PlainLabel(tr("Sign in to Mesor")))->in(Type::Title), 1}}),
                                form, accented(button("signIn", tr("Sign in"), this, submit)), m_note->wrapping()})),
        {2 * padding, 2 * padding, 2 * padding, padding});
    panel->setFixedWidth(23 * fontMetrics().height());
    setLayout(column({Item{2}, row({stretch, panel, stretch}), Item{3}}));
    connect(m_name, &QLineEdit::returnPressed, m_password, qOverload<>(&QWidget::setFocus));
    connect(m_password, &QLineEdit::returnPressed, this, submit);
}

void SignInScreen::reset(const QString& name, const QString& note) {
    m_name->setText(name);
    m_password->setText({});
    m_note->setInk(Ink::Muted);
    m_note->setText(note);
    QLineEdit* firstToFill = name.isEmpty() ? m_name : m_password;
    firstToFill->setFocus();
}

void SignInScreen::showProblem(const QString& problem) {
    m_note->setInk(Ink::Warning);
    m_note->setText(problem);
}

} // namespace mesor::ui
