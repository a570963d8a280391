#pragma once

#include "core/study/quantity.h"
#include "ui/charts/figure.h"

#include <QCoreApplication>

namespace mesor::ui {

/// The panel of one quantity. Its range is the same for every patient, unless something that it shows needs more.
struct Look {
    Quantity quantity;
    const char* title;
    Ink ink;
    double low, high, step, stretch;

    [[nodiscard]] Panel emptyPanel() const {
        return {.title = QCoreApplication::translate("Chart", title),
                .ink = ink,
                .low = low,
                .high = high,
                .stretch = stretch};
    }
};

inline constexpr Look systolicLook{
    Quantity::Systolic, QT_TRANSLATE_NOOP("Chart", "Systolic, mmHg"), Ink::Systolic, 80, 180, 10, 10};
inline constexpr Look diastolicLook{
    Quantity::Diastolic, QT_TRANSLATE_NOOP("Chart", "Diastolic, mmHg"), Ink::Diastolic, 40, 110, 10, 7};
inline constexpr Look pulseLook{
    Quantity::Pulse, QT_TRANSLATE_NOOP("Chart", "Pulse, a minute"), Ink::Pulse, 40, 100, 10, 3};
/// A central index lies well above a brachial one. The panel's title comes from wording::augmentationTitle().
constexpr Look augmentationLook(AugmentationSite site) {
    const double low = site == AugmentationSite::Brachial ? -30 : 0;
    return {Quantity::Augmentation, "", Ink::Augmentation, low, low + 40, 10, 3};
}

} // namespace mesor::ui
