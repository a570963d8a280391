#pragma once

// Fitting a patient with a unit, which is where a study begins.

#include "app/usecases/unit_session.h"
#include "core/clinic/fitting.h"

#include <QTimeZone>

namespace mesor::app {

struct PrepareRequest {
    QString patientCode;
    Schedule schedule;
    QTimeZone zone = QTimeZone::systemTimeZone();
    /// The user has agreed to lose a study that was never downloaded.
    bool overwrite = false;
    Review notes; ///< As in Fitting.
    /// The order that it answers. Without one, orderForFitting() decides.
    std::optional<db::Id> order;
};

/// Also where the unit says that it was downloaded, but the records still wait for it, as after a restore.
bool holdsUndownloadedStudy(Desk& desk, const UnitStatus& unit);

/// Sets the unit going for a patient, who is made if the code is new. The unit gets a random token, never a name.
Fitting prepareUnit(Desk& desk, UnitSession& unit, const PrepareRequest& request);
/// Records a fitting of a monitor that is set up with its maker's program. The patient's file or download that begins
/// about then takes the notes, and ends the fitting.
Fitting fitOtherMonitor(Desk& desk, const PrepareRequest& request);

/// Those that are being worn, the latest first.
std::vector<Fitting> currentFittings(Desk& desk, std::optional<db::Id> patient = std::nullopt);
Fitting openFitting(Desk& desk, const std::string& token);
/// Joins the change from `asOpened` to `notes` with any that another desk has made. Returns the notes as they are then.
Review saveFittingNotes(Desk& desk, const std::string& token, const Review& notes, const Review& asOpened);
/// Whatever the unit records is then nobody's, until a person says whose it is.
void cancelFitting(Desk& desk, const std::string& token);

} // namespace mesor::app
