#pragma once

#include "core/study/patient.h"
#include "core/study/time.h"

#include <vector>

namespace mesor {

/// A file from the inbox folder that was not filed, because a person must answer something first.
struct WaitingFile {
    long long id = 0;
    std::string name;
    Instant arrived;
    std::string question;
    std::vector<Patient> named;
    bool urgent = false; ///< Its readings would give an urgent finding.
};

} // namespace mesor
