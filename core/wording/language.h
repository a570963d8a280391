#pragma once

// Which language texts are given in. The program has one, and a thread can use another for a while, so that a report
// need not be in the language of the screen. A language is named by its ISO 639 code.

#include <QStringList>

namespace mesor::wording {

inline const QString english = QStringLiteral("en");

/// Those that are built in or installed, English first.
QStringList languages();
/// In that language itself.
QString nameOfLanguage(const QString& language);
/// The first of the wanted ones, such as "de-AT", that there is; or else English.
QString bestLanguage(const QStringList& wanted);

/// Sets the program's language. Call it once there is an application object, and before any thread starts.
void useLanguage(const QString& language);
QString languageInUse();

/// Gives this thread another language for as long as it lives.
class InLanguage {
public:
    explicit InLanguage(const QString& language);
    ~InLanguage();
    InLanguage(const InLanguage&) = delete;
    InLanguage& operator=(const InLanguage&) = delete;

private:
    int m_before;
};

} // namespace mesor::wording
