#include "ui/report/check_record.h"

#include "core/wording/check_words.h"
#include "core/wording/known_unit_words.h"
#include "core/wording/labels.h"
#include "core/wording/values.h"

#include <QCoreApplication>

namespace mesor::ui {

namespace {

struct CheckRecord {
    Q_DECLARE_TR_FUNCTIONS(CheckRecord)
};

wording::TextTable factsOfCheck(const UnitCheck& check) {
    wording::TextTable facts{.textColumns = {0, 1}};
    if (check.passedElsewhere)
        facts.rows = {{CheckRecord::tr("Date"), wording::date(check.time)},
                      {CheckRecord::tr("Noted by"), qs(check.by)}};
    else
        facts.rows = {{CheckRecord::tr("Date"), wording::dateTime(check.time)},
                      {CheckRecord::tr("Checked by"), qs(check.by)},
                      {CheckRecord::tr("Reference gauge"), qs(check.reference)},
                      {CheckRecord::tr("Firmware"), qs(check.firmware)}};
    if (check.passed())
        facts.rows.push_back(
            {CheckRecord::tr("Next check due"), wording::date(monthsAfter(check.time, check.limits.months))});
    return facts;
}

} // namespace

Pages composeCheckRecord(const KnownUnit& unit, const UnitCheck& check, const Letterhead& letterhead) {
    const QString name = wording::unitName(unit).joined().simplified();
    Pages pages = startDocument(CheckRecord::tr("Pressure and leak check"), letterhead, {},
                                wording::date(check.time) + " · " + name,
                                {unit.simulated ? wording::simulatedNotice() : QString()});
    const double width = pages.width(), inner = width - 2 * cardInset;
    const Badge result = wording::badge(check);
    pages << paragraph(shortened(name, width, 2, {15, true}), width, {15, true}) << space(8)
          << cardBlock(paragraph(qs(result.text), inner, {14, true}) << paragraph(wording::describe(check), inner),
                       width, result.tone)
          << space(12) << table(factsOfCheck(check), width) << space(16);
    if (!check.passedElsewhere)
        pages << table(wording::checkTable(check), width) << space(16)
              << paragraph(wording::describe(check.limits) + ' ' + wording::checkMethod(), width,
                           {10, false, Ink::Muted});
    pages << space(56) << rule(width / 2)
          << paragraph(CheckRecord::tr("Date and signature"), width, {10, false, Ink::Muted});
    return pages;
}

} // namespace mesor::ui
