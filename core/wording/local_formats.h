#pragma once

// Whose conventions dates and decimals follow. The window and the printed pages follow the user's locale. What is
// stored, sent or written to a terminal is plain: ISO dates and a decimal point, whoever ran the program. Digits are
// always Western and the clock always has 24 hours, so that a time cannot be out by twelve.

#include "core/wording/language.h"

#include <QDate>
#include <QLocale>

#include <chrono>
#include <optional>

namespace mesor::wording {

/// Sets the locale for the whole program, before it starts any thread. Until then, or with none, formats are plain.
void useLocale(const std::optional<QLocale>& locale);
/// The locale in force on this thread; the C locale where formats are plain.
QLocale localeInUse();

/// Makes this thread's formats plain for as long as it lives. Its words are then English, unless a language is given.
class PlainFormats {
public:
    explicit PlainFormats(const QString& language = english);
    ~PlainFormats();
    PlainFormats(const PlainFormats&) = delete;
    PlainFormats& operator=(const PlainFormats&) = delete;

private:
    InLanguage m_language;
};

/// A plain number, or a pair of them, with the locale's decimal mark.
QString withLocalDecimals(QString plainNumbers);
/// For QDate::toString(). The year always has four digits.
QString datePattern();

/// Reads a date in ISO form, or in the locale's order of day and month. The year needs four digits, and day and month
/// are never swapped to make a date possible.
std::optional<QDate> typedDate(const QString& text);
/// Reads a time of day as people write one: 7:05, 07.05, 0705, 7, or 7:05 pm. Returns the time since midnight.
std::optional<std::chrono::seconds> typedTime(const QString& text);
/// The form that typedDate() expects, such as "MM/DD/YYYY".
QString dateHint();
/// A sentence that shows how to type a date.
QString howToTypeADate();

/// Fences off a user's text that runs from right to left, so that it cannot reorder the figures and dates beside it.
QString isolated(const QString& text);

} // namespace mesor::wording
