#include "app/cli/review_options.h"

#include "app/cli/reading_options.h"
#include "app/cli/time_options.h"
#include "app/usecases/bands.h"
#include "core/clinic/alert_table.h"
#include "core/interpretation/checks.h"
#include "core/interpretation/interpret.h"
#include "core/study/corrections.h"
#include "core/wording/values.h"

#include <QRegularExpression>

namespace mesor::cli {
namespace {

using Step = std::function<void(Review&)>;

QStringList guidelineIds() {
    QStringList ids;
    for (const Guideline& guideline : publishedGuidelines())
        ids << qs(guideline.id);
    return ids;
}

template <class Enum>
QString choicesOf() {
    return allCodes<Enum>().join('|');
}

void refuseBoth(const Arguments& arguments, const QString& one, const QString& other) {
    if (arguments.has(one) && arguments.has(other))
        throw UsageError(Cli::tr("--%1 and --%2 exclude each other.").arg(one, other));
}

std::optional<Pressure> officeFrom(const Arguments& arguments) {
    if (!arguments.has("office")) return std::nullopt;
    static const QRegularExpression form(R"(^\s*(\d{2,3})\s*/\s*(\d{2,3})\s*$)");
    const QRegularExpressionMatch match = form.match(arguments.value("office"));
    const Pressure pressure{match.captured(1).toDouble(), match.captured(2).toDouble()};
    if (statusOf({.values = {pressure.systolic, pressure.diastolic}}) != Status::Valid)
        throw UsageError(
            Cli::tr("--office takes a possible pressure, such as 150/90, not \"%1\".").arg(arguments.value("office")));
    return pressure;
}

std::optional<double> heightFrom(const Arguments& arguments) {
    if (!arguments.has("height")) return std::nullopt;
    const double height = arguments.value("height").replace(',', '.').toDouble();
    if (!(height >= leastHeightCm && height <= mostHeightCm))
        throw UsageError(Cli::tr("--height takes centimetres, from %1 to %2, not \"%3\".")
                             .arg(leastHeightCm)
                             .arg(mostHeightCm)
                             .arg(arguments.value("height")));
    return height;
}

template <class T>
void replaceIfGiven(std::optional<T>& stored, const std::optional<T>& given) {
    if (given) stored = given;
}

Step settingsStep(const Arguments& arguments) {
    const std::optional<int> guideline = arguments.choice("guideline", guidelineIds());
    const std::optional<int> harmonics = arguments.integer("harmonics", 1, mostHarmonics);
    const std::optional<ValueSource> values = arguments.coded<ValueSource>("values");
    const std::optional<StudyKind> kind = arguments.coded<StudyKind>("kind");
    const QStringList alerts = arguments.values("alert");
    withAlertLevels({}, alerts);
    const bool repeats = arguments.has("repeats");
    std::optional<Band> band;
    if (arguments.has("band"))
        withInputName(arguments.value("band"), [&] { band = app::readBand(arguments.value("band")); });
    return [=](Review& review) {
        AnalysisSettings& settings = review.settings;
        if (guideline) {
            settings.guideline = publishedGuidelines()[*guideline];
            settings.adultFrom16 = true;
        }
        settings.harmonics = harmonics.value_or(settings.harmonics);
        settings.values = values.value_or(settings.values);
        replaceIfGiven(settings.kind, kind);
        settings.alerts = withAlertLevels(settings.alerts, alerts);
        if (repeats) settings.repeats = true;
        replaceIfGiven(settings.band, band);
        if (band) settings.bandChosen = true;
    };
}

Step sleepStep(const Arguments& arguments) {
    refuseBoth(arguments, "sleep", "narrow-windows");
    const bool narrow = arguments.has("narrow-windows"), none = arguments.values("sleep") == QStringList{"none"};
    const std::vector<DailySpan> sleep = sleepFrom(none ? QStringList() : arguments.values("sleep"));
    return [=](Review& review) {
        if (!narrow && !none && sleep.empty()) return;
        review.settings.narrowWindows = narrow;
        setDailySleep(review, sleep, none ? SleepRemark::DidNotSleep : SleepRemark::None);
    };
}

Step visitStep(const Arguments& arguments) {
    refuseBoth(arguments, "treated", "untreated");
    const std::optional<bool> treated =
        arguments.has("treated") || arguments.has("untreated") ? std::optional(arguments.has("treated")) : std::nullopt;
    const std::optional<Pressure> office = officeFrom(arguments);
    const Visit visit{heightFrom(arguments),
                      arguments.coded<Indication>("indication"),
                      arguments.coded<Condition>("condition"),
                      arguments.value("referrer").trimmed().toStdString(),
                      arguments.coded<ArmSide>("arm"),
                      arguments.coded<CuffSize>("cuff")};
    const bool hasReferrer = arguments.has("referrer");
    return [=](Review& review) {
        replaceIfGiven(review.treated, treated);
        replaceIfGiven(review.officePressure, office);
        replaceIfGiven(review.visit.heightCm, visit.heightCm);
        replaceIfGiven(review.visit.indication, visit.indication);
        replaceIfGiven(review.visit.condition, visit.condition);
        replaceIfGiven(review.visit.arm, visit.arm);
        replaceIfGiven(review.visit.cuff, visit.cuff);
        if (hasReferrer) review.visit.referrer = visit.referrer;
    };
}

} // namespace

std::vector<DailySpan> sleepFrom(const QStringList& values) {
    static const QRegularExpression form(
        R"(^\s*([01]?\d|2[0-3]|24(?=:00)):([0-5]\d)\s*-\s*([01]?\d|2[0-3]|24(?=:00)):([0-5]\d)\s*$)");
    std::vector<DailySpan> spans;
    for (const QString& value : values)
        for (const QString& text : value.split(',')) {
            const QRegularExpressionMatch match = form.match(text);
            const auto time = [&](int group) {
                return (match.captured(group).toInt() * oneHour + match.captured(group + 1).toInt() * oneMinute) %
                       oneDay;
            };
            if (!match.hasMatch() || time(1) == time(3))
                throw UsageError(
                    Cli::tr("--sleep takes two different times, such as 23:00-07:00, not \"%1\".").arg(text));
            spans.push_back({time(1), time(3)});
        }
    return spans;
}

AlertLevels withAlertLevels(AlertLevels levels, const QStringList& values) {
    for (const QString& value : values) {
        const auto& all = alertLevels();
        const auto entry =
            std::ranges::find_if(all, [&](const AlertLevel& each) { return value.section('=', 0, 0) == each.code; });
        if (entry == all.end())
            throw UsageError(Cli::tr("\"%1\" names no alert level. \"mesor-cli alerts\" lists them.").arg(value));
        const int number = value.section('=', 1).toInt();
        if (number < entry->least || number > entry->most)
            throw UsageError(Cli::tr("The alert level %1 takes a whole number from %2 to %3, not \"%4\".")
                                 .arg(entry->code)
                                 .arg(entry->least)
                                 .arg(entry->most)
                                 .arg(value.section('=', 1)));
        levels.*entry->value = number;
    }
    return levels;
}

QList<QCommandLineOption> visitOptions() {
    return {{"office", Cli::tr("The pressure in the office."), "150/90"},
            {"treated", Cli::tr("The patient is treated for hypertension.")},
            {"untreated", Cli::tr("The patient is not.")},
            {"height", Cli::tr("The height, which a child's limits need."), "CM"},
            {"indication", Cli::tr("Why the study was made: %1.").arg(choicesOf<Indication>().replace('|', ", ")),
             "REASON"},
            {"condition", Cli::tr("A state in which the usual limits may not hold."), choicesOf<Condition>()},
            {"referrer", Cli::tr("Who asked for the study."), "NAME"},
            {"arm", Cli::tr("The arm that wore the cuff."), choicesOf<ArmSide>()},
            {"cuff", Cli::tr("The cuff's size: %1.").arg(choicesOf<CuffSize>().replace('|', ", ")), "SIZE"}};
}

Review visitNotesFrom(const Arguments& arguments) {
    Review notes;
    visitStep(arguments)(notes);
    return notes;
}

QList<QCommandLineOption> reviewOptions() {
    return QList<QCommandLineOption>{
               {"guideline", Cli::tr("The limits for an adult, and then also from 16 (default: esc)."),
                guidelineIds().join('|')},
               {"sleep", Cli::tr("Daily sleep times, or none. Repeat it, or use commas, for naps."), "23:00-07:00"},
               {"narrow-windows", Cli::tr("Take awake as 09:00-21:00 and asleep as 01:00-06:00.")},
               {"band", Cli::tr("A band file, in place of the built-in band."), "FILE"},
               {"harmonics", Cli::tr("Harmonics in the regression, 1 to 4 (default: 2)."), "N"},
               {"values", Cli::tr("Whose values count where there are signals (default: weighed)."),
                choicesOf<ValueSource>()},
               {"repeats", Cli::tr("Average repeats within 20 minutes into one point.")},
               {"kind", Cli::tr("What the readings are, where their times mislead."), choicesOf<StudyKind>()},
               {"alert", Cli::tr("Another level for a finding. It may be repeated."), "CODE=N"}} +
           visitOptions() + timeOptions();
}

Adjustment adjustmentFrom(const Arguments& arguments) {
    const std::vector<Step> steps{settingsStep(arguments), sleepStep(arguments), visitStep(arguments)};
    const TimeAdjustment adjustTimes = timeAdjustmentFrom(arguments);
    const Instant now = app::Desk::systemTime();
    return [=](const Review& before, const Study& study, const Patient& patient) {
        Review review = before;
        for (const Step& step : steps)
            step(review);
        adjustTimes(review, study);
        checkReview(before, review, study, patient, now);
        return review;
    };
}

QList<QCommandLineOption> analysisOptions() {
    return reviewOptions() + readingOptions() +
           QList<QCommandLineOption>{{"born", Cli::tr("The birth date."), "YYYY-MM-DD"},
                                     {"sex", Cli::tr("The sex."), "female|male|other"}};
}

CaseMaker caseMakerFrom(const Arguments& arguments) {
    const Adjustment adjust = adjustmentFrom(arguments);
    const std::optional<std::chrono::year_month_day> born = dateFrom(arguments, "born");
    const std::optional<Sex> sex = arguments.coded<Sex>("sex");
    return [=](Study study, const Review& inFile, Patient patient) {
        if (born && patient.birthDate && born != patient.birthDate) study.origin.named = patient;
        replaceIfGiven(patient.birthDate, born);
        patient.sex = sex.value_or(patient.sex);
        Review review = adjust(inFile, study, patient);
        if (born) checkBirthDate(*born, startOf(study, review), app::Desk::systemTime());
        return makeCase(std::move(study), std::move(review), std::move(patient));
    };
}

} // namespace mesor::cli
