#include "core/wording/language.h"
#include "tests/support/suite.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    mesor::wording::useLanguage(mesor::wording::english);
    return mesor::test::runSuites(QCoreApplication::arguments());
}
