#pragma once

#include "core/formats/study_file.h"

namespace mesor {

/// A monitor that was not cleared gives one recording with several wearings, perhaps of different patients. This makes
/// each whole wearing a study of its own, with a warning. Other studies pass through unchanged.
StudyFile withWearingsApart(StudyFile file);

} // namespace mesor
