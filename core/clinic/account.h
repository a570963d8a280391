#pragma once

// This folder holds plain values about how a clinic works: who may do what (this file), the list of patients and
// studies (worklist.h), and where a report stands on its way to being signed (signature.h). merging.h joins two
// people's edits, identity.h tells whether two descriptions are of one person, fitting.h is a study that is still being
// worn, and alert_table.h lists the alert levels that a clinic can change. unit_status.h holds what a cuff unit reports
// of itself, for the parts that know no protocol. known_unit.h is what the clinic knows of a unit, with its updates
// (unit_update.h) and its checks (unit_check.h).
//
// Nothing here stores or enforces anything. db keeps these values, and app/usecases checks permission before it acts.

#include <optional>
#include <string>

namespace mesor {

enum class Role { Doctor, Nurse, Technician, Administrator };

struct Account {
    std::string name;     ///< The name that the person signs in with.
    std::string fullName; ///< The name that reports show.
    Role role = Role::Nurse;
    bool enabled = true;
    std::optional<Role> secondRole;

    [[nodiscard]] bool holds(Role wanted) const { return role == wanted || secondRole == wanted; }
};

enum class Permission {
    ViewPatients,
    /// Edit patients' details, diaries, medication and comments, import a study, move one, and merge patients.
    EnterNotes,
    /// Exclude readings, and edit analysis settings, the conclusion, and the library of bands, limits and phrases.
    /// Remove a study that was never signed.
    Review,
    Sign,
    Export,
    /// Prepare, download and clear a cuff unit.
    HandleUnits,
    /// See the list of units and their history. Who wears one also needs ViewPatients.
    ViewUnits,
    UpdateFirmware,
    /// Check a unit's pressure and leaks, and retire one.
    CheckUnits,
    ReadAudit,
    /// Export everything that the records hold on one patient.
    HandOverPatient,
    /// Manage accounts, keys, backups and the clinic's settings, and erase data.
    Administer,
};

constexpr bool allows(Role role, Permission permission) {
    switch (permission) {
    case Permission::ViewPatients:
    case Permission::EnterNotes:
    case Permission::Export:
    case Permission::HandleUnits: return role == Role::Doctor || role == Role::Nurse;
    case Permission::Review:
    case Permission::Sign: return role == Role::Doctor;
    case Permission::ViewUnits: return true;
    case Permission::UpdateFirmware:
    case Permission::CheckUnits: return role == Role::Technician;
    case Permission::ReadAudit:
    case Permission::HandOverPatient: return role == Role::Doctor || role == Role::Administrator;
    case Permission::Administer: return role == Role::Administrator;
    }
    return false;
}

inline bool allows(const Account& account, Permission permission) {
    return allows(account.role, permission) || (account.secondRole && allows(*account.secondRole, permission));
}

} // namespace mesor
