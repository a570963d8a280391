#pragma once

#include "core/study/study.h"

#include <array>

namespace mesor {

enum class Quantity { Systolic, Diastolic, Map, PulsePressure, Pulse, Augmentation };
inline constexpr std::array allQuantities{Quantity::Systolic,      Quantity::Diastolic, Quantity::Map,
                                          Quantity::PulsePressure, Quantity::Pulse,     Quantity::Augmentation};

template <class T>
struct PerQuantity {
    std::array<T, allQuantities.size()> values{};

    T& operator[](Quantity quantity) { return values[static_cast<std::size_t>(quantity)]; }
    const T& operator[](Quantity quantity) const { return values[static_cast<std::size_t>(quantity)]; }
};

/// Mean pressure is the device's own where it gave one, and otherwise diastolic plus a third of the pulse pressure.
inline std::optional<double> valueOf(const Vitals& values, Quantity quantity) {
    const bool both = values.systolic && values.diastolic;
    switch (quantity) {
    case Quantity::Systolic: return values.systolic;
    case Quantity::Diastolic: return values.diastolic;
    case Quantity::Map: return values.map || !both ? values.map : (*values.systolic + 2 * *values.diastolic) / 3;
    case Quantity::PulsePressure: return both ? std::optional(*values.systolic - *values.diastolic) : std::nullopt;
    case Quantity::Pulse: return values.pulse;
    case Quantity::Augmentation: return values.augmentation;
    }
    return std::nullopt;
}

} // namespace mesor
