#include "core/wording/stored_words.h"

#include <QCoreApplication>

#include <array>

namespace mesor::wording {

QString storedWords(std::string_view stored) {
    static constexpr std::array known{
        QT_TRANSLATE_NOOP("StoredWords", "AHA 2022 for ages 13–17"),
        QT_TRANSLATE_NOOP("StoredWords", "AHA 2022 for sex and height"),
        QT_TRANSLATE_NOOP("StoredWords", "NICE NG136 for treated patients from 80"),
        QT_TRANSLATE_NOOP("StoredWords", "Limits set for this patient"),
        QT_TRANSLATE_NOOP("StoredWords", "Irregular heartbeat"),
        QT_TRANSLATE_NOOP("StoredWords", "Body movement"),
        QT_TRANSLATE_NOOP("StoredWords", "Irregular heartbeat; Body movement"),
        QT_TRANSLATE_NOOP("StoredWords", "Manual reading"),
        QT_TRANSLATE_NOOP("StoredWords", "no zero"),
        QT_TRANSLATE_NOOP("StoredWords", "leak"),
        QT_TRANSLATE_NOOP("StoredWords", "systolic above the cuff"),
        QT_TRANSLATE_NOOP("StoredWords", "overpressure"),
        QT_TRANSLATE_NOOP("StoredWords", "took too long"),
        QT_TRANSLATE_NOOP("StoredWords", "stopped"),
        QT_TRANSLATE_NOOP("StoredWords", "sensor fault"),
        QT_TRANSLATE_NOOP("StoredWords", "poor signal"),
        QT_TRANSLATE_NOOP("StoredWords", "high bytes set"),
    };
    for (const char* words : known)
        if (stored == words) return QCoreApplication::translate("StoredWords", words);
    return QString::fromUtf8(stored.data(), std::ssize(stored));
}

} // namespace mesor::wording
