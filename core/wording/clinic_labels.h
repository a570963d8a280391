#pragma once

#include "core/clinic/account.h"
#include "core/clinic/report_length.h"
#include "core/clinic/signature.h"
#include "core/study/band.h"

#include <QString>

#include <map>

namespace mesor::wording {

QString name(Role role);
QString rolesOf(const Account& account);
QString name(ReportLength length);
/// What a report of that length holds.
QString explain(ReportLength length);
/// "Female, 40–59 years"
QString name(const BandGroup& group);
/// "Draft", "Signed by…", "Draft of amendment 2" and so on.
QString describe(const SigningState& signing);
/// Where the signed report no longer matches what is shown; otherwise empty.
QString signedReportNotice(const SigningState& signing);
QString describe(const Signature& signature);
/// An audit trail's word for what was done, translated.
QString auditAction(const QString& action);
std::map<QString, QString> auditActions();

} // namespace mesor::wording
