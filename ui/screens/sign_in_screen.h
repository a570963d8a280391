#pragma once

#include <QWidget>

class QLineEdit;

namespace mesor::ui {

class PlainLabel;

/// Stands in for every other screen while nobody is signed in.
class SignInScreen : public QWidget {
    Q_OBJECT
public:
    SignInScreen();

    void reset(const QString& name, const QString& note);
    void showProblem(const QString& problem);

signals:
    void signInRequested(const QString& name, const QString& password);

private:
    QLineEdit* m_name;
    QLineEdit* m_password;
    PlainLabel* m_note;
};

} // namespace mesor::ui
