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
    std::optional<int> birthYear; ///< As in GdtRequest.
};

/// Finds or makes the patient, as an import does, and remembers who asked and from which folder.
OpenedRequest openRequest(Desk& desk, const QString& path);

/// The route of the request that a result in this folder answers.
GdtRoute routeOfAnswer(Desk& desk, db::Id study, const QString& folder);
/// Where the answer to the study's request is expected; empty if its patient has had none.
QString answerPath(Desk& desk, db::Id study);
/// Refuses if the file holds another result, which the practice system has not collected yet.
void requireRoomForAnswer(const QString& path, const QByteArray& result);

} // namespace mesor::app
