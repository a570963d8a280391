#include "core/wording/clinic_labels.h"

#include "core/wording/identity_words.h"
#include "core/wording/labels.h"
#include "core/wording/values.h"

#include <QCoreApplication>
#include <QDateTime>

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
            {"sent", Clinic::tr("sent")},           {"dismissed", Clinic::tr("dismissed")},
            {"checked", Clinic::tr("checked")},     {"measured", Clinic::tr("measured")},
            {"retired", Clinic::tr("retired")},     {"put back in use", Clinic::tr("put back in use")},
            {"erased", Clinic::tr("erased")},       {"configured", Clinic::tr("configured")},
            {"backed up", Clinic::tr("backed up")}, {"restored", Clinic::tr("restored")},
            {"signed in", Clinic::tr("signed in")}, {"failed to sign in", Clinic::tr("failed to sign in")}};
}

QString auditAction(const QString& action) {
    const std::map<QString, QString> words = auditActions();
    return words.contains(action) ? words.at(action) : action;
}

TextTable inboxTable(const std::vector<WaitingFile>& files, bool numbered) {
    TextTable table{
        .header = {Clinic::tr("File"), Clinic::tr("It names"), Clinic::tr("Arrived"), Clinic::tr("Question")},
        .textColumns = {0, 1, 2, 3, 4}};
    if (numbered) table.header.prepend(Clinic::tr("No."));
    for (const WaitingFile& file : files) {
        const QString named = file.named.empty()       ? absent()
                              : file.named.size() == 1 ? patientWithBirthDate(file.named.front())
                                                       : Clinic::tr("%1 patients").arg(file.named.size());
        const qint64 arrived = file.arrived.time_since_epoch().count();
        const QString question = qs(file.question).simplified();
        table.rows.push_back(
            {qs(file.name).simplified(), named,
             dateTime(WallTime{Seconds{arrived + QDateTime::fromSecsSinceEpoch(arrived).offsetFromUtc()}}),
             file.urgent ? Clinic::tr("URGENT readings. %1").arg(question) : question});
        if (numbered) table.rows.back().prepend(QString::number(file.id));
    }
    return table;
}

} // namespace mesor::wording
