#include "core/study/applied_limits.h"

namespace mesor {
namespace {

Guideline forAdult(const Review& review, std::optional<int> age) {
    Guideline guideline = review.settings.guideline;
    const std::optional<OldAgeTarget> target = furtherRulesOf(guideline).treatedFrom80;
    if (target && review.treated.value_or(false) && age >= veryOldAgeYears) {
        guideline.name += " for treated patients from 80";
        guideline.hypertension.awake = target->awake;
        guideline.office = target->office;
    }
    return guideline;
}

std::optional<WhyNoLimits> whyChildHasNoLimits(const AppliedLimits& child, Sex sex, bool hasHeight, bool dateKnown) {
    if (!child.ageYears) return dateKnown ? WhyNoLimits::BornAfterStudy : WhyNoLimits::DateNeeded;
    if (*child.ageYears < youngestAgeYears) return WhyNoLimits::TooYoung;
    if (*child.ageYears >= teenAgeYears || child.norms) return std::nullopt;
    if (sex == Sex::Other) return WhyNoLimits::SexNotInTable;
    if (sex == Sex::Unknown) return hasHeight ? WhyNoLimits::SexNeeded : WhyNoLimits::SexAndHeightNeeded;
    return hasHeight ? WhyNoLimits::HeightNotInTable : WhyNoLimits::HeightNeeded;
}

} // namespace

AppliedLimits chooseLimits(const Patient& patient, const Review& review, const Origin& origin, WallTime start,
                           StudyKind kind) {
    const bool dateKnown = !isPlaceholderDate(start);
    const std::optional<double> heightCm = review.visit.heightCm;
    AppliedLimits applied{.ageYears = !patient.birthDate ? origin.ageYears
                                      : dateKnown        ? ageYears(patient, start)
                                                         : std::nullopt};
    // A study without a date is taken to be recent. A birth date after the study is a mistake, and may well be a
    // child's.
    const std::optional<int> ageAtMost =
        patient.birthDate && !dateKnown && origin.readOn ? ageYears(patient, *origin.readOn) : applied.ageYears;
    applied.child = (patient.birthDate || origin.ageYears) &&
                    ageAtMost.value_or(0) < (review.settings.adultFrom16 ? earliestAdultAgeYears : adultAgeYears);
    if (applied.child && applied.ageYears >= youngestAgeYears && heightCm && kind == StudyKind::Ambulatory)
        applied.norms = childNorms(patient.sex, *heightCm);

    if (const std::optional<Guideline>& brought = review.settings.archiveLimits; brought || patient.ownLimits) {
        applied.guideline = brought ? brought : patient.ownLimits;
        return applied;
    }
    if (review.visit.condition == Condition::Pregnancy)
        applied.whyNone = WhyNoLimits::Pregnancy;
    else if (applied.child && applied.ageYears && kind == StudyKind::Home)
        applied.whyNone = WhyNoLimits::ChildAtHome;
    else if (applied.child)
        applied.whyNone = whyChildHasNoLimits(applied, patient.sex, heightCm.has_value(), dateKnown);
    if (applied.whyNone) return applied;

    applied.guideline = !applied.child                      ? forAdult(review, applied.ageYears)
                        : *applied.ageYears >= teenAgeYears ? teenGuideline()
                                                            : childGuideline(*applied.norms);
    return applied;
}

} // namespace mesor
