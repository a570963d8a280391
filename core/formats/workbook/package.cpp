#include "core/formats/workbook/package.h"

#include "core/formats/input_limits.h"
#include "core/qt/qt_values.h"

#include <QIODevice>

#include <zip.h>

namespace mesor::workbook {
namespace {

struct Packages {
    Q_DECLARE_TR_FUNCTIONS(Packages)
};

/// A workbook nests about ten deep, and its longest token is a cell in which every character is an entity.
constexpr int deepestNesting = 100;
constexpr qint64 mostTokenBytes = 4 * mostCellBytes;
/// This allows a few parts for each sheet, and pictures besides.
constexpr qint64 mostParts = 20 * mostSheets;

void checkUnpacked(quint64 bytes) {
    if (bytes > mostUnpackedBytes)
        refuse(Packages::tr("Unpacked, the workbook is larger than the limit of %1 MiB. Save the table as CSV.")
                   .arg(mostUnpackedBytes >> 20));
}

void checkCell(qint64 bytes) {
    if (bytes > mostCellBytes)
        refuse(Packages::tr("The workbook has a cell longer than the limit of %1 bytes.").arg(mostCellBytes));
}

/// Characters that XML cannot hold are written as `_x000D_`.
QString unescaped(const QString& text) {
    if (!text.contains(u"_x")) return text;
    QString plain;
    for (qsizetype i = 0; i < text.size(); ++i) {
        const QStringView next = QStringView(text).mid(i, 7);
        bool escape = next.size() == 7 && next.startsWith(u"_x") && next.endsWith(u'_');
        const char16_t code = escape ? next.mid(2, 4).toUShort(&escape, 16) : 0;
        plain += escape ? QChar(code) : text[i];
        if (escape) i += 6;
    }
    return plain;
}

} // namespace

Package::Package(QByteArray bytes) : m_bytes(std::move(bytes)), m_zip(nullptr, zip_discard) {
    // libzip takes in the whole directory at once, so its entries are counted first.
    if (m_bytes.count("PK\x01\x02") > mostParts)
        refuse(tr("The workbook has more than the limit of %1 parts.").arg(mostParts));
    zip_source_t* source = zip_source_buffer_create(m_bytes.constData(), m_bytes.size(), 0, nullptr);
    if (source) m_zip.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!m_zip) {
        zip_source_free(source);
        refuse(tr("The workbook is damaged or cut off. Save or copy it again."));
    }
    quint64 declaredBytes = 0;
    for (zip_int64_t i = 0; i < zip_get_num_entries(m_zip.get(), 0); ++i) {
        zip_stat_t entry;
        if (zip_stat_index(m_zip.get(), i, 0, &entry) != 0) continue;
        checkUnpacked(entry.size);
        declaredBytes += entry.size;
        checkUnpacked(declaredBytes);
    }
    if (static_cast<qint64>(declaredBytes) > std::max(leastBombBytes, mostPackingRatio * m_bytes.size()))
        refuse(tr("The workbook unpacks to more than the limit of %1 times its size. Save the table as CSV.")
                   .arg(mostPackingRatio));
}

bool Package::has(const QString& part) const {
    return zip_name_locate(m_zip.get(), part.toUtf8().constData(), ZIP_FL_NOCASE) >= 0;
}

void Package::spend(qint64 bytes) {
    m_unpackedBytes += bytes;
    checkUnpacked(m_unpackedBytes);
}

void Package::spendText(qint64 bytes) {
    checkCell(bytes);
    m_textBytes += bytes;
    checkUnpacked(m_textBytes);
}

/// Unpacks one part for Qt's XML reader. No exception may pass through that reader, so on an error the stream only
/// stops, and Part::advance() then finds the cause and refuses.
class Part::Stream : public QIODevice {
public:
    Stream(Package& owner, const QString& name)
        : package(owner), m_file(zip_fopen(owner.m_zip.get(), name.toUtf8().constData(), ZIP_FL_NOCASE), zip_fclose) {
        zip_stat_t entry;
        failed = !m_file || zip_stat(owner.m_zip.get(), name.toUtf8().constData(), ZIP_FL_NOCASE, &entry) != 0;
        if (!failed) m_leftBytes = static_cast<qint64>(entry.size);
        QIODevice::open(ReadOnly | Unbuffered);
    }
    [[nodiscard]] bool isSequential() const override { return true; }

    Package& package;
    qint64 tokenBytes = 0;
    bool failed = false;

private:
    qint64 readData(char* data, qint64 most) override {
        if (failed || tokenBytes > mostTokenBytes) return -1;
        const qint64 count = zip_fread(m_file.get(), data, most);
        m_leftBytes -= count;
        failed = count < 0 || m_leftBytes < 0;
        tokenBytes += count;
        return failed ? -1 : count;
    }
    qint64 writeData(const char*, qint64) override { return -1; }

    std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> m_file;
    qint64 m_leftBytes = 0;
};

Part::Part(Package& package, const QString& name)
    : m_name(name), m_stream(std::make_unique<Stream>(package, name)), m_xml(m_stream.get()) {}

Part::~Part() = default;

void Part::refuseDamage() const {
    refuse(tr("The workbook is damaged in its part \"%1\". Save it again, or save the table as CSV.").arg(m_name));
}

bool Part::advance() {
    if (m_xml.isEndDocument()) return false;
    const QXmlStreamReader::TokenType token = m_xml.readNext();
    if (m_stream->tokenBytes > mostTokenBytes) checkCell(m_stream->tokenBytes);
    m_stream->package.spend(std::exchange(m_stream->tokenBytes, 0));
    if (token == QXmlStreamReader::StartElement) ++m_depth;
    if (token == QXmlStreamReader::EndElement) --m_depth;
    if (m_stream->failed || m_xml.hasError() || token == QXmlStreamReader::DTD || m_depth > deepestNesting)
        refuseDamage();
    return token != QXmlStreamReader::EndDocument;
}

bool Part::nextElement() {
    return nextWithin(0);
}

bool Part::nextWithin(int depth) {
    while (advance() && m_depth >= depth)
        if (m_xml.isStartElement()) return true;
    return false;
}

QString Part::attribute(QStringView name) const {
    const QXmlStreamAttributes attributes = m_xml.attributes();
    for (const QXmlStreamAttribute& attribute : attributes)
        if (attribute.name() == name) return attribute.value().toString();
    return {};
}

QString Part::text() {
    QString text;
    for (const int depth = m_depth; advance() && m_depth >= depth;) {
        if (m_xml.isCharacters()) text += m_xml.text();
        checkCell(text.size());
    }
    return unescaped(text);
}

QString Part::richText() {
    QString whole;
    for (const int depth = m_depth; nextWithin(depth);) {
        if (is(u"rPh"))
            text();
        else if (is(u"t"))
            whole += text();
        checkCell(whole.size());
    }
    return whole;
}

} // namespace mesor::workbook
