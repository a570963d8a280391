#include "tests/support/suite.h"

#include "core/refusal.h"
#include "core/wording/local_formats.h"

#include <QFileInfo>

#include <map>

namespace mesor::test {
namespace {

std::map<QString, SuiteMaker>& suites() {
    static std::map<QString, SuiteMaker> registered;
    return registered;
}

} // namespace

bool registerSuite(const char* sourceFile, SuiteMaker make) {
    const QString name = QFileInfo(sourceFile).baseName().chopped(qstrlen("_test"));
    if (!suites().emplace(name, make).second) qFatal("Two suites are named %s", qPrintable(name));
    return true;
}

int runSuites(QStringList arguments) {
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    if (!wanted.isEmpty() && !suites().contains(wanted)) {
        qCritical("There is no suite named %s", qPrintable(wanted));
        return 2;
    }
    int failures = 0;
    for (const auto& [name, make] : suites())
        if (wanted.isEmpty() || name == wanted) failures += QTest::qExec(make().get(), arguments);
    return failures == 0 ? 0 : 1;
}

QString referenceData(const QString& relativePath) {
    const QString folder = qEnvironmentVariable("MESOR_REFERENCE_DATA");
    return folder.isEmpty() ? QString() : folder + '/' + relativePath;
}

QString fixture(const QString& name) {
    return QStringLiteral(MESOR_FIXTURES "/") + name;
}

QString refusalOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const Refusal& refusal) {
        return QString::fromUtf8(refusal.what());
    }
    return "(not refused)";
}

InLocale::InLocale(const char* name) {
    wording::useLocale(QLocale(name));
}

InLocale::~InLocale() {
    wording::useLocale(QLocale::c());
}

bool verifyNear(std::optional<double> actual, double expected, double tolerance, const char* what, const char* file,
                int line) {
    const QString message = QString("%1, expected %2 within %3")
                                .arg(actual ? QString::number(*actual, 'g', 12) : "absent")
                                .arg(expected, 0, 'g', 12)
                                .arg(tolerance);
    return QTest::qVerify(actual && std::abs(*actual - expected) <= tolerance, what, qPrintable(message), file, line);
}

} // namespace mesor::test
