#pragma once

#include <QTest>

#include <cmath>
#include <functional>
#include <memory>
#include <optional>

namespace mesor::test {

using SuiteMaker = std::unique_ptr<QObject> (*)();
bool registerSuite(const char* sourceFile, SuiteMaker make);

/// Runs the suite that the first argument names, passing the other arguments to Qt Test; or, with none, all of them.
int runSuites(QStringList arguments);

/// A file or folder in the reference recordings, or an empty string when MESOR_REFERENCE_DATA is not set.
QString referenceData(const QString& relativePath);
QString fixture(const QString& name);

/// The message of the Refusal that the action throws, or "(not refused)".
QString refusalOf(const std::function<void()>& action);

/// Has dates and decimals follow a locale, such as "de_DE", for as long as it lives.
class InLocale {
public:
    explicit InLocale(const char* name);
    ~InLocale();
    InLocale(const InLocale&) = delete;
    InLocale& operator=(const InLocale&) = delete;
};

bool verifyNear(std::optional<double> actual, double expected, double tolerance, const char* what, const char* file,
                int line);

} // namespace mesor::test

/// The file NAME_test.cpp holds the suite NAME.
#define MESOR_SUITE(Class)                                                                                             \
    const bool registered##Class = ::mesor::test::registerSuite(                                                       \
        __FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });

#define VERIFY_NEAR(actual, expected, tolerance)                                                                       \
    do {                                                                                                               \
        if (!::mesor::test::verifyNear(actual, expected, tolerance, #actual, __FILE__, __LINE__)) return;              \
    } while (false)

#define VERIFY_CONTAINS(text, part)                                                                                    \
    do {                                                                                                               \
        const QString wholeText = QString(text);                                                                       \
        QVERIFY2(wholeText.contains(part), qPrintable(wholeText));                                                     \
    } while (false)

#define NEEDS_REFERENCE_DATA()                                                                                         \
    do {                                                                                                               \
        if (::mesor::test::referenceData({}).isEmpty()) QSKIP("MESOR_REFERENCE_DATA is not set");                      \
    } while (false)
