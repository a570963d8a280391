#pragma once

#include "core/clinic/known_unit.h"
#include "core/clinic/live_cuff.h"
#include "core/storage/codes.h"

namespace mesor {

template <>
inline constexpr Codes<BootMode> codes<BootMode>{
    {BootMode::Swap, "swap"},
    {BootMode::Recovery, "recovery"},
    {BootMode::RamLoad, "ram-load"},
    {BootMode::Overwrite, "overwrite"},
};

template <>
inline constexpr Codes<UpdateOutcome> codes<UpdateOutcome>{
    {UpdateOutcome::NotBegun, "not-begun"}, {UpdateOutcome::Updated, "updated"},
    {UpdateOutcome::WentBack, "went-back"}, {UpdateOutcome::OnTrial, "on-trial"},
    {UpdateOutcome::NotKnown, "not-known"},
};

template <>
inline constexpr Codes<UnitMark> codes<UnitMark>{
    {UnitMark::CheckFailed, "check-failed"},
    {UnitMark::UpdateOpen, "update-open"},
    {UnitMark::InRecovery, "in-recovery"},
    {UnitMark::Overdue, "overdue"},
    {UnitMark::CheckDue, "check-due"},
    {UnitMark::FailsOften, "fails-often"},
    {UnitMark::BehindOnFirmware, "behind-on-firmware"},
};

template <>
inline constexpr Codes<UnitEventKind> codes<UnitEventKind>{
    {UnitEventKind::Met, "met"},
    {UnitEventKind::Fitted, "fitted"},
    {UnitEventKind::FittingCancelled, "cancelled"},
    {UnitEventKind::TestReading, "test-reading"},
    {UnitEventKind::Downloaded, "downloaded"},
    {UnitEventKind::Cleared, "cleared"},
    {UnitEventKind::Retired, "retired"},
    {UnitEventKind::BackInUse, "back-in-use"},
};

/// These are words of the device protocol.
template <>
inline constexpr Codes<CuffState> codes<CuffState>{
    {CuffState::Zeroing, "zeroing"}, {CuffState::Pumping, "pumping"},     {CuffState::Settling, "settling"},
    {CuffState::Holding, "holding"}, {CuffState::Measuring, "measuring"}, {CuffState::Emptying, "emptying"},
    {CuffState::Done, "done"},
};

} // namespace mesor
