#pragma once

#include "tests/app/support/programs.h"

namespace mesor::test {

/// Simulated cuff traces of four people, and a reference.csv whose pressures are 9 mmHg under the true ones.
void writeRecordings(const Folder& folder, int count);

} // namespace mesor::test
