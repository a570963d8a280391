#include "core/storage/profile_document.h"

#include <cmath>

namespace mesor {

QJsonObject toJson(const CuffProfile& profile) {
    return {{"cuff_profile", 1},
            {"model", QString::fromStdString(profile.model)},
            {"systolic_offset_mmhg", profile.systolicOffsetMmHg},
            {"diastolic_offset_mmhg", profile.diastolicOffsetMmHg},
            {"readings", profile.readings},
            {"people", profile.people},
            {"simulated", profile.simulated}};
}

std::optional<CuffProfile> profileFrom(const QJsonObject& json) {
    const CuffProfile profile{json["model"].toString().toStdString(),
                              json["systolic_offset_mmhg"].toDouble(NAN),
                              json["diastolic_offset_mmhg"].toDouble(NAN),
                              json["readings"].toInt(),
                              json["people"].toInt(),
                              json["simulated"].toBool()};
    const auto possible = [](double offset) { return std::abs(offset) <= CuffProfile::largestOffsetMmHg; };
    return json["cuff_profile"] == 1 && possible(profile.systolicOffsetMmHg) && possible(profile.diastolicOffsetMmHg) &&
                   profile.people > 0 && profile.readings >= profile.people
               ? std::optional(profile)
               : std::nullopt;
}

} // namespace mesor
