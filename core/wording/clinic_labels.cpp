#include "core/wording/clinic_labels.h"

#include "core/wording/labels.h"

#include <QCoreApplication>

namespace mesor::wording {
namespace {

struct Clinic {
    Q_DECLARE_TR_FUNCTIONS(Clinic)
};

} // namespace

QString name(Role role) {
    switch (role) {
    case Role::Doctor: return Clinic::tr("Doctor");
    case Role::Nurse: return Clinic::tr("Nurse");
    case Role::Technician: return Clinic::tr("Technician");
    case Role::Administrator: return Clinic::tr("Administrator");
    }
    return {};
}

QString rolesOf(const Account& account) {
    return account.secondRole ? name(account.role) + ", " + name(*account.secondRole) : name(account.role);
}

QString name(ReportLength length) {
    switch (length) {
    case ReportLength::OnePage: return Clinic::tr("One page");
    case ReportLength::Standard: return Clinic::tr("Standard");
    case ReportLength::Full: return Clinic::tr("Full");
    }
    return {};
}

QString explain(ReportLength length) {
    switch (length) {
    case ReportLength::OnePage: return Clinic::tr("The conclusion, the main figures and the chart.");
    case ReportLength::Standard: return Clinic::tr("Also the statistics, the whole diary and the methods.");
    case ReportLength::Full: return Clinic::tr("Also the daily rhythm, hourly means and every reading.");
    }
    return {};
}

QString name(const BandGroup& group) {
    return Clinic::tr("%1, %2–%3 years")
        .arg(group.sex ? name(*group.sex) : Clinic::tr("Any sex"))
        .arg(group.fromAge)
        .arg(group.toAge);
}

QString describe(const Signature& signature) {
    if (signature.amendment == 0)
        return Clinic::tr("Signed by %1, %2").arg(isolated(qs(signature.signer)), deskTime(signature.time));
    return Clinic::tr("Amendment %1, signed by %2, %3")
        .arg(QString::number(signature.amendment), isolated(qs(signature.signer)), deskTime(signature.time));
}

QString describe(const SigningState& signing) {
    if (signing.isSigned) return describe(*signing.latest);
    return signing.latest ? Clinic::tr("Draft of amendment %1").arg(signing.nextAmendment()) : Clinic::tr("Draft");
}

QString signedReportNotice(const SigningState& signing) {
    if (!signing.headlineToday.empty())
        return Clinic::tr(
                   "This report is shown as it was signed. Today's rules would say: “%1”. An amendment would use them.")
            .arg(qs(signing.headlineToday));
    if (signing.engineDiffers)
        return Clinic::tr(
            "This version of Mesor gives other figures than the signed report, which stays as it was signed.");
    return signing.nameDiffers
               ? Clinic::tr(
                     "The signed report carries the patient's name and sex as they were then. An amendment would correct them.")
               : QString();
}

std::map<QString, QString> auditActions() {
    return {{"viewed", Clinic::tr("viewed")},       {"changed", Clinic::tr("changed")},
            {"signed", Clinic::tr("signed")},       {"exported", Clinic::tr("exported")},
            {"printed", Clinic::tr("printed")},     {"imported", Clinic::tr("imported")},
            {"moved", Clinic::tr("moved")},         {"merged", Clinic::tr("merged")},
            {"removed", Clinic::tr("removed")},     {"cancelled", Clinic::tr("cancelled")},
            {"prepared", Clinic::tr("prepared")},   {"downloaded", Clinic::tr("downloaded")},
            {"cleared", Clinic::tr("cleared")},     {"flashed", Clinic::tr("flashed")},
            {"erased", Clinic::tr("erased")},       {"configured", Clinic::tr("configured")},
            {"backed up", Clinic::tr("backed up")}, {"restored", Clinic::tr("restored")},
            {"signed in", Clinic::tr("signed in")}, {"failed to sign in", Clinic::tr("failed to sign in")}};
}

QString auditAction(const QString& action) {
    const std::map<QString, QString> words = auditActions();
    return words.contains(action) ? words.at(action) : action;
}

} // namespace mesor::wording
