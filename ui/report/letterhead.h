#pragma once

#include "core/study/patient.h"
#include "ui/report/pages.h"

namespace mesor::ui {

struct Letterhead {
    QString name;
    QString address;
    QPageSize paper{QPageSize::A4};
    QByteArray logoPng;
};

/// Any usual image, made small enough to keep with every signed report. Refuses what is not an image.
QByteArray logoFrom(const QByteArray& imageFile);

/// Pages that carry the patient and any notices, with the title and the letterhead at the top of the first.
Pages startDocument(const QString& title, const Letterhead& letterhead, const Patient& patient, const QString& subject,
                    const QStringList& notices);

} // namespace mesor::ui
