#include "ui/report/letterhead.h"

#include "core/version.h"
#include "core/wording/labels.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QImage>
#include <QPainter>

namespace mesor::ui {
namespace {

struct Letterheads {
    Q_DECLARE_TR_FUNCTIONS(Letterheads)
};

constexpr QSize logoRoom{110, 48};
constexpr int logoPixelsPerUnit = 4;

// PDF/A has no transparency.
QImage onWhite(const QImage& image) {
    if (image.isNull()) return image;
    QImage flat(image.size(), QImage::Format_RGB32);
    flat.fill(Qt::white);
    QPainter(&flat).drawImage(flat.rect(), image);
    return flat;
}

Block letterheadBlock(const QString& title, const Letterhead& letterhead, double width) {
    const QImage logo = onWhite(QImage::fromData(letterhead.logoPng, "PNG"));
    const QSizeF size = logo.isNull() ? QSizeF(0, 0) : QSizeF(logo.size()).scaled(logoRoom, Qt::KeepAspectRatio);
    const double left = 0.5 * width, room = width - left - (logo.isNull() ? 0 : size.width() + 10);
    const TextStyle name{12, true, Ink::Text, Qt::AlignRight}, address{10, false, Ink::Muted, Qt::AlignRight};
    Block clinic = paragraph(shortened(letterhead.name, room, 2, name), room, name)
                   << paragraph(shortened(letterhead.address, room, 4, address), room, address);
    if (!logo.isNull())
        clinic = sideBySide(
            clinic, {{{size.height(), [=](FigurePainter& out) { out.painter().drawImage(QRectF({}, size), logo); }}}},
            room + 10);
    return sideBySide(paragraph(title, left, {13, true, Ink::Muted}), clinic, left)
           << space(4) << rule(width, Ink::Grid) << space(6);
}

} // namespace

QPageSize paperOfTheLocale() {
    using enum QLocale::Country;
    // The list is that of the Unicode locale data, CLDR.
    constexpr std::array usingLetter{Belize, Canada,    Chile,  Colombia,    CostaRica,  ElSalvador,   Guatemala,
                                     Mexico, Nicaragua, Panama, Philippines, PuertoRico, UnitedStates, Venezuela};
    const QString forPaper = qEnvironmentVariableIsEmpty("LC_ALL") ? qEnvironmentVariable("LC_PAPER") : QString();
    const QLocale locale = forPaper.isEmpty() ? wording::localeInUse() : QLocale(forPaper);
    return std::ranges::count(usingLetter, locale.territory()) > 0 ? QPageSize::Letter : QPageSize::A4;
}

QByteArray logoFrom(const QByteArray& imageFile) {
    QImage image = QImage::fromData(imageFile);
    if (image.isNull()) refuse(Letterheads::tr("This is not an image that can be read. Use a PNG or a JPEG."));
    if (const QSize most = logoRoom * logoPixelsPerUnit; image.width() > most.width() || image.height() > most.height())
        image = image.scaled(most, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

Pages startDocument(const QString& title, const Letterhead& letterhead, const Patient& patient, const QString& subject,
                    const QStringList& notices) {
    const auto joined = [](QStringList parts) {
        parts.removeAll(QString());
        return parts.join(" · ").simplified();
    };
    // The name goes last, so that a very long one cannot push the code or the date off the line.
    Pages pages(letterhead.paper, title,
                {joined({wording::isolated(qs(patient.code)), subject, wording::isolated(wording::fullName(patient))}),
                 joined(notices),
                 Letterheads::tr("Made with Mesor %1.").arg(version()) + ' ' + wording::deviceNotice()});
    pages << letterheadBlock(title, letterhead, pages.width());
    return pages;
}

Block patientBlock(const Patient& patient, const QStringList& lines, double width) {
    const TextStyle name{15, true};
    Block block = paragraph(shortened(wording::patientTitle(patient), width, 2, name), width, name);
    for (const QString& line : lines)
        block << paragraph(shortened(line, width, 2), width);
    return block << space(8);
}

} // namespace mesor::ui
