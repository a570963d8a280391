#include "core/wording/local_formats.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>

namespace mesor::wording {
namespace {

struct LocalFormats {
    Q_DECLARE_TR_FUNCTIONS(LocalFormats)
};

struct Conventions {
    QLocale locale;
    QString datePattern;
    bool decimalComma = false;
};

constexpr const char* isoPattern = "yyyy-MM-dd";

std::optional<Conventions> chosenConventions;
thread_local int plainScopes = 0;

// The locale's short form, without its words and direction marks, and with the year in full.
QString numericPattern(const QLocale& locale) {
    static const QRegularExpression form(R"(([dMy]+)[^dMy./-]*([./-]) ?([dMy]+)[^dMy]+([dMy]+))");
    const QRegularExpressionMatch match = form.match(locale.dateFormat(QLocale::ShortFormat));
    if (locale.language() == QLocale::C || !match.hasMatch()) return isoPattern;
    QStringList parts;
    for (const int group : {1, 3, 4})
        parts << (match.captured(group).startsWith('y') ? QString("yyyy") : match.captured(group).left(2));
    return parts.join(match.captured(2));
}

Conventions conventionsOf(const QLocale& locale) {
    return {locale, numericPattern(locale), locale.decimalPoint() == ","};
}

// A German page with an American date would be misread, so a translation brings its own conventions to another locale.
const Conventions* conventionsInForce() {
    if (plainScopes > 0 || !chosenConventions) return nullptr;
    const QString language = languageInUse();
    if (language == english) return &*chosenConventions;
    thread_local std::pair<QString, Conventions> own;
    if (own.first != language) own = {language, conventionsOf(QLocale(language))};
    return own.second.locale.language() == chosenConventions->locale.language() ? &*chosenConventions : &own.second;
}

enum class Order { YearFirst, DayFirst, MonthFirst };

Order orderOf(const QString& pattern) {
    return pattern.startsWith('y') ? Order::YearFirst : pattern.startsWith('d') ? Order::DayFirst : Order::MonthFirst;
}

// A locale that puts the year first says nothing about a date that ends with it. Dots then mean that the day is first,
// as they do wherever they are used; with other separators the date must be possible in one way only.
QDate withYearLast(int first, int second, int year, bool dotted) {
    const QDate dayFirst(year, second, first), monthFirst(year, first, second);
    switch (orderOf(datePattern())) {
    case Order::DayFirst: return dayFirst;
    case Order::MonthFirst: return monthFirst;
    case Order::YearFirst: break;
    }
    if (dotted || !monthFirst.isValid() || dayFirst == monthFirst) return dayFirst;
    return dayFirst.isValid() ? QDate() : monthFirst;
}

} // namespace

void useLocale(const std::optional<QLocale>& locale) {
    chosenConventions.reset();
    if (locale) chosenConventions = conventionsOf(*locale);
}

QLocale localeInUse() {
    return conventionsInForce() ? conventionsInForce()->locale : QLocale::c();
}

PlainFormats::PlainFormats(const QString& language) : m_language(language) {
    ++plainScopes;
}

PlainFormats::~PlainFormats() {
    --plainScopes;
}

QString withLocalDecimals(QString plainNumbers) {
    if (const Conventions* conventions = conventionsInForce(); conventions && conventions->decimalComma)
        plainNumbers.replace('.', ',');
    return plainNumbers;
}

QString datePattern() {
    return conventionsInForce() ? conventionsInForce()->datePattern : isoPattern;
}

std::optional<QDate> typedDate(const QString& text) {
    static const QRegularExpression yearFirst(R"(^\s*(\d{4})[./ -]+(\d\d?)[./ -]+(\d\d?)\.?\s*$)"),
        yearLast(R"(^\s*(\d\d?)([./ -])\s*(\d\d?)[./ -]+(\d{4})\.?\s*$)");
    QDate date;
    if (const QRegularExpressionMatch iso = yearFirst.match(text); iso.hasMatch())
        date = QDate(iso.captured(1).toInt(), iso.captured(2).toInt(), iso.captured(3).toInt());
    else if (const QRegularExpressionMatch local = yearLast.match(text); local.hasMatch())
        date = withYearLast(local.captured(1).toInt(), local.captured(3).toInt(), local.captured(4).toInt(),
                            local.captured(2) == ".");
    return date.isValid() ? std::optional(date) : std::nullopt;
}

std::optional<std::chrono::seconds> typedTime(const QString& text) {
    static const QRegularExpression form(R"(^\s*(\d\d?)(?:[:.,h ]?([0-5]\d))?\s*(?:([ap])\.?m?\.?)?\s*$)",
                                         QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = form.match(text);
    const int hour = match.captured(1).toInt(), minute = match.captured(2).toInt();
    const QString half = match.captured(3).toLower();
    if (!match.hasMatch() || (half.isEmpty() ? 60 * hour + minute > 24 * 60 : hour < 1 || hour > 12))
        return std::nullopt;
    return std::chrono::hours{half.isEmpty() ? hour % 24 : hour % 12 + (half == "p" ? 12 : 0)} +
           std::chrono::minutes{minute};
}

QString dateHint() {
    static const QRegularExpression day("d+"), month("M+");
    return datePattern()
        .replace(month, "%2")
        .replace(day, "%1")
        .replace("yyyy", "%3")
        .arg(LocalFormats::tr("DD"), LocalFormats::tr("MM"), LocalFormats::tr("YYYY"));
}

QString howToTypeADate() {
    return LocalFormats::tr("Type it as %1, such as %2.").arg(dateHint(), QDate(1960, 12, 31).toString(datePattern()));
}

QString isolated(const QString& text) {
    const auto reorders = [](QChar character) {
        const QChar::Direction direction = character.direction();
        return direction == QChar::DirR || direction == QChar::DirAL || direction == QChar::DirAN ||
               direction == QChar::DirRLO || direction == QChar::DirRLE || direction == QChar::DirRLI;
    };
    if (!conventionsInForce() || std::none_of(text.begin(), text.end(), reorders)) return text;
    // A left-to-right mark goes first, for the sake of labels that take their direction from their first letter.
    return QChar(0x200E) + (QChar(0x2068) + text + QChar(0x2069));
}

} // namespace mesor::wording
