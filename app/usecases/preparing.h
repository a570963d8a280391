#pragma once

#include "app/usecases/unit_session.h"

#include <QTimeZone>

namespace mesor::app {

struct PrepareRequest {
    QString patientCode;
    Schedule schedule;
    QTimeZone zone = QTimeZone::systemTimeZone();
    /// The user has agreed to lose a study that was never downloaded.
    bool overwrite = false;
};

bool holdsUndownloadedStudy(const UnitStatus& unit);

/// Sets the unit going for a patient, who is made if the code is new. The unit gets a random token, never a name.
void prepareUnit(Desk& desk, UnitSession& unit, const PrepareRequest& request);

} // namespace mesor::app
