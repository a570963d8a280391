#include "core/wording/doses.h"

#include "core/qt/qt_values.h"

#include <QRegularExpression>

namespace mesor::wording {

QStringList medicationItems(const std::string& medication) {
    static const QRegularExpression separator(R"([\n;]|,\s+(?=\p{L}))");
    QStringList items;
    for (const QString& item : qs(medication).split(separator))
        if (!item.trimmed().isEmpty()) items << item.simplified();
    return items;
}

std::vector<Dose> dosesIn(const std::string& medication) {
    // "07.30" is a time only after "at" or before "am" or "Uhr", and where no unit follows: "2.50 mg" is an amount.
    static const QRegularExpression time(
        R"((?:\b(?:at|and|um|und)\b|[@,&(])? *\b(?|([01]?\d|2[0-3]):([0-5]\d)(?: ?([ap])\.?m\b\.?| ?Uhr\b|\b))"
        R"(|(?<![\d.:])([01]?\d|2[0-3])(?:\.([0-5]\d))? ?Uhr\b)"
        R"(|(?<![\d.:])(0?[1-9]|1[0-2])(?:\.([0-5]\d))? ?([ap])\.?m\b\.?)"
        R"(|(?<=at |um )([01]?\d|2[0-3])\.([0-5]\d)\b(?! ?(?:[mµ]?g|mcg|ml)\b))\)?)",
        QRegularExpression::CaseInsensitiveOption);
    std::vector<Dose> doses;
    QString drug;
    for (const QString& item : medicationItems(medication)) {
        // In "Ramipril, at 08:00" the time is an item of its own, and belongs to the one before.
        if (const QString named = QString(item).remove(time).simplified(); !named.isEmpty()) drug = named;
        for (const QRegularExpressionMatch& match : time.globalMatch(item)) {
            int hour = match.captured(1).toInt();
            if (const QString half = match.captured(3).toLower(); !half.isEmpty() && hour <= 12)
                hour = hour % 12 + (half == "p" ? 12 : 0);
            doses.push_back({hour * oneHour + match.captured(2).toInt() * oneMinute, item, drug});
        }
    }
    return doses;
}

} // namespace mesor::wording
