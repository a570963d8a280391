#pragma once

#include "core/study/analysis.h"

namespace mesor {

/// The same figures without code, name, birth date, the study's name, or any free text, which could hold a name. Sex,
/// age in years and the readings' times stay, so this is not proof against someone who knows when the patient came.
Case withoutIdentity(Case subject);

} // namespace mesor
