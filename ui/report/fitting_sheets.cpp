#include "ui/report/fitting_sheets.h"

#include "core/wording/doses.h"
#include "core/wording/fitting_words.h"
#include "core/wording/labels.h"

#include <QCoreApplication>

namespace mesor::ui {
namespace {

struct Sheets {
    Q_DECLARE_TR_FUNCTIONS(Sheets)
};

constexpr TextStyle sheetStyle{13}, hintStyle{10, false, Ink::Muted};
constexpr double writingLine = 30;

// Lines to write on, side by side, each with any words that are printed on it. The widths are shares of the page's.
Block linesToFill(const std::vector<std::pair<QString, double>>& parts, double width) {
    std::vector<std::pair<Block, double>> columns;
    const double room = width - gutter * static_cast<double>(parts.size() - 1);
    for (const auto& [words, share] : parts) {
        const Block text = paragraph(shortened(words, share * room, 2, {11}), share * room, {11});
        columns.emplace_back(space(std::max(0.0, writingLine + 2 - text.height()))
                                 << text << rule(share * room, Ink::Outline),
                             share * room);
    }
    return columnsOf(columns);
}

Block columnHints(const std::vector<std::pair<QString, double>>& parts, double width) {
    std::vector<std::pair<Block, double>> columns;
    const double room = width - gutter * static_cast<double>(parts.size() - 1);
    columns.reserve(parts.size());
    for (const auto& [words, share] : parts)
        columns.emplace_back(paragraph(words, share * room, hintStyle), share * room);
    return columnsOf(columns);
}

void addDiarySheet(Pages& pages, const Fitting& fitting, int day) {
    constexpr qsizetype mostMedicines = 8;
    const double width = pages.width();
    pages.newPage();
    pages << paragraph(Sheets::tr("Your diary, from %1").arg(wording::appointment(fitting.start + day * oneDay)), width,
                       {17, true})
          << paragraph(
                 Sheets::tr(
                     "Write the time that the clock shows, with 24 hours: 19:30 is half past seven in the evening."),
                 width, {11})
          << heading(Sheets::tr("Sleep"), width)
          << linesToFill({{Sheets::tr("Fell asleep at"), 0.25},
                          {Sheets::tr("Woke at"), 0.25},
                          {Sheets::tr("Nap from"), 0.25},
                          {Sheets::tr("to"), 0.25}},
                         width)
          << heading(Sheets::tr("Meals"), width)
          << linesToFill({{Sheets::tr("Breakfast at"), 0.25},
                          {Sheets::tr("Lunch at"), 0.25},
                          {Sheets::tr("Dinner at"), 0.25},
                          {Sheets::tr("Other at"), 0.25}},
                         width)
          << heading(Sheets::tr("Medicines"), width);
    // More medicines than fit are left to be written in, since a list that was cut short could be taken for the whole.
    QStringList medicines = wording::medicationItems(fitting.notes.medication);
    if (medicines.size() > mostMedicines) medicines = QStringList(mostMedicines, QString());
    medicines << QString();
    for (const QString& medicine : medicines)
        pages << linesToFill({{medicine, 0.7}, {Sheets::tr("Taken at"), 0.3}}, width);
    pages << heading(Sheets::tr("What you did or felt"), width)
          << columnHints({{Sheets::tr("Time"), 0.15},
                          {Sheets::tr("Such as dizziness, headache, pain, stress, stairs or a walk"), 0.85}},
                         width);
    const Block line = linesToFill({{{}, 0.15}, {{}, 0.85}}, width);
    while (pages.roomLeft() > line.height())
        pages << line;
}

} // namespace

Pages composeFittingSheets(const Fitting& fitting, const Letterhead& letterhead) {
    Pages pages = startDocument(Sheets::tr("Your blood pressure monitor"), letterhead, fitting.patient,
                                wording::date(fitting.start),
                                fitting.simulated ? QStringList{wording::simulatedNotice()} : QStringList());
    const double width = pages.width(), inner = width - 2 * cardInset;
    QStringList facts{Sheets::tr("Fitted %1").arg(wording::appointment(fitting.start)), wording::unitOf(fitting)};
    if (const std::optional<ArmSide> arm = fitting.notes.visit.arm) facts << wording::name(*arm);
    pages << patientBlock(
        fitting.patient,
        {fitting.patient.birthDate ? Sheets::tr("Born %1").arg(wording::date(*fitting.patient.birthDate)) : QString(),
         facts.join(" · ")},
        width);
    if (const std::optional<WallTime> due = fitting.dueBack())
        pages << cardBlock(paragraph(Sheets::tr("Wear it until %1").arg(wording::appointment(*due)), inner, {20, true})
                               << paragraph(Sheets::tr("Then bring it back, with your diary."), inner, sheetStyle),
                           width, Tone::Neutral);
    for (const auto& [title, sentences] : wording::instructions(fitting)) {
        pages << heading(title, width);
        for (const QString& sentence : sentences)
            pages << sideBySide(paragraph("•", 12, sheetStyle), paragraph(sentence, width - 14, sheetStyle), 14)
                  << space(3);
    }
    pages << space(10) << linesToFill({{Sheets::tr("Our telephone number"), 0.6}}, width);
    const int days = fitting.schedule ? std::max(1, (fitting.schedule->hours + 18) / 24) : 1;
    for (int day = 0; day < days; ++day)
        addDiarySheet(pages, fitting, day);
    return pages;
}

} // namespace mesor::ui
