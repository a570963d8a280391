#pragma once

// This folder sends results to other medical systems in three standards: HL7 v2 (hl7.h), FHIR R4 (fhir.h), and GDT 2.1
// (gdt.h), which German practice systems use. It also reads the HL7 orders and GDT requests by which such a system asks
// for a study.
//
// This file chooses what is sent: the means, indices, cautions, conclusion and remarks of a Case. The three writers
// take their content from here and only encode it, so they say the same. gdt_characters.h converts text to and from
// GDT's one-byte character sets.

#include "core/study/case.h"
#include "core/wording/units.h"

#include <QStringList>

namespace mesor {

enum class ReportStatus { Draft, Signed, Amended };

} // namespace mesor

namespace mesor::exchange {

/// One named number. It is rounded as in the report, which keeps extra decimals where a value is close to a limit.
struct Figure {
    QString code; ///< At most 20 characters, for GDT. Receivers map it, so it never changes.
    QString name;
    double value = 0;
    wording::Unit unit;
    std::optional<double> highFrom; ///< The limit by which the verdict judged it.
};

enum class MeanOver { FullDay, Awake, Asleep, Readings };

struct Mean {
    MeanOver over;
    QString name;
    QString method;
    Figure systolic, diastolic;
    std::vector<Figure> others; ///< Mean pressure and pulse, where there are any.
};

/// The 24-hour, awake and asleep means. The plain mean of the readings stands in where there is no 24-hour mean. Home
/// readings give the plain mean, and the means of the judged days, their mornings and their evenings.
std::vector<Mean> means(const Analysis& analysis);
/// Dip, load, excess areas and the table of statistics, as far as the study has them.
std::vector<Figure> indices(const Analysis& analysis);

/// The warnings that must go with any figure: that the data is simulated, from home readings or from an inadequate
/// study, followed by the study's own cautions.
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

/// A hash of the patient's code and the readings as received. It names the report through all its amendments.
QByteArray reportKey(const Case& subject);

/// Trimmed, with every kind of line break as a line feed and every other control character as a space.
QString plainText(QString text);

} // namespace mesor::exchange
