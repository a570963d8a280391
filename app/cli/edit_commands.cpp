#include "app/cli/commands.h"
#include "app/cli/records_option.h"
#include "app/cli/review_options.h"
#include "app/usecases/clinic.h"
#include "app/usecases/reviewing.h"
#include "core/clinic/alert_table.h"
#include "core/interpretation/interpret.h"
#include "core/study/corrections.h"
#include "core/wording/conclusion.h"
#include "core/wording/own_words.h"
#include "core/wording/text_table.h"
#include "core/wording/values.h"

namespace mesor::cli {
namespace {

const QStringList verdictChoices{codeOf(Outcome::Normal), codeOf(Outcome::Elevated), codeOf(Outcome::Hypertensive),
                                 codeOf(Outcome::Inconclusive), "mesor"};

void acceptLikelySleep(Review& review, const Case& subject) {
    const auto caution = std::ranges::find(subject.cautions, Remedy::UseLikelySleep, &Notice::remedy);
    if (caution == subject.cautions.end())
        refuse(Cli::tr("The readings suggest no other sleep times than those in use."));
    review.settings.narrowWindows = false;
    setDailySleep(review, {*caution->likelySleep}, SleepRemark::EstimatedFromReadings);
}

// Adds the doctor's comment and verdict. They are tied to the figures that they were written about, so `subject` must
// already have the command's other changes.
Review withDoctorsWords(Case subject, const Arguments& arguments) {
    Review& review = subject.review;
    if (arguments.has("comment")) review.conclusion = wording::ownConclusion(subject, arguments.value("comment"));
    if (const std::optional<int> text = arguments.choice("mesors-text", {"show", "hide"})) {
        if (!review.conclusion)
            refuse(Cli::tr("Mesor's text can be hidden only where there is a comment in its place."));
        review.conclusion->hidesMesorsText = *text == 1;
    }
    if (arguments.has("verdict")) {
        const std::optional<Outcome> outcome = fromCode<Outcome>(arguments.value("verdict").toStdString());
        review.verdict =
            outcome ? std::optional(wording::ownVerdict(subject, *outcome, arguments.value("reason"))) : std::nullopt;
    }
    return arguments.has("still-holds") ? wording::confirmed(subject) : review;
}

ExitCode edit(const Arguments& arguments) {
    const db::Id id = arguments.studyId();
    const Adjustment adjust = adjustmentFrom(arguments);
    if (arguments.choice("verdict", verdictChoices) && arguments.value("verdict") != "mesor")
        arguments.require("reason");
    app::Desk desk = openDesk(arguments);
    const app::OpenedStudy opened = app::openStudy(desk, id);
    const Case& before = opened.subject;
    const auto caseWith = [&](const Review& review) { return makeCase(before.study, review, before.patient); };

    Review review = before.review;
    if (arguments.has("whole")) review.settings.span = {};
    review = adjust(review, before.study, before.patient);
    if (arguments.has("medication")) review.medication = arguments.value("medication").trimmed().toStdString();
    for (const QString& choice : arguments.values("count")) {
        const int number = choice.section('=', 0, 0).toInt();
        const std::optional<ValueSource> source = fromCode<ValueSource>(choice.section('=', 1).toStdString());
        if (number < 1 || !source)
            throw UsageError(Cli::tr("--count takes a reading's number and whose value counts, as in 42=unit."));
        if (number > std::ssize(before.study.readings) || !before.study.readings[number - 1].replayed)
            refuse(Cli::tr("The study has no reading %1 with signals.").arg(number));
        if (const Reading& reading = before.study.readings[number - 1];
            source == ValueSource::Unit ? !hasPressures(reading)
                                        : source == ValueSource::Replay && !reading.replayed->values.systolic)
            refuse(Cli::tr("Reading %1 has no such value. To leave it out, exclude it.").arg(number));
        review.chosenValues[number] = *source;
        if (source == ValueSource::Weighed) review.chosenValues.erase(number);
    }
    if (arguments.has("same-person")) review.identityConfirmed = true;
    if (arguments.has("drop-archive-limits")) review.settings.archiveLimits.reset();
    if (arguments.has("likely-sleep")) acceptLikelySleep(review, caseWith(review));
    review = withDoctorsWords(caseWith(review), arguments);
    if (review != before.review) {
        if (opened.signing.isSigned && !arguments.has("amend"))
            refuse(Cli::tr("This report is signed. With --amend it is kept, and the study goes back to review."));
        app::saveReview(desk, id, opened.revision, review,
                        review.identityConfirmed != before.review.identityConfirmed
                            ? Cli::tr("Confirm whose study it is")
                            : Cli::tr("Edit on the command line"));
    }
    const Case after = app::reloadStudy(desk, id).subject;
    if (const QString notice = wording::outdatedConclusionNotice(after); !notice.isEmpty())
        warn((wording::outdatedMeanInComment(after).isEmpty()
                  ? Cli::tr("warning: %1 --still-holds confirms it.")
                  : Cli::tr("warning: %1 Correct it with --comment, and add --still-holds."))
                 .arg(notice));
    print(wording::headline(after));
    return Done;
}

ExitCode alerts(const Arguments& arguments) {
    arguments.noOperands();
    const bool changes = arguments.has("set") || arguments.has("reset");
    AlertLevels levels = withAlertLevels({}, arguments.values("set"));
    if (changes || arguments.has("db")) {
        app::Desk desk = openDesk(arguments);
        const AlertLevels before = app::clinicAlertLevels(desk);
        if (!arguments.has("reset")) levels = withAlertLevels(before, arguments.values("set"));
        if (changes) app::saveClinicAlertLevels(desk, levels, before);
    }
    wording::TextTable table{.header = {Cli::tr("Code"), Cli::tr("Meaning"), Cli::tr("Level")}, .textColumns = {0, 1}};
    for (const AlertLevel& entry : alertLevels())
        table.rows.push_back({entry.code, entry.name(), wording::measured(levels.*entry.value)});
    print(wording::asPlainText(table));
    return Done;
}

} // namespace

Commands editCommands() {
    using Options = QList<QCommandLineOption>;
    return {
        {"edit", "ID --db DB", Cli::tr("Change a stored study's details, analysis, comment or verdict."),
         recordsOptions() + reviewOptions() +
             Options{
                 {"whole", Cli::tr("Forget a span that was chosen.")},
                 {"likely-sleep", Cli::tr("Use the sleep times that pulse and pressure suggest.")},
                 {"count",
                  Cli::tr("Whose value counts for one reading; weighed leaves it to the study. It may be repeated."),
                  "N=replay|unit|weighed"},
                 {"same-person", Cli::tr("The file's details were compared, and it is this patient's.")},
                 {"drop-archive-limits", Cli::tr("Stop using the limits that came with the archive.")},
                 {"medication", Cli::tr("The medication, with the time of each dose."), "TEXT"},
                 {"comment", Cli::tr("The doctor's comment; empty to remove it."), "TEXT"},
                 {"mesors-text", Cli::tr("Whether Mesor's text stands beside the comment."), "show|hide"},
                 {"verdict", Cli::tr("The doctor's verdict: %1.").arg(verdictChoices.join(", ")), "VERDICT"},
                 {"reason", Cli::tr("The reason for that verdict."), "TEXT"},
                 {"still-holds", Cli::tr("Confirm the comment and verdict after the figures have changed.")},
                 {"amend", Cli::tr("Change it although it is signed.")}},
         edit},
        {"alerts", "[--db DB]", Cli::tr("List the levels at which findings begin, or change them for new studies."),
         recordsOptions() + Options{{"set", Cli::tr("A new level. It may be repeated."), "CODE=N"},
                                    {"reset", Cli::tr("Go back to Mesor's levels.")}},
         alerts}};
}

} // namespace mesor::cli
