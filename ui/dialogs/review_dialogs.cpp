#include "ui/dialogs/review_dialogs.h"

#include "core/interpretation/checks.h"
#include "core/interpretation/interpret.h"
#include "core/study/corrections.h"
#include "core/wording/conclusion.h"
#include "core/wording/labels.h"
#include "core/wording/own_words.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QCheckBox>
#include <QComboBox>
#include <QCoreApplication>
#include <QLineEdit>

namespace mesor::ui {
namespace {

struct Dialogs {
    Q_DECLARE_TR_FUNCTIONS(Dialogs)
};

using Change = std::function<void(Review&)>;

Review checked(const Case& subject, Instant now, const Change& change) {
    Review review = subject.review;
    change(review);
    checkReview(subject.review, review, subject.study, subject.patient, now);
    return review;
}

std::optional<Review> run(FormDialog& dialog, const Case& subject, Instant now, const Change& change) {
    std::optional<Review> result;
    dialog.run([&] { result = checked(subject, now, change); });
    return result;
}

// Adds a line that says what the study would become. The function that it returns brings the line up to date.
std::function<void()> addPreview(FormDialog& dialog, const Case& subject, Instant now, const Change& change) {
    auto* label = dialog.addField("preview", Dialogs::tr("Result"), new PlainLabel);
    label->wrapping()->setMinimumHeight(3 * label->fontMetrics().lineSpacing());
    label->setAlignment(Qt::AlignTop);
    const auto update = [=, &subject] {
        try {
            const Case changed = makeCase(subject.study, checked(subject, now, change), subject.patient);
            label->setText(wording::headline(changed) + '\n' + wording::studyPeriod(changed.analysis) + '\n' +
                           Dialogs::tr("Valid readings: %1").arg(changed.analysis.counts.valid));
        } catch (const Refusal& refusal) {
            label->setText(refusal.what());
        }
    };
    update();
    return update;
}

WallTime toTheMinute(WallTime time) {
    return std::chrono::floor<std::chrono::minutes>(time);
}

WallTimeEdit* addTime(FormDialog& dialog, const char* name, const QString& label, WallTime time) {
    auto* field = dialog.addField(name, label, new WallTimeEdit);
    field->setWall(toTheMinute(time));
    field->setKeyboardTracking(true);
    return field;
}

} // namespace

std::optional<Review> askForSpan(QWidget* parent, const Case& subject, Instant now) {
    const Analysis& analysis = subject.analysis;
    const AnalysisSettings& settings = subject.review.settings;
    FormDialog dialog(
        parent, Dialogs::tr("Choose the span"),
        Dialogs::tr(
            "The recording runs from %1 to %2. Readings outside the span stay in the records, but do not count.")
            .arg(wording::dateTime(analysis.readings.front().time.wall),
                 wording::dateTime(analysis.readings.back().time.wall)),
        Dialogs::tr("Use this span"));
    const bool chosen = settings.span.from || settings.span.to;
    const WallTime first = analysis.homeResult && !chosen ? analysis.homeResult->week.from : analysis.start.wall;
    WallTimeEdit* from = addTime(dialog, "spanFrom", Dialogs::tr("&First reading"), first);
    WallTimeEdit* to = addTime(dialog, "spanTo", Dialogs::tr("&Last reading"), analysis.end.wall);
    QCheckBox* automatic = dialog.addSwitch("spanAutomatic", Dialogs::tr("Let &Mesor find the span"), !chosen);
    QComboBox* kind = dialog.addChoice(
        "kind", Dialogs::tr("&Kind"),
        {Dialogs::tr("As the times suggest"), Dialogs::tr("Worn: an ambulatory study"), Dialogs::tr("Home readings")},
        settings.kind ? static_cast<int>(*settings.kind) + 1 : 0);
    const Change change = [&](Review& review) {
        review.settings.span = automatic->isChecked() ? ChosenSpan() : ChosenSpan{from->wall(), to->wall() + oneMinute};
        review.settings.kind =
            kind->currentIndex() == 0 ? std::nullopt : std::optional(static_cast<StudyKind>(kind->currentIndex() - 1));
    };
    const std::function<void()> update = addPreview(dialog, subject, now, change);
    for (const WallTimeEdit* time : {from, to})
        QObject::connect(time, &WallTimeEdit::dateTimeChanged, &dialog, [&] {
            automatic->setChecked(false);
            update();
        });
    QObject::connect(automatic, &QCheckBox::toggled, &dialog, update);
    QObject::connect(kind, &QComboBox::currentIndexChanged, &dialog, update);
    return run(dialog, subject, now, change);
}

std::optional<Review> askForDate(QWidget* parent, const Case& subject, Instant now) {
    const WallTime start = subject.analysis.start.wall;
    FormDialog dialog(
        parent, Dialogs::tr("Set the date"),
        Dialogs::tr(
            "On which day was the first reading, at %1, taken? The diary and the comments move with the readings.")
            .arg(wording::clockTime(start)),
        Dialogs::tr("Set the date"));
    QLineEdit* date = dialog.addText("studyDate", Dialogs::tr("&Date"),
                                     subject.analysis.dateKnown() ? wording::date(start) : QString());
    date->setPlaceholderText(wording::dateHint());
    return run(dialog, subject, now, [&](Review& review) {
        const auto day = toDate(wording::typedDate(date->text()).value_or(QDate()));
        if (!day) refuse(Dialogs::tr("“%1” is not a date.").arg(date->text()) + ' ' + wording::howToTypeADate());
        moveByDays(review, std::chrono::local_days{*day} - std::chrono::floor<std::chrono::days>(start));
    });
}

std::optional<Review> askForClockShift(QWidget* parent, const Case& subject, Instant now) {
    const Origin& origin = subject.study.origin;
    const std::optional<Seconds> shift = subject.review.clock.shift;
    const WallTime start = subject.analysis.start.wall;
    FormDialog dialog(
        parent, Dialogs::tr("Shift the clock"),
        Dialogs::tr(
            "The first reading is now at %1. What did the patient's own watch show then? All readings move alike; the diary and the comments stay.")
            .arg(wording::dateTime(start)),
        Dialogs::tr("Shift the clock"));
    // If the unit's clock was wrong at the download and has not been shifted yet, the dialog starts with the corrected
    // time.
    const Seconds suggested =
        shift ? Seconds{0} : -std::chrono::round<std::chrono::minutes>(origin.clockDrift.value_or(Seconds{0}));
    WallTimeEdit* truly = addTime(dialog, "trueStart", Dialogs::tr("&First reading"), start + suggested);
    const Change change = [&](Review& review) {
        const Seconds total = shift.value_or(Seconds{0}) + (truly->wall() - toTheMinute(start));
        const auto days = std::chrono::duration_cast<std::chrono::days>(total);
        moveByDays(review, days);
        setClockShift(review, total - days);
    };
    QObject::connect(truly, &WallTimeEdit::dateTimeChanged, &dialog, addPreview(dialog, subject, now, change));
    return run(dialog, subject, now, change);
}

std::optional<Review> askForVerdict(QWidget* parent, const Case& subject, Instant now) {
    constexpr std::array outcomes{Outcome::Normal, Outcome::Elevated, Outcome::Hypertensive, Outcome::Inconclusive};
    const std::optional<OwnVerdict>& own = subject.review.verdict;
    Case byMesor = subject;
    byMesor.review.verdict.reset();
    QStringList choices{Dialogs::tr("Mesor's: %1").arg(wording::headline(byMesor))};
    for (const Outcome outcome : outcomes)
        choices << wording::name(outcome);
    FormDialog dialog(
        parent, Dialogs::tr("Your verdict"),
        Dialogs::tr(
            "The headline, the worklist and the exports will give your verdict, and the report its reason. Findings and cautions stay."),
        Dialogs::tr("Use this verdict"));
    const auto position = own ? std::ranges::find(outcomes, own->outcome) - outcomes.begin() + 1 : 0;
    QComboBox* verdict =
        dialog.addChoice("verdict", Dialogs::tr("&Verdict"), choices, static_cast<int>(position % choices.size()));
    QLineEdit* reason = dialog.addText("verdictReason", Dialogs::tr("&Reason"), own ? qs(own->reason) : QString());
    return run(dialog, subject, now, [&](Review& review) {
        review.verdict.reset();
        if (const int chosen = verdict->currentIndex(); chosen > 0)
            review.verdict = wording::ownVerdict(subject, outcomes[chosen - 1], reason->text());
    });
}

} // namespace mesor::ui
