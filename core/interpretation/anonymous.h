#pragma once

#include "core/study/case.h"

namespace mesor {

/// The same figures without code, name, birth date, the study's name, or any free text, which could hold a name. Sex,
/// age in years and the readings' times stay, so this is not proof against someone who knows when the patient came.
Case withoutIdentity(Case subject);

/// Prepares an Origin for export. It keeps the fact that the file named someone other than `patient`, but drops who
/// that was.
Origin withoutOthersIdentity(Origin origin, const Patient& patient);

} // namespace mesor
