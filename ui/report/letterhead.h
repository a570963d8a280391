#pragma once

#include "core/clinic/report_length.h"
#include "core/study/patient.h"
#include "ui/report/pages.h"

namespace mesor::ui {

/// Letter in the countries that use it, and A4 elsewhere.
QPageSize paperOfTheLocale();

/// How the clinic's documents look.
struct Letterhead {
    QString name;
    QString address;
    QPageSize paper = paperOfTheLocale();
    QByteArray logoPng;
    ReportLength length = ReportLength::Full;
    QString language; ///< Empty for that of the desk at which the document is made.
};

/// Any usual image, made small enough to keep with every signed report. Refuses what is not an image.
QByteArray logoFrom(const QByteArray& imageFile);

/// Pages that carry the patient and any notices, with the title and the letterhead at the top of the first.
Pages startDocument(const QString& title, const Letterhead& letterhead, const Patient& patient, const QString& subject,
                    const QStringList& notices);
/// The patient's name, with their details under it.
Block patientBlock(const Patient& patient, const QStringList& lines, double width);

} // namespace mesor::ui
