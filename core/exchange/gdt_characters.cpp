#include "core/exchange/gdt_characters.h"

#include "core/qt/qt_values.h"

#include <QCoreApplication>

#include <unicode/ucnv.h>

#include <array>
#include <map>

namespace mesor {
namespace {

constexpr std::array setNames{"ASCII", "CP437", "CP1252"};

const char* nameOfSet(int number) {
    if (number < 1 || number > std::ssize(setNames))
        refuse(Gdt::tr("The GDT character set (field 9206) is not 1, 2 or 3."));
    return setNames[number - 1];
}

QString upperHalf(const char* setName) {
    std::array<char, 128> bytes{};
    for (std::size_t i = 0; i < bytes.size(); ++i)
        bytes[i] = static_cast<char>(128 + i);
    std::array<char, 512> utf8{};
    UErrorCode status = U_ZERO_ERROR;
    const int size = ucnv_convert("UTF-8", setName, utf8.data(), utf8.size(), bytes.data(), bytes.size(), &status);
    if (U_FAILURE(status)) refuse(Gdt::tr("The character set %1 is not installed.").arg(setName));
    return QString::fromUtf8(utf8.data(), size);
}

// ASCII spellings for characters that have no accent to drop, and for those, such as ä, where dropping it is not what a
// German reader expects.
const std::map<char32_t, const char*>& spellings() {
    static const std::map<char32_t, const char*> table{
        {U'ä', "ae"},    {U'ö', "oe"},   {U'ü', "ue"},   {U'Ä', "Ae"},    {U'Ö', "Oe"},  {U'Ü', "Ue"}, {U'ß', "ss"},
        {U'æ', "ae"},    {U'Æ', "Ae"},   {U'œ', "oe"},   {U'Œ', "Oe"},    {U'ø', "oe"},  {U'Ø', "Oe"}, {U'ł', "l"},
        {U'Ł', "L"},     {U'đ', "d"},    {U'Đ', "D"},    {U'ı', "i"},     {U'·', "*"},   {U'×', "x"},  {U'−', "-"},
        {U'≥', ">="},    {U'≤', "<="},   {U'±', "+/-"},  {U'≈', "~"},     {U'≠', "!="},  {U'→', "->"}, {U'←', "<-"},
        {U'µ', "u"},     {U'μ', "u"},    {U'°', "deg"},  {U'⁄', "/"},     {U'€', "EUR"}, {U'•', "*"},  {U'‘', "'"},
        {U'’', "'"},     {U'‚', "'"},    {U'“', "\""},   {U'”', "\""},    {U'„', "\""},  {U'«', "\""}, {U'»', "\""},
        {U'α', "alpha"}, {U'β', "beta"}, {U'↑', "(up)"}, {U'↓', "(down)"}};
    return table;
}

} // namespace

GdtCharacters::GdtCharacters(int number) : GdtCharacters(nameOfSet(number)) {}

GdtCharacters::GdtCharacters(const char* name) : m_name(name) {
    for (char16_t c = 0; c < 128; ++c)
        m_characters += QChar(c);
    if (QByteArray(name) != setNames.front()) m_characters += upperHalf(m_name);
}

std::optional<QString> GdtCharacters::decode(const QByteArray& bytes) const {
    QString text;
    for (const unsigned char byte : bytes) {
        if (byte >= m_characters.size() || m_characters[byte].category() == QChar::Other_Control) return std::nullopt;
        text += m_characters[byte];
    }
    return text;
}

std::optional<QByteArray> GdtCharacters::encode(const QString& text) const {
    QByteArray bytes;
    for (const QChar c : text) {
        const qsizetype byte = m_characters.indexOf(c);
        if (byte < 0 || c.category() == QChar::Other_Control) return std::nullopt;
        bytes += static_cast<char>(byte);
    }
    return bytes;
}

QByteArray GdtCharacters::transliterate(const QString& text) const {
    QByteArray bytes;
    for (const char32_t character : text.normalized(QString::NormalizationForm_C).toUcs4())
        bytes += nearest(character);
    return bytes;
}

QByteArray GdtCharacters::nearest(char32_t character) const {
    const QChar::Category category = QChar::category(character);
    if (category == QChar::Other_Control || QChar::isSpace(character)) return " ";
    if (category == QChar::Other_Format || QChar::isMark(character)) return {};
    const QString text = QString::fromUcs4(&character, 1);
    if (const auto exact = encode(text)) return *exact;
    if (const auto known = spellings().find(character); known != spellings().end()) return known->second;
    if (category == QChar::Punctuation_Dash) return "-";
    const QString parts = text.normalized(QString::NormalizationForm_KD);
    if (parts == text) return "?";
    // 1½ tablets must not become 11/2, nor 10³ become 103.
    const QChar::Decomposition kind = QChar::decompositionTag(character);
    QByteArray bytes = kind == QChar::Fraction ? " " : kind == QChar::Super ? "^" : "";
    for (const char32_t part : parts.toUcs4())
        bytes += nearest(part);
    return bytes;
}

} // namespace mesor
