#pragma once

// Short texts that are stored beside a signature or a doctor's comment, and made anew later to see whether what they
// rest on has changed. If a form here changed by one character, every stored signature would be taken back and every
// comment marked as out of date. So they are written by this file alone, with nothing from core/wording, and a test
// holds each form.

#include "core/study/case.h"

#include <QString>

namespace mesor {

/// The verdict and the means that a doctor's comment or verdict was written about.
std::string figuresFingerprint(const Case& subject);
/// The means that such a fingerprint holds, to one decimal.
std::vector<Pressure> meansInFingerprint(const std::string& fingerprint);

/// The figures with the codes of the findings and cautions. A signature keeps it, to tell whether a later version of
/// Mesor still agrees with the signed report.
QString resultFingerprint(const Case& subject);

/// A hash of what a signed report rests on besides its review: the patient, the birth date and the replayed values.
QString signingBasis(qint64 patientId, const Case& subject);

} // namespace mesor
