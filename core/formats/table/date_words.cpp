#include "core/formats/table/date_words.h"

#include "core/formats/rows/text.h"

#include <QString>

#include <unicode/udat.h>

#include <array>
#include <map>

namespace mesor::table {
namespace {

// English, which is looked at first because loading ICU's data takes a moment, and the spellings that ICU lacks.
constexpr std::array<std::string_view, 12> usualMonths{
    "jan january janner", "feb february fev", "mar march mrz maerz", "apr april",   "may",          "jun june",
    "jul july",           "aug august aou",   "sep sept september",  "oct october", "nov november", "dec december"};
constexpr std::string_view fillerWords =
    "t at of st nd rd th um uhr h le er a de del la las om uur alle ore as feira o r kl den в г года 年 月 日 分 秒";

/// A month's number, or 0 for a weekday.
using CalendarWords = std::map<std::string, int, std::less<>>;

void addCalendarWords(CalendarWords& words, UDateFormatSymbolType type, bool months) {
    for (const char* language : {"en", "de", "fr", "es", "nl", "it", "pt", "pl", "sv", "ru", "zh", "ja"}) {
        UErrorCode status = U_ZERO_ERROR;
        const icu::LocalUDateFormatPointer format(
            udat_open(UDAT_NONE, UDAT_SHORT, language, u"UTC", -1, nullptr, 0, &status));
        for (int i = 0; U_SUCCESS(status) && i < udat_countSymbols(format.getAlias(), type); ++i) {
            std::array<char16_t, 40> name{};
            const int length = udat_getSymbols(format.getAlias(), type, i, name.data(), name.size(), &status);
            const std::string word =
                folded(QString::fromUtf16(name.data(), length).section('-', 0, 0).remove('.').toStdString());
            words.emplace(word, months ? i + 1 : 0);
        }
    }
}

std::optional<int> calendarWord(std::string_view word) {
    static const CalendarWords words = [] {
        CalendarWords all;
        for (const UDateFormatSymbolType type :
             {UDAT_MONTHS, UDAT_SHORT_MONTHS, UDAT_STANDALONE_MONTHS, UDAT_STANDALONE_SHORT_MONTHS})
            addCalendarWords(all, type, true);
        for (const UDateFormatSymbolType type : {UDAT_WEEKDAYS, UDAT_SHORT_WEEKDAYS})
            addCalendarWords(all, type, false);
        return all;
    }();
    const auto found = words.find(word);
    return found == words.end() ? std::nullopt : std::optional(found->second);
}

} // namespace

std::optional<int> monthNamed(std::string_view word) {
    for (std::size_t i = 0; i < usualMonths.size(); ++i)
        if (isAmong(word, usualMonths[i])) return static_cast<int>(i) + 1;
    if (isAmong(word, fillerWords)) return std::nullopt;
    const std::optional<int> month = calendarWord(word);
    return month > 0 ? month : std::nullopt;
}

bool isFillerInADate(std::string_view word) {
    if (isAmong(word, fillerWords) || isAmong(word, "tues thur thurs")) return true;
    // No space parts a Chinese or Japanese weekday from the day's mark.
    constexpr std::string_view dayMark = "日";
    return calendarWord(word) == 0 || (word.starts_with(dayMark) && calendarWord(word.substr(dayMark.size())) == 0);
}

std::string withWesternYear(std::string text) {
    if (text.empty() || isDigit(text.front())) return text;
    using Era = std::pair<std::string_view, int>;
    for (const auto& [era, yearBefore] :
         {Era{"r", 2018}, {"令和", 2018}, {"h", 1988}, {"平成", 1988}, {"s", 1925}, {"昭和", 1925}}) {
        const std::size_t digits =
            text.starts_with(era) ? std::min(text.find_first_not_of("0123456789", era.size()), text.size()) - era.size()
                                  : 0;
        if (digits == 1 || digits == 2)
            return text.replace(0, era.size() + digits,
                                std::to_string(yearBefore + std::stoi(text.substr(era.size(), digits))));
    }
    return text;
}

std::string withWesternClock(std::string text) {
    if (text.find_first_of("\xE4\xE5\xE6\xE7") == text.npos) return text;
    QString time = QString::fromStdString(text);
    for (const auto& [mark, half] : {std::pair{u"上午", " am"}, {u"午前", " am"}, {u"下午", " pm"}, {u"午後", " pm"}})
        if (time.contains(QStringView(mark)))
            time = time.replace(QStringView(mark).toString(), " ").remove(u'分') + half;
    return time.replace(u'時', u':')
        .replace(u'时', u':')
        .replace(u'点', u':')
        .replace(u'分', u':')
        .remove(u'秒')
        .toStdString();
}

} // namespace mesor::table
