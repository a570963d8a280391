#include "core/clinic/unit_update.h"

#include <QRegularExpression>

#include <array>

namespace mesor {
namespace {

std::optional<std::array<qint64, 4>> partsOfVersion(const std::string& version) {
    static const QRegularExpression form(R"(^(\d{1,10})\.(\d{1,10})\.(\d{1,10})(?:[.+](\d{1,10}))?$)");
    const QRegularExpressionMatch match = form.match(QString::fromStdString(version));
    if (!match.hasMatch()) return std::nullopt;
    const auto part = [&](int number) { return match.captured(number).toLongLong(); };
    return std::array{part(1), part(2), part(3), part(4)};
}

UpdateOutcome outcomeSeen(const UnitUpdate& update, const UnitStatus& unit) {
    if (unit.inRecovery || unit.firmwareHash.empty()) return UpdateOutcome::NotKnown;
    const bool runsIt = update.imageHash.empty() ? std::is_eq(compareVersions(update.toVersion, unit.firmwareVersion))
                                                 : update.imageHash == unit.firmwareHash;
    if (runsIt) return unit.firmwareOnTrial ? UpdateOutcome::OnTrial : UpdateOutcome::Updated;
    // The old firmware runs, but the next restart may yet start the new one.
    const bool holdsIt = !unit.spareHash.empty() && (update.imageHash.empty() || update.imageHash == unit.spareHash);
    if (holdsIt && (unit.sparePending || update.mode == BootMode::RamLoad)) return UpdateOutcome::NotKnown;
    return UpdateOutcome::WentBack;
}

} // namespace

UnitUpdate asSeen(UnitUpdate update, const UnitStatus& unit) {
    update.outcome = outcomeSeen(update, unit);
    update.running = update.outcome == UpdateOutcome::NotKnown ? std::string() : unit.firmwareVersion;
    return update;
}

std::partial_ordering compareVersions(const std::string& one, const std::string& other) {
    const auto first = partsOfVersion(one), second = partsOfVersion(other);
    return first && second ? *first <=> *second : std::partial_ordering::unordered;
}

} // namespace mesor
