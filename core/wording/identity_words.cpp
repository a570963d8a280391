#include "core/wording/identity_words.h"

#include "core/wording/labels.h"
#include "core/wording/local_formats.h"

#include <QCoreApplication>

namespace mesor::wording {
namespace {

struct Identities {
    Q_DECLARE_TR_FUNCTIONS(Identities)
};

} // namespace

TextTable sideBySide(const QString& oneTitle, const Patient& one, const QString& otherTitle, const Patient& other) {
    const auto detailsOf = [](const Patient& patient) {
        QStringList details{qs(patient.code), qs(patient.familyName), qs(patient.givenName),
                            patient.birthDate ? date(*patient.birthDate) : QString(),
                            patient.sex == Sex::Unknown ? QString() : name(patient.sex)};
        for (QString& detail : details)
            detail = detail.isEmpty() ? absent() : isolated(detail);
        return details;
    };
    const QStringList titles{Identities::tr("Code"), Identities::tr("Family name"), Identities::tr("Given name"),
                             Identities::tr("Born"), Identities::tr("Sex")},
        left = detailsOf(one), right = detailsOf(other);
    const std::vector<Detail> differing = contradictions(one, other);
    TextTable table{.header = {QString(), oneTitle, otherTitle, QString()}, .textColumns = {0, 1, 2, 3}};
    for (int i = 0; i < titles.size(); ++i)
        table.rows.push_back(
            {titles[i], left[i], right[i],
             std::ranges::count(differing, static_cast<Detail>(i)) > 0 ? Identities::tr("≠ differs") : QString()});
    return table;
}

QStringList namesOfDetails(const std::vector<Detail>& details) {
    const QStringList all{Identities::tr("code"), Identities::tr("family name"), Identities::tr("given name"),
                          Identities::tr("birth date"), Identities::tr("sex")};
    QStringList names;
    for (const Detail detail : details)
        names << all[static_cast<int>(detail)];
    return names;
}

QString studiesOf(const PatientEntry& entry) {
    if (!entry.latestStudy) return Identities::tr("No studies");
    return Identities::tr("%n study(s), the latest of %1", nullptr, entry.studies).arg(studyDate(*entry.latestStudy));
}

QString onlyYearOfBirth(std::optional<int> year) {
    return year ? QCoreApplication::translate("Identity", "Only the year of birth was sent: %1.").arg(*year)
                : QString();
}

} // namespace mesor::wording
