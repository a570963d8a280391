#include "core/export/cohort_table.h"

#include "core/qt/iso_time.h"
#include "core/qt/qt_values.h"
#include "core/storage/codes.h"
#include "core/wording/conclusion.h"
#include "core/wording/statistic_table.h"

#include <functional>

namespace mesor {
namespace {

using Number = std::optional<double>;

// Writes either a column's heading or its value. The heading row and the data rows come from the same calls, so they
// cannot fall out of step.
struct Columns {
    CsvWriter& csv;
    bool headings;

    void text(const std::string& name, const std::string& value) const { csv.text(headings ? name : value); }
    void number(const std::string& name, Number value) const {
        if (headings)
            csv.text(name);
        else
            csv.number(value);
    }
    template <class Enum>
    void code(const std::string& name, std::optional<Enum> value) const {
        text(name, value ? codeOf(*value) : "");
    }
    template <class Holder, class Get>
    void number(const std::string& name, const std::optional<Holder>& holder, Get get) const {
        number(name, holder ? Number(std::invoke(get, *holder)) : std::nullopt);
    }
};

void writeIdentity(const Columns& out, const Case& subject) {
    const Patient& patient = subject.patient;
    out.text("patient", patient.code);
    out.text("family_name", patient.familyName);
    out.text("given_name", patient.givenName);
    out.text("birth_date", patient.birthDate ? toQt(*patient.birthDate).toString(Qt::ISODate).toStdString() : "");
    out.text("study", subject.study.name);
    out.text("start", subject.study.readings.empty() || !subject.analysis.dateKnown()
                          ? ""
                          : isoTime(subject.analysis.start).toStdString());
    out.text("medication", subject.review.medication);
}

void writeQuantity(const Columns& out, const Analysis& analysis, Quantity quantity) {
    const std::string name = codeOf(quantity);
    out.number(name + "_24h_mean", analysis.weighted[quantity], &Weighted::mean);
    for (const auto& [period, statistics] :
         {std::pair{"_all", &analysis.all}, {"_awake", &analysis.awake}, {"_asleep", &analysis.asleep}}) {
        out.number(name + period + "_mean", statistics->mean(quantity));
        out.number(name + period + "_sd", statistics->of[quantity], &Summary::sd);
    }
    const Circadian& circadian = analysis.circadian[quantity];
    out.number(name + "_mesor", circadian.fit, [](const Regression& fit) { return fit.curve.mesor; });
    out.number(name + "_amplitude", circadian.fit,
               [](const Regression& fit) { return fit.curve.harmonics[0].amplitude(); });
    out.number(name + "_peak_h", circadian.fit,
               [](const Regression& fit) { return fit.curve.harmonics[0].peakHour(1); });
    if (quantity != Quantity::Systolic && quantity != Quantity::Diastolic) return;
    out.number(name + "_arv", analysis.all.of[quantity], &Summary::arv);
    out.number(name + "_load_percent", analysis.all.of[quantity], &Summary::loadPercent);
    const std::optional<BandComparison> band = circadian.fit ? circadian.band : std::nullopt;
    out.number(name + "_above_mmhg_h", band, [](const BandComparison& each) { return each.above.areaMmHgH; });
    out.number(name + "_below_mmhg_h", band, [](const BandComparison& each) { return each.below.areaMmHgH; });
}

void writeStatisticColumns(const Columns& out, const Analysis& analysis,
                           std::span<const wording::Statistic> statistics) {
    for (const wording::Statistic& statistic : statistics)
        if (statistic.cohortColumn) out.number(statistic.cohortColumn, statistic.valueIn(analysis));
}

void writeFigures(const Columns& out, const Case& subject) {
    const Analysis& analysis = subject.analysis;
    out.text("sex", codeOf(subject.patient.sex));
    out.number("age_years", analysis.ageYears);
    out.number("treated", subject.review.treated);
    out.number("simulated", subject.study.simulated);
    out.number("home", analysis.home);
    out.number("attempted", analysis.counts.attempted);
    out.number("valid", analysis.counts.valid);
    out.number("awake_n", analysis.awake.n);
    out.number("asleep_n", analysis.asleep.n);
    out.number("success_percent", analysis.counts.successPercent);
    out.number("adequate", analysis.adequacy.adequate());
    out.text("guideline", analysis.guideline ? analysis.guideline->id : "");
    out.text("outcome", codeOf(subject.outcome()));
    out.code("pattern", analysis.verdict.pattern);
    out.number("dip_systolic_percent", analysis.dipping, &Dipping::systolicPercent);
    out.number("dip_diastolic_percent", analysis.dipping, &Dipping::diastolicPercent);
    out.code("dip_class", analysis.dipping ? std::optional(analysis.dipping->dipClass) : std::nullopt);
    writeStatisticColumns(out, analysis, wording::statistics().first(wording::statisticsOfFirstRelease));
    for (const Quantity quantity : {Quantity::Systolic, Quantity::Diastolic, Quantity::Pulse, Quantity::Augmentation})
        writeQuantity(out, analysis, quantity);
}

void writeInterpretation(const Columns& out, const Case& subject) {
    const Analysis& analysis = subject.analysis;
    out.text("headline", out.headings ? "" : wording::headline(subject).toStdString());
    out.text("computed_outcome", codeOf(analysis.verdict.outcome));
    out.code("points_to", analysis.verdict.pointsTo);
    out.number("urgent", subject.urgent());
    out.number("provisional", subject.provisional());
    out.text("findings", codesOf(subject.findings));
    out.text("cautions", codesOf(subject.cautions));
    const std::optional<HomeResult>& home = analysis.homeResult;
    const std::optional<Pressure> homeMean = home ? home->statistics.meanPressure() : std::nullopt;
    out.number("home_systolic", homeMean, &Pressure::systolic);
    out.number("home_diastolic", homeMean, &Pressure::diastolic);
    out.number("home_adequate", home, &HomeResult::adequate);
    out.number("home_high", home ? home->high() : std::nullopt);
    const Visit& visit = subject.review.visit;
    out.number("height_cm", visit.heightCm);
    out.code("indication", visit.indication);
    out.code("condition", visit.condition);
    out.code("augmentation_site",
             analysis.all.of[Quantity::Augmentation] ? std::optional(analysis.augmentationSite) : std::nullopt);
    out.code("augmentation_hold", analysis.augmentationHold);
    out.code("arm", visit.arm);
    out.code("cuff", visit.cuff);
}

void writeRow(const Columns& out, const Case& subject, std::optional<int> patientNumber) {
    if (patientNumber)
        out.number("patient_number", patientNumber);
    else
        writeIdentity(out, subject);
    writeFigures(out, subject);
    writeInterpretation(out, subject);
    writeStatisticColumns(out, subject.analysis, wording::statistics().subspan(wording::statisticsOfFirstRelease));
    out.csv.endRow();
}

} // namespace

CohortTable::CohortTable(bool anonymous) : m_anonymous(anonymous) {
    writeRow({m_csv, true}, {}, anonymous ? std::optional(0) : std::nullopt);
}

void CohortTable::add(const Case& subject) {
    // A study without a patient is taken for someone new.
    const std::string key = subject.patient.code.empty() ? '\0' + std::to_string(m_rows) : subject.patient.code;
    ++m_rows;
    const int number = m_patients.emplace(key, static_cast<int>(m_patients.size()) + 1).first->second;
    writeRow({m_csv, false}, subject, m_anonymous ? std::optional(number) : std::nullopt);
}

} // namespace mesor
