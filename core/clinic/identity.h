#pragma once

// Whether two descriptions are of one person. These rules are ours. They forgive how a name is written, and nothing
// else.

#include "core/study/review.h"
#include "core/study/study.h"

#include <QString>

namespace mesor {

/// Text without case, accents or apostrophes, as the search compares it.
QString searchable(const QString& text);
/// The same, with ä, ö and ü as ae, oe and ue.
QString searchableWithoutUmlauts(const QString& text);

/// Codes that differ only in case have the same key, and are the same patient's.
QString codeKey(const std::string& code);

/// Whether both have the same family and given name, in whichever order and field.
bool sameWholeName(const Patient& one, const Patient& other);

enum class Detail { Code, FamilyName, GivenName, BirthDate, Sex };

/// The details that both give, and give differently. What one of them lacks is no contradiction.
std::vector<Detail> contradictions(const Patient& one, const Patient& other);
bool contradicts(const Patient& one, const Patient& other);
/// Whether what was sent contradicts the record, or gives a family name or birth date that the record cannot confirm.
bool differsFromRecord(const Patient& sent, const Patient& record);
/// For a sender that knows only the year of birth.
bool bornInAnotherYear(const Patient& record, std::optional<int> year);
/// Whether a study came with details that differ from the record of its patient, and nobody has settled that.
bool namesSomeoneElse(const Origin& origin, const Review& review, const Patient& record);

/// The record, with what it lacks filled in from `sent`. Its code and limits stay.
Patient completed(Patient record, const Patient& sent);
/// The record, with every detail that `sent` gives in place of its own. Its code and limits stay.
Patient corrected(const Patient& record, const Patient& sent);

/// Whether two records are probably one person's: by the code, the whole name, or the birth date and part of the name.
bool lookAlike(const Patient& one, const Patient& other);

/// Whether they contradict each other in more than the code, and do not look alike either.
bool lookLikeTwoPeople(const Patient& one, const Patient& other);

} // namespace mesor
