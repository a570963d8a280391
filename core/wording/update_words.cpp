#include "core/wording/update_words.h"

#include "core/wording/values.h"

#include <QCoreApplication>

namespace mesor::wording {

namespace {

struct UpdateWords {
    Q_DECLARE_TR_FUNCTIONS(UpdateWords)
};

QString whatRuns(const UnitUpdate& update) {
    const QString to = qs(update.toVersion);
    switch (update.outcome) {
    case UpdateOutcome::NotBegun: return UpdateWords::tr("The update to %1 was not begun.").arg(to);
    case UpdateOutcome::Updated: return UpdateWords::tr("The unit runs %1, confirmed.").arg(to);
    case UpdateOutcome::WentBack: return UpdateWords::tr("The unit runs %1, not %2.").arg(qs(update.running), to);
    case UpdateOutcome::OnTrial: return UpdateWords::tr("The unit runs %1 on trial, not yet confirmed.").arg(to);
    case UpdateOutcome::NotKnown: break;
    }
    return UpdateWords::tr("It is not known whether the unit runs %1.").arg(to);
}

} // namespace

Badge badge(UpdateOutcome outcome) {
    switch (outcome) {
    case UpdateOutcome::NotBegun: return {Tone::Neutral, UpdateWords::tr("Not begun").toStdString()};
    case UpdateOutcome::Updated: return {Tone::Good, UpdateWords::tr("Updated").toStdString()};
    case UpdateOutcome::WentBack: return {Tone::Remark, UpdateWords::tr("Went back").toStdString()};
    case UpdateOutcome::OnTrial: return {Tone::Doubt, UpdateWords::tr("On trial").toStdString()};
    case UpdateOutcome::NotKnown: break;
    }
    return {Tone::Doubt, UpdateWords::tr("Not known").toStdString()};
}

QString describe(const UnitUpdate& update) {
    QStringList sentences{whatRuns(update)};
    if (update.settled) sentences << UpdateWords::tr("That was seen on %1.").arg(deskTime(*update.settled));
    // What went wrong on the way no longer matters once the unit is seen to run the image.
    if (!update.cause.empty() && update.outcome != UpdateOutcome::Updated)
        sentences << (update.settled ? UpdateWords::tr("At the time: %1").arg(qs(update.cause)) : qs(update.cause));
    return sentences.join(' ');
}

QString nextStep(const UnitUpdate& update) {
    switch (update.outcome) {
    case UpdateOutcome::NotBegun:
    case UpdateOutcome::Updated: return {};
    case UpdateOutcome::WentBack:
        return UpdateWords::tr(
            "It can be used as it is. Unless the image does not suit it, try once more; if it goes back again, give the link log to its maker.");
    case UpdateOutcome::OnTrial:
        return UpdateWords::tr(
            "Update it with the same image again, which confirms it. Otherwise it goes back at its next restart.");
    case UpdateOutcome::NotKnown: break;
    }
    return update.mode == BootMode::Recovery
               ? UpdateWords::tr(
                     "Do not fit it. Switch it off and on, and connect it again. If it is still in serial recovery, send an image that is known to work.")
               : UpdateWords::tr(
                     "Do not fit it. Switch it off and on, and connect it again: Mesor then sees what it runs.");
}

QString whyNoWayBack(BootMode mode) {
    switch (mode) {
    case BootMode::Swap: break;
    case BootMode::Recovery:
        return UpdateWords::tr(
            "The unit is in serial recovery. The image overwrites its only firmware, with no trial and no way back. If the image does not start, the unit has no firmware until another is sent. It tells no model in this state, so make sure that the image is meant for it.");
    case BootMode::RamLoad:
        return UpdateWords::tr(
            "This unit's bootloader starts the higher version of its two images, with no trial and no way back. If the new firmware starts and then hangs, Mesor cannot reach the unit again.");
    case BootMode::Overwrite:
        return UpdateWords::tr(
            "This unit's bootloader copies the new firmware over the old, with no trial and no way back. If the new firmware does not work, Mesor may not reach the unit again.");
    }
    return {};
}

QString downgradeWarning(const QString& from, const QString& to) {
    return UpdateWords::tr(
               "This is a downgrade: the unit has %1, and the image is %2. Faults that were mended since may return.")
        .arg(from, to);
}

} // namespace mesor::wording
