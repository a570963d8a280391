#include "app/usecases/desk.h"
#include "tests/support/suite.h"
#include "ui/theme.h"

#include <QApplication>
#include <QTemporaryDir>

int main(int argc, char** argv) {
    // The tests, and the programs that they start, never see the user's own records or settings.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    qputenv("PATH", QByteArray(MESOR_PROGRAMS ":") + qgetenv("PATH"));
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) qputenv("QT_QPA_PLATFORM", "offscreen");
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    mesor::ui::applyStyle();
    mesor::app::setUpApplication();
    return mesor::test::runSuites(QApplication::arguments());
}
