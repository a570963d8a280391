#pragma once

#include <QByteArray>
#include <QCoreApplication>
#include <QString>

#include <optional>

namespace mesor {

/// The translation context of all messages about GDT files.
struct Gdt {
    Q_DECLARE_TR_FUNCTIONS(Gdt)
};

/// One of GDT's character sets. Each has a byte a character, and only printable characters count as part of it.
class GdtCharacters {
public:
    /// `number` is the value of GDT field 9206. Refuses an unknown one.
    explicit GdtCharacters(int number);
    /// Any other set of that kind, by its name in ICU, for HL7.
    explicit GdtCharacters(const char* name);

    [[nodiscard]] const char* name() const { return m_name; }
    /// Empty if a byte stands for no character.
    [[nodiscard]] std::optional<QString> decode(const QByteArray& bytes) const;
    /// Empty if a character is not in the set.
    [[nodiscard]] std::optional<QByteArray> encode(const QString& text) const;
    /// Encodes any text. A character that is not in the set becomes its nearest spelling, or else a question mark.
    [[nodiscard]] QByteArray transliterate(const QString& text) const;

private:
    [[nodiscard]] QByteArray nearest(char32_t character) const;

    const char* m_name;
    QString m_characters; ///< The character that each byte stands for.
};

} // namespace mesor
