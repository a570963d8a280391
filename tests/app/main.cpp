#include "app/usecases/application.h"
#include "core/wording/language.h"
#include "core/wording/local_formats.h"
#include "tests/app/support/programs.h"
#include "tests/support/suite.h"
#include "ui/widgets/style.h"

#include <QApplication>
#include <QTemporaryDir>

#include <cstdio>

int main(int argc, char** argv) {
    if (mesor::test::onServer() && qEnvironmentVariableIsEmpty("MESOR_TEST_POSTGRESQL")) {
        std::printf("SKIP   : %s on PostgreSQL: MESOR_TEST_POSTGRESQL is not set\n", argc > 1 ? argv[1] : "all");
        return 77;
    }
    // The tests, and the programs that they start, never see the user's own records or settings.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    qputenv("LC_ALL", "C.UTF-8");
    // The gallery is walked in other languages too. Every other suite expects English.
    const QString language = qEnvironmentVariable("MESOR_GALLERY_LANGUAGE", mesor::wording::english);
    qunsetenv("MESOR_LANGUAGE");
    if (language != mesor::wording::english) qputenv("MESOR_LANGUAGE", language.toLatin1());
    qputenv("PATH", QByteArray(MESOR_PROGRAMS ":") + qgetenv("PATH"));
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) qputenv("QT_QPA_PLATFORM", "offscreen");
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    mesor::wording::useLocale(QLocale::c());
    mesor::ui::applyStyle();
    mesor::app::setUpApplication();
    mesor::wording::useLanguage(language);
    return mesor::test::runSuites(QApplication::arguments());
}
