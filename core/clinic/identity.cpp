#include "core/clinic/identity.h"

#include "core/qt/qt_values.h"

#include <QRegularExpression>

namespace mesor {
namespace {

QStringList wordsOfName(const QString& name) {
    static const QRegularExpression between(R"([^\p{L}\p{N}\p{M}]+)");
    return searchable(name).split(between, Qt::SkipEmptyParts);
}

// Systems without umlauts write Müller as Mueller, and others as Muller.
QString withUmlautsSpelledOut(const std::string& name) {
    return qs(name)
        .normalized(QString::NormalizationForm_C)
        .toLower()
        .replace("ä", "ae")
        .replace("ö", "oe")
        .replace("ü", "ue");
}

template <class Rule>
bool agreeInSomeSpelling(const std::string& one, const std::string& other, Rule agree) {
    return agree(wordsOfName(qs(one)), wordsOfName(qs(other))) ||
           agree(wordsOfName(withUmlautsSpelledOut(one)), wordsOfName(withUmlautsSpelledOut(other)));
}

bool sameFamilyName(const std::string& one, const std::string& other) {
    return agreeInSomeSpelling(one, other,
                               [](const QStringList& a, const QStringList& b) { return a.join("") == b.join(""); });
}

// In whichever field, since a whole name is often typed into one.
bool shareAName(const Patient& one, const Patient& other) {
    return agreeInSomeSpelling(one.familyName + ' ' + one.givenName, other.familyName + ' ' + other.givenName,
                               [](const QStringList& a, const QStringList& b) {
                                   return std::ranges::any_of(a, [&](const QString& word) {
                                       return (word.size() > 1 || word[0].script() == QChar::Script_Han) &&
                                              b.contains(word);
                                   });
                               });
}

// Later given names may be left out, and an initial may stand for a name. Ann is not Anna: they may be twins.
bool sameGivenName(const std::string& one, const std::string& other) {
    return sameFamilyName(one, other) ||
           agreeInSomeSpelling(one, other, [](const QStringList& a, const QStringList& b) {
               const auto initialOf = [](const QString& letter, const QString& name) {
                   return letter.size() == 1 && letter[0].script() != QChar::Script_Han && name.startsWith(letter);
               };
               for (qsizetype i = 0; i < std::min(a.size(), b.size()); ++i)
                   if (a[i] != b[i] && !initialOf(a[i], b[i]) && !initialOf(b[i], a[i])) return false;
               return true;
           });
}

} // namespace

QString searchable(const QString& text) {
    static const QRegularExpression apostrophe(QStringLiteral("['’‘`´ʼʻ]"));
    QString plain;
    for (const QChar character :
         QString(text).remove(apostrophe).normalized(QString::NormalizationForm_KD).toCaseFolded())
        if (character.category() != QChar::Mark_NonSpacing) plain += character;
    return plain.replace(QChar(0xDF), "ss");
}

QString searchableWithoutUmlauts(const QString& text) {
    return searchable(withUmlautsSpelledOut(text.toStdString()));
}

QString codeKey(const std::string& code) {
    return qs(code).trimmed().toCaseFolded();
}

bool sameWholeName(const Patient& one, const Patient& other) {
    return agreeInSomeSpelling(one.familyName + ' ' + one.givenName, other.familyName + ' ' + other.givenName,
                               [](const QStringList& a, const QStringList& b) {
                                   return (a.size() > 1 && std::ranges::is_permutation(a, b)) ||
                                          (a.size() != b.size() && a.join("") == b.join(""));
                               });
}

std::vector<Detail> contradictions(const Patient& one, const Patient& other) {
    const auto both = [&](std::string Patient::*text) { return !(one.*text).empty() && !(other.*text).empty(); };
    std::vector<Detail> found;
    if (both(&Patient::code) && codeKey(one.code) != codeKey(other.code)) found.push_back(Detail::Code);
    if (both(&Patient::familyName) && !sameFamilyName(one.familyName, other.familyName) &&
        !((one.givenName.empty() || other.givenName.empty()) && sameWholeName(one, other)))
        found.push_back(Detail::FamilyName);
    if (both(&Patient::givenName) && !sameGivenName(one.givenName, other.givenName)) found.push_back(Detail::GivenName);
    if (one.birthDate && other.birthDate && one.birthDate != other.birthDate) found.push_back(Detail::BirthDate);
    if (one.sex != Sex::Unknown && other.sex != Sex::Unknown && one.sex != other.sex) found.push_back(Detail::Sex);
    return found;
}

bool contradicts(const Patient& one, const Patient& other) {
    return !contradictions(one, other).empty();
}

bool differsFromRecord(const Patient& sent, const Patient& record) {
    return contradicts(sent, record) || (sent.birthDate && !record.birthDate) ||
           (!sent.familyName.empty() && record.familyName.empty());
}

bool bornInAnotherYear(const Patient& record, std::optional<int> year) {
    return year && record.birthDate && record.birthDate->year() != std::chrono::year{*year};
}

bool namesSomeoneElse(const Origin& origin, const Review& review, const Patient& record) {
    return !review.identityConfirmed &&
           (origin.namedSomeoneElse || (origin.named && differsFromRecord(*origin.named, record)));
}

Patient completed(Patient record, const Patient& sent) {
    if (record.familyName.empty()) record.familyName = sent.familyName;
    if (record.givenName.empty() && !sameWholeName(record, sent)) record.givenName = sent.givenName;
    if (!record.birthDate) record.birthDate = sent.birthDate;
    if (record.sex == Sex::Unknown) record.sex = sent.sex;
    return record;
}

Patient corrected(const Patient& record, const Patient& sent) {
    Patient result = completed(sent, record);
    if (sent.givenName.empty() && sameWholeName(sent, record))
        std::tie(result.familyName, result.givenName) = std::tie(record.familyName, record.givenName);
    // Another whole name in one field leaves no room for the old given name.
    if (sent.givenName.empty() && wordsOfName(qs(sent.familyName)).size() > 1 && !shareAName(sent, record))
        result.givenName.clear();
    result.code = record.code;
    result.ownLimits = record.ownLimits;
    return result;
}

bool lookAlike(const Patient& one, const Patient& other) {
    if (codeKey(one.code) == codeKey(other.code)) return true;
    const auto same = [](const std::string& a, const std::string& b) {
        return !a.empty() && !b.empty() && sameFamilyName(a, b);
    };
    const bool family = same(one.familyName, other.familyName), given = same(one.givenName, other.givenName);
    if (!one.birthDate || !other.birthDate) return family && given;
    const std::chrono::year_month_day a = *one.birthDate, b = *other.birthDate;
    if (a == b) return family || given || shareAName(one, other);
    const bool swapped = unsigned{a.day()} == unsigned{b.month()} && unsigned{a.month()} == unsigned{b.day()};
    return family && given && a.year() == b.year() && (swapped || a.day() == b.day() || a.month() == b.month());
}

bool lookLikeTwoPeople(const Patient& one, const Patient& other) {
    return std::ranges::any_of(contradictions(one, other), [](Detail detail) { return detail != Detail::Code; }) &&
           !lookAlike(one, other);
}

} // namespace mesor
