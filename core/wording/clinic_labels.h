#pragma once

#include "core/study/account.h"
#include "core/study/band.h"
#include "core/study/signature.h"

#include <QString>

namespace mesor::wording {

QString name(Role role);
/// "Female, 40–59 years"
QString name(const BandGroup& group);
/// "Draft", "Signed by…", "Draft of amendment 2" and so on.
QString describe(const Standing& standing);
/// Where the signed report no longer matches what is shown; otherwise empty.
QString signedReportNotice(const Standing& standing);
QString describe(const Signature& signature);
/// An audit trail's word for what was done, translated.
QString auditAction(const QString& action);

} // namespace mesor::wording
