#pragma once

// What the reader must see first: a result as chips, a few short lines and four large figures. The worklist, the review
// screen and page 1 of the report all show these.

#include "core/clinic/worklist.h"
#include "core/study/case.h"

#include <QString>

#include <array>

namespace mesor::wording {

/// The text with its tone's sign in front, so that it reads without colour.
QString withSign(Tone tone, const QString& text);
QString withSign(const Badge& badge);

Tone toneOfFinding(const Notice& finding);
/// Whether the caution says that the study may be another patient's. It then stands under the headline.
bool doubtsWhoseStudy(const Notice& caution);
/// The urgent findings, the verdict, the other findings, and then the cautions.
std::vector<Badge> badges(const Case& subject);
/// The tone of the headline.
Tone toneOf(const Case& subject);
/// `headlineToday` is that of SigningState.
Listing listing(const Case& subject, const std::string& headlineToday = {});

/// A sentence under the headline, with the chip that leads it, if any.
struct GlanceLine {
    std::optional<Badge> badge;
    QString text;
    QString brief; ///< For where the whole text stands close by.
};
/// The urgent findings, the verdict's sentence, extreme readings that a person excluded, whatever makes the verdict
/// provisional, and any doubt of the patient.
std::vector<GlanceLine> glanceLines(const Case& subject);

struct KeyFigure {
    QString title;
    QString value; ///< Whole, unless that would hide on which side of a limit it lies.
    Badge badge;   ///< Its text may be empty.
    QString basis; ///< What it rests on, such as the number of readings.
};
/// The 24-hour, awake and asleep means and the fall in sleep; or the home, morning and evening means and the days.
std::array<KeyFigure, 4> keyFigures(const Case& subject);

} // namespace mesor::wording
