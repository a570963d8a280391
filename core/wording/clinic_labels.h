#pragma once

#include "core/clinic/account.h"
#include "core/clinic/report_length.h"
#include "core/clinic/signature.h"
#include "core/clinic/waiting_file.h"
#include "core/study/band.h"
#include "core/wording/text_table.h"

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

/// With `numbered`, each file has the number by which the command line knows it.
TextTable inboxTable(const std::vector<WaitingFile>& files, bool numbered);

} // namespace mesor::wording
