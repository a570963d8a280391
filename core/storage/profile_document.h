#pragma once

#include "core/measure/cuff_profile.h"

#include <QJsonObject>

namespace mesor {

QJsonObject toJson(const CuffProfile& profile);
/// Empty for anything but a whole profile of this version, with offsets that a fit could give.
std::optional<CuffProfile> profileFrom(const QJsonObject& json);

} // namespace mesor
