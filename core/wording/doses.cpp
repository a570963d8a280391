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
    static const QRegularExpression time(R"(\b([01]?\d|2[0-3]):([0-5]\d)(?: ?([ap])\.?m\b\.?|\b))",
                                         QRegularExpression::CaseInsensitiveOption),
        timeWithItsWord(R"((?:\b(?:at|and|um|und)\b|[@,&(])? *\b\d\d?:\d\d(?: ?[ap]\.?m\b\.?)?\)?)",
                        QRegularExpression::CaseInsensitiveOption);
    std::vector<Dose> doses;
    QString drug;
    for (const QString& item : medicationItems(medication)) {
        // In "Ramipril, at 08:00" the time is an item of its own, and belongs to the one before.
        if (const QString named = QString(item).remove(timeWithItsWord).simplified(); !named.isEmpty()) drug = named;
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
