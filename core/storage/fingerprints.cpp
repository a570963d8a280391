#include "core/storage/fingerprints.h"

#include "core/formats/sha256.h"
#include "core/qt/qt_values.h"

#include <QStringList>

namespace mesor {
namespace stored {
namespace {

const QString none = QStringLiteral("\u2013");

QString number(std::optional<double> value, int decimals) {
    if (!value) return none;
    const QString digits = QString::number(std::abs(*value), 'f', decimals);
    return *value < 0 && digits.toDouble() != 0 ? QStringLiteral("\u2212") + digits : digits;
}

QString pair(std::optional<double> first, std::optional<double> second, int decimals) {
    return first || second ? number(first, decimals) + '/' + number(second, decimals) : none;
}

QString pair(const std::optional<Pressure>& pressure, int decimals) {
    return pressure ? pair(pressure->systolic, pressure->diastolic, decimals) : none;
}

QString code(Outcome outcome) {
    switch (outcome) {
    case Outcome::Inconclusive: return "0";
    case Outcome::NoLimits: return "1";
    case Outcome::Normal: return "2";
    case Outcome::Elevated: return "3";
    case Outcome::Hypertensive: return "4";
    case Outcome::HomeReadings: return "5";
    }
    return none;
}

QString code(Pattern pattern) {
    switch (pattern) {
    case Pattern::Normal: return "0";
    case Pattern::WhiteCoat: return "1";
    case Pattern::Masked: return "2";
    case Pattern::Sustained: return "3";
    }
    return none;
}

// The parts of a fingerprint of figures, in their order. The areas are the systolic ones, above and below the band. The
// last two are there for home readings only.
enum Part {
    Verdict,
    OfficePattern,
    Treatment,
    GuidelineId,
    Office,
    FullDay,
    Awake,
    Asleep,
    Areas,
    HomeMean,
    HomeLimit,
    PartCount
};

} // namespace
} // namespace stored

std::string figuresFingerprint(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    const std::optional<BandComparison>& band = analysis.circadian[Quantity::Systolic].band;
    const std::optional<HomeResult>& home = analysis.homeResult;
    QStringList parts(home ? stored::PartCount : stored::HomeMean, stored::none);
    parts[stored::Verdict] = stored::code(analysis.verdict.outcome);
    if (analysis.verdict.pattern) parts[stored::OfficePattern] = stored::code(*analysis.verdict.pattern);
    if (subject.review.treated.value_or(false)) parts[stored::Treatment] = "treated";
    if (analysis.guideline) parts[stored::GuidelineId] = qs(analysis.guideline->id);
    parts[stored::Office] = stored::pair(subject.review.officePressure, 0);
    parts[stored::FullDay] = stored::pair(analysis.means.fullDay, 1);
    parts[stored::Awake] = stored::pair(analysis.means.awake, 1);
    parts[stored::Asleep] = stored::pair(analysis.means.asleep, 1);
    if (band) parts[stored::Areas] = stored::pair(band->above.areaMmHgH, band->below.areaMmHgH, 1);
    if (home) {
        parts[stored::HomeMean] = stored::pair(home->statistics.meanPressure(), 1);
        parts[stored::HomeLimit] = stored::pair(home->limit, 0);
    }
    return parts.join(' ').toStdString();
}

std::vector<Pressure> meansInFingerprint(const std::string& fingerprint) {
    const QStringList parts = qs(fingerprint).split(' ');
    std::vector<Pressure> means;
    for (const stored::Part part : {stored::FullDay, stored::Awake, stored::Asleep, stored::HomeMean})
        if (const QStringList both = parts.value(part).split('/'); both.size() == 2)
            means.push_back({both.front().toDouble(), both.back().toDouble()});
    return means;
}

QString resultFingerprint(const Case& subject) {
    return qs(figuresFingerprint(subject) + ' ' + codesOf(subject.findings) + ' ' + codesOf(subject.cautions))
        .trimmed();
}

QString signingBasis(qint64 patientId, const Case& subject) {
    QString text = QString::number(patientId) + ' ';
    if (subject.patient.birthDate) text += toQt(*subject.patient.birthDate).toString(Qt::ISODate);
    for (const Reading& reading : subject.study.readings)
        if (const Boxed<Replayed>& replayed = reading.replayed)
            text += ' ' + stored::pair(replayed->values.systolic, replayed->values.diastolic, 0) + ',' +
                    stored::number(replayed->values.augmentation, 3);
    return sha256Text(text.toUtf8());
}

} // namespace mesor
