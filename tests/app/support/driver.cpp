#include "tests/app/support/driver.h"

#include "app/window/common/background.h"
#include "ui/widgets/table_view.h"

#include <QApplication>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPointer>
#include <QProgressDialog>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QTabWidget>
#include <QTest>

namespace mesor::test {
namespace {

// A question is translated in the context of whoever asks it. These ask the ones that the gallery answers.
QString inLanguageOfScreen(const QString& english) {
    for (const char* context : {"mesor::app::TakeBackController", "mesor::app::FitController"})
        if (QString text = QCoreApplication::translate(context, qUtf8Printable(english)); text != english) return text;
    return english;
}

void activate(QWidget& window) {
    window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window));
}

} // namespace

Driver::Driver(const QString& records, app::Desk::Clock clock) : m_station(records, false, std::move(clock)) {
    window().resize(1366, 730);
    window().show();
    activate(window());
    // Through a single shot, because a timer does not fire again while its own slot is inside a nested dialog.
    QObject::connect(&m_timer, &QTimer::timeout,
                     [this] { QTimer::singleShot(0, &m_timer, [this] { serveDialog(); }); });
    m_timer.start(5);
}

Driver::~Driver() {
    QTest::qVerify(m_expected.empty(), "every expected dialog opened", "", __FILE__, __LINE__);
}

void Driver::serveDialog() {
    const QPointer<QDialog> dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (!dialog || app::isWaitingForWork() || m_serving.contains(dialog) || qobject_cast<QProgressDialog*>(dialog))
        return;
    m_serving << dialog;
    if (dialog->objectName() == "message")
        m_message = dialog->findChild<QLabel*>("messageTitle")->text() + '\n' +
                    dialog->findChild<QLabel*>("messageDetail")->text();
    if (m_expected.empty() && m_keepsFailedSteps) {
        click("answer");
    } else if (m_expected.empty()) {
        QTest::qFail(qPrintable("Unexpected dialog: " + dialog->windowTitle() + ' ' + m_message), __FILE__, __LINE__);
    } else {
        const auto action = std::move(m_expected.front());
        m_expected.pop_front();
        activate(*dialog);
        action(*dialog);
    }
    if (dialog && dialog->isVisible()) dialog->reject();
    m_serving.removeLast();
}

QWidget* Driver::visible(const char* name) {
    const QWidget* top = QApplication::activeModalWidget() ? QApplication::activeModalWidget() : &window();
    for (QWidget* widget : top->findChildren<QWidget*>(name))
        if (widget->isVisible()) return widget;
    return nullptr;
}

QWidget& Driver::findVisible(const char* name) {
    QCoreApplication::sendPostedEvents();
    // A control behind another tab is reached by going to that tab.
    for (QTabWidget* tabs : window().findChildren<QTabWidget*>())
        for (int tab = 0; tab < tabs->count() && tabs->isVisible() && !visible(name); ++tab)
            if (tabs->widget(tab)->findChild<QWidget*>(name)) tabs->setCurrentIndex(tab);
    QWidget* widget = visible(name);
    if (!widget) qFatal("No control named %s is visible", name);
    if (!widget->window()->isActiveWindow()) activate(*widget->window());
    return *widget;
}

bool Driver::shows(const char* name) {
    return visible(name) != nullptr;
}

QString Driver::text(const char* name) {
    const QWidget& widget = find(name);
    return widget.property(widget.property("plainText").isValid() ? "plainText" : "text").toString();
}

QString Driver::cell(const char* table, int row, int column) {
    return find<ui::TableView>(table).table().rows.at(row).value(column);
}

int Driver::rows(const char* table) {
    return static_cast<int>(find<ui::TableView>(table).table().rows.size());
}

void Driver::click(const char* name) {
    QWidget& widget = find(name);
    QVERIFY2(widget.isEnabled(), name);
    QTest::mouseClick(&widget, Qt::LeftButton, {}, QPoint(8, widget.height() / 2));
}

void Driver::trigger(const char* action) {
    auto* found = window().findChild<QAction*>(action);
    QVERIFY2(found && found->isEnabled(), action);
    found->trigger();
}

void Driver::type(const char* name, const QString& text, Qt::Key then) {
    QWidget& widget = find(name);
    widget.setFocus();
    QTest::keyClick(&widget, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(&widget, Qt::Key_Backspace);
    QTest::keyClicks(&widget, text);
    if (then != Qt::Key_unknown) QTest::keyClick(&widget, then);
}

void Driver::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    if (!QApplication::activeModalWidget()) activate(window());
    QTest::keyClick(QApplication::focusWidget() ? QApplication::focusWidget() : &window(), key, modifiers);
}

void Driver::inNextDialog(std::function<void(QWidget&)> action) {
    m_expected.push_back(std::move(action));
}

void Driver::chooseFile(const QString& path) {
    inNextDialog([this, path](QWidget& dialog) {
        find<QLineEdit>("fileNameEdit").setText(path);
        QMetaObject::invokeMethod(&dialog, "accept");
    });
}

void Driver::answer(const QString& buttonText) {
    inNextDialog([buttonText](QWidget& dialog) {
        for (QPushButton* button : dialog.findChildren<QPushButton*>())
            if (button->text().remove('&') == inLanguageOfScreen(buttonText)) return button->click();
        QFAIL(qPrintable("No button " + buttonText));
    });
}

void Driver::runCheck(const std::function<void()>& whileHolding) {
    type("gaugeName", "Simulated gauge");
    find<QAbstractButton>("testVolume").setChecked(true);
    const QWidget* dialog = QApplication::activeModalWidget();
    auto* gauge = dialog->findChild<QLineEdit*>("gauge");
    QTimer technician;
    technician.callOnTimeout([&] {
        if (!gauge->isVisible()) return;
        gauge->setText(dialog->findChild<QLabel*>("cuffState")->text().section(' ', -1));
        if (whileHolding) whileHolding();
        emit gauge->returnPressed();
    });
    technician.start(5);
    // On a busy machine a leaking cuff falls between reading the gauge and typing it, so any step may fail.
    const QScopedValueRollback keeping(m_keepsFailedSteps, true);
    click("start");
}

void Driver::importFile(const QString& path, const QString& patientCode) {
    chooseFile(path);
    inNextDialog([this, patientCode](QWidget&) { type("patientCode", patientCode, Qt::Key_Return); });
    press(Qt::Key_O, Qt::ControlModifier);
}

} // namespace mesor::test
