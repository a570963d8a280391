#pragma once

#include <string>

namespace mesor {

enum class Role { Doctor, Nurse, Technician, Administrator };

struct Account {
    std::string name;     ///< To sign in with.
    std::string fullName; ///< As reports show it.
    Role role = Role::Nurse;
    bool enabled = true;
};

enum class Permission {
    ViewPatients,
    /// Patients' details, importing, diary, medication, comments, and moving a study.
    EnterNotes,
    /// Exclusions, analysis settings, the conclusion, and the library of bands, limits and phrases.
    Review,
    Sign,
    Export,
    /// Prepare, download and clear.
    HandleUnits,
    UpdateFirmware,
    ReadAudit,
    /// A patient's data whole.
    HandOverPatient,
    /// Accounts, keys, backups, the clinic's settings, and erasing.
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
    case Permission::UpdateFirmware: return role == Role::Technician;
    case Permission::ReadAudit:
    case Permission::HandOverPatient: return role == Role::Doctor || role == Role::Administrator;
    case Permission::Administer: return role == Role::Administrator;
    }
    return false;
}

} // namespace mesor
