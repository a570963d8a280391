#pragma once

// What a result tells another system. FHIR and GDT both write from here, so they say the same.

#include "core/study/case.h"
#include "core/wording/units.h"

#include <QStringList>

namespace mesor::exchange {

/// A value, rounded as in the report: never onto a limit that it is not on.
struct Figure {
    QString code; ///< At most 20 characters, for GDT. Receivers map it, so it never changes.
    QString name;
    double value = 0;
    wording::Unit unit;
};

enum class MeanOver { FullDay, Awake, Asleep, Readings };

struct Mean {
    MeanOver over;
    QString name;
    QString method;
    Figure systolic, diastolic;
    std::vector<Figure> others; ///< Mean pressure and pulse, where there are any.
};

/// The plain mean of the readings is given only where there is no 24-hour mean. Home readings add their own three.
std::vector<Mean> means(const Analysis& analysis);
/// Dip, load, excess areas and the table of statistics, as far as the study has them.
std::vector<Figure> indices(const Analysis& analysis);

/// What nobody should read a figure without: that it is simulated, from home readings or from an inadequate study,
/// and the study's cautions.
QStringList cautions(const Case& subject);
/// The headline, the verdict, every finding and caution in full, and the doctor's comment, a paragraph each.
QStringList conclusionParagraphs(const Case& subject);
QString title(const Analysis& analysis);

struct Remark {
    std::optional<Stamp> time;
    QString text;
};
/// The details of the visit, the medication and the comments on the whole study, then the timed comments in order. None
/// is blank.
std::vector<Remark> remarks(const Case& subject);

/// Trimmed, with every kind of line break as a line feed and every other control character as a space.
QString plainText(QString text);

} // namespace mesor::exchange
