#pragma once

#include <QByteArray>
#include <QCoreApplication>
#include <QXmlStreamReader>

#include <memory>

struct zip;

namespace mesor::workbook {

/// The zip file that holds a workbook's parts.
class Package {
    Q_DECLARE_TR_FUNCTIONS(Package)

public:
    /// Refuses one that is damaged or would unpack beyond the limit.
    explicit Package(QByteArray bytes);

    [[nodiscard]] bool has(const QString& part) const;
    /// Counts what is unpacked, since the sizes that a zip file declares can be false.
    void spend(qint64 bytes);
    /// Counts the cells' text, which shared strings can multiply.
    void spendText(qint64 bytes);

private:
    friend class Part;

    QByteArray m_bytes;
    std::unique_ptr<zip, void (*)(zip*)> m_zip;
    qint64 m_unpackedBytes = 0;
    qint64 m_textBytes = 0;
};

/// One XML part, unpacked as it is read. Names are compared without their namespace prefix.
class Part {
    Q_DECLARE_TR_FUNCTIONS(Part)

public:
    Part(Package& package, const QString& name);
    ~Part();

    /// Moves to the next element at any depth. False at the end of the part.
    bool nextElement();
    /// Moves to the next element inside the one at `depth`. False at that one's end.
    bool nextWithin(int depth);
    [[nodiscard]] int depth() const { return m_depth; }
    [[nodiscard]] bool is(QStringView name) const { return m_xml.name() == name; }
    [[nodiscard]] QString attribute(QStringView name) const;
    /// Reads all the text in the present element, and moves to that element's end.
    QString text();
    /// The same for a string that may be in several runs. Phonetic guides are left out.
    QString richText();

    [[noreturn]] void refuseDamage() const;

private:
    class Stream;

    bool advance();

    QString m_name;
    std::unique_ptr<Stream> m_stream;
    QXmlStreamReader m_xml;
    int m_depth = 0;
};

} // namespace mesor::workbook
