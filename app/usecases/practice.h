#pragma once

// Requests from a practice system, over GDT.

#include "app/usecases/desk.h"
#include "core/exchange/gdt.h"

namespace mesor::app {

struct OpenedRequest {
    db::Id patientId = 0;
    /// The patient's latest study, where the request asks to see a result.
    std::optional<db::Id> studyId;
    /// The request gives other or further details than the records hold under this code. Those were left as they are.
    bool detailsDiffer = false;
    Patient sent;
};

/// Finds or makes the patient, as an import does, and remembers who asked and from which folder.
OpenedRequest openRequest(Desk& desk, const QString& path);

GdtRoute lastRoute(Desk& desk);
/// Where the answer to the last request is expected; empty if there has been none.
QString answerPath(Desk& desk);

} // namespace mesor::app
