#pragma once

#include <QCoreApplication>
#include <QStringList>

#include <vector>

namespace mesor::hl7 {

/// The translation context of all messages about HL7.
struct Hl7 {
    Q_DECLARE_TR_FUNCTIONS(Hl7)
};

inline constexpr qsizetype largestMessageBytes = 1 << 20;

/// A segment that was read. Fields and components count from one, as in the standard, and what is absent is empty.
class Segment {
public:
    Segment() = default;
    /// `delimiters` are those of field, component, repetition, escape and subcomponent.
    Segment(const QString& line, QString delimiters);

    [[nodiscard]] QString name() const { return m_fields.value(0); }
    /// The components of each repetition, unescaped. Of a component, only the first subcomponent is given.
    [[nodiscard]] std::vector<QStringList> repetitions(int field) const;
    [[nodiscard]] QStringList components(int field) const;
    [[nodiscard]] QString text(int field, int component = 1) const { return components(field).value(component - 1); }

private:
    [[nodiscard]] QString unescaped(const QString& raw) const;

    QStringList m_fields;
    QString m_delimiters;
};

/// It begins with its MSH.
using Message = std::vector<Segment>;

/// Takes any line end, MLLP's frame and a batch's wrapping. Refuses what is too large, or not text in its character
/// set.
std::vector<Message> readMessages(const QByteArray& bytes);
Segment firstNamed(const Message& message, const char* name);

/// For the usual delimiters. `formatted` is for the type FT, which has an escape of its own for a line break.
QString escaped(const QString& text, bool formatted = false);

} // namespace mesor::hl7
