#include "app/window/study/replay_controller.h"

#include "app/usecases/cuff_profiles.h"
#include "app/usecases/downloading.h"
#include "app/window/common/background.h"
#include "app/window/common/guarded.h"
#include "app/window/study/study_controller.h"
#include "core/formats/files.h"
#include "core/formats/signals/measurement_file.h"
#include "core/formats/signals/packed_signals.h"
#include "core/study/replay_summary.h"
#include "core/wording/labels.h"
#include "ui/screens/replay_screen.h"
#include "ui/screens/review_screen.h"
#include "ui/window/main_window.h"

#include <QFileInfo>

namespace mesor::app {
namespace {

// The positions of the readings to show side by side: this one and its repeats. Without repeats, a neighbour within
// four minutes is included, as a failure and its retry belong together.
std::vector<int> attemptsAround(const Case& subject, int position) {
    const std::vector<Screened>& readings = subject.analysis.readings;
    int first = position, end = position + 1;
    const auto retried = [&](int earlier) {
        return readings[earlier + 1].time.instant() - readings[earlier].time.instant() <= 4 * oneMinute;
    };
    if (first > 0 && retried(first - 1)) --first;
    if (end < std::ssize(readings) && retried(end - 1)) ++end;
    for (const RepeatGroup& group : subject.analysis.groups)
        if (std::cmp_greater_equal(position, group.first) && std::cmp_less(position, group.first + group.count)) {
            first = std::max(static_cast<int>(group.first), position - 4);
            end = std::min(static_cast<int>(group.first + group.count), first + 5);
        }
    std::vector<int> positions;
    for (int each = first; each < end; ++each)
        if (subject.study.readings[each].replayed) positions.push_back(each);
    return positions;
}

} // namespace

ReplayController::ReplayController(Desk& desk, ui::MainWindow& window, StudyController& study)
    : m_desk(desk), m_window(window), m_study(study) {
    const ui::Actions& actions = window.commands();
    ui::ReplayScreen* screen = &window.replay();
    connect(&window.review(), &ui::ReviewScreen::readingActivated, this, &ReplayController::showReading);
    connect(screen, &ui::ReplayScreen::attemptChosen, this, [this](int index) { showReading(m_shown.at(index)); });
    connect(screen, &ui::ReplayScreen::detectorChanged, this, &ReplayController::refresh);
    connect(screen, &ui::ReplayScreen::stepped, this, &ReplayController::step);
    connect(actions.previousReading, &QAction::triggered, this, [this] { step(-1); });
    connect(actions.nextReading, &QAction::triggered, this, [this] { step(1); });
    connect(actions.replayAgain, &QAction::triggered, this, &ReplayController::replayStudyAgain);
    connect(actions.otherValue, &QAction::triggered, this, &ReplayController::countTheOtherValue);
    connect(actions.exclude, &QAction::triggered, &window.review(), &ui::ReviewScreen::toggleExclusion);
    connect(
        &study, &StudyController::stored, this,
        [this] {
            if (m_window.currentScreen() == &m_window.replay()) refresh();
        },
        Qt::QueuedConnection);
}

const std::vector<QByteArray>& ReplayController::packedSignals() {
    const std::pair source{m_desk.records().location(), *m_study.id()};
    if (source != m_loadedFrom) m_packedSignals = archiveOf(m_desk, *m_study.id()).packedSignals;
    m_loadedFrom = source;
    return m_packedSignals;
}

void ReplayController::showReading(int position) {
    const ui::CasePointer subject = m_study.subject();
    guarded(m_window, tr("The reading could not be replayed."), [&] {
        const bool stored = static_cast<bool>(subject->study.readings.at(position).replayed);
        const QByteArray early = stored ? QByteArray() : signalsSoFar(m_desk, *m_study.id(), position);
        if (!stored && early.isEmpty()) {
            m_window.tell(subject->study.origin.lateSignals == LateSignals::OnTheUnit
                              ? tr("This reading's signals have not come from the unit yet.")
                              : tr("This reading came without signals, so there is nothing to replay."));
            return;
        }
        const std::vector<int> positions = stored ? attemptsAround(*subject, position) : std::vector{position};
        const std::vector<QByteArray>& packed = packedSignals();
        const Detector detector = m_window.replay().detector();
        std::vector<ui::ReplayedAttempt> attempts;
        inBackground(m_window, tr("Replaying the signals…"), [&](const Progress& progress) {
            for (const int each : positions) {
                progress.report(static_cast<double>(attempts.size()) / static_cast<double>(positions.size()));
                const Reading& reading = subject->study.readings[each];
                ui::ReplayedAttempt attempt{wording::clockTime(reading.time.wall), wording::statusNote(*subject, each),
                                            reading, unpackSignals(stored ? packed.at(each) : early)};
                attempt.excluded = isExcluded(subject->analysis.readings[each].status);
                attempt.replay =
                    replayAgainstUnit(attempt.measurement, reading, subject->study.origin.profile.get(), detector);
                if (const Screened& used = subject->analysis.readings[each]; used.valid())
                    attempt.note +=
                        ' ' + (used.fromReplay ? tr("The replayed value counts.") : tr("The unit's value counts."));
                if (subject->review.chosenValues.contains(each + 1)) attempt.note += ' ' + tr("A doctor chose it.");
                const Replayed now = summarize(attempt.replay, reading);
                attempt.replay.flags = now.flags;
                if (!stored)
                    attempt.note += ' ' + tr("The study's other signals are still on their way.");
                else if (const Vitals& then = reading.replayed->values;
                         detector == Detector::All &&
                         (now.values.systolic != then.systolic || now.values.diastolic != then.diastolic))
                    attempt.note += ' ' + tr("An earlier Mesor gave %1, which the study still uses.")
                                              .arg(wording::pair(then.systolic, then.diastolic));
                attempts.push_back(std::move(attempt));
            }
        });
        m_position = position;
        m_shown = positions;
        m_window.review().selectReading(position);
        m_window.replay().showAttempts(wording::patientTitle(subject->patient),
                                       tr("Reading %1 of %2, %3")
                                           .arg(position + 1)
                                           .arg(subject->study.readings.size())
                                           .arg(wording::dateTime(subject->study.readings[position].time.wall)),
                                       std::move(attempts),
                                       static_cast<int>(std::ranges::find(positions, position) - positions.begin()),
                                       subject->study.simulated);
        m_window.showScreen(m_window.replay());
        m_window.replay().setFocus();
    });
}

void ReplayController::showFile(const QString& path) {
    const QString name = QFileInfo(path).fileName();
    guarded(m_window, tr("%1 could not be replayed.").arg(name), [&] {
        std::vector<ui::ReplayedAttempt> attempts(1);
        const Detector detector = m_window.replay().detector();
        inBackground(m_window, tr("Replaying the signals…"), [&](const Progress& progress) {
            attempts[0].measurement = readMeasurementFile(readFile(path));
            progress.report(0.5);
            attempts[0].replay = replay(attempts[0].measurement, detector);
        });
        if (!m_study.close()) return;
        m_position.reset();
        m_path = path;
        m_window.replay().showAttempts(name, tr("One measurement from a file. It is not stored."), std::move(attempts),
                                       0, false);
        m_window.showScreen(m_window.replay());
        m_window.replay().setFocus();
    });
}

void ReplayController::refresh() {
    if (m_position)
        showReading(*m_position);
    else
        showFile(m_path);
}

void ReplayController::step(int direction) {
    if (!m_position) return;
    const std::vector<Reading>& readings = m_study.subject()->study.readings;
    for (int next = *m_position + direction; next >= 0 && next < std::ssize(readings); next += direction)
        if (readings[next].replayed) {
            showReading(next);
            return;
        }
}

void ReplayController::countTheOtherValue() {
    const ui::CasePointer subject = m_study.subject();
    const int position = m_position.value();
    const bool toReplay = !subject->analysis.readings[position].fromReplay;
    Review review = subject->review;
    review.chosenValues.erase(position + 1);
    if (replayCounts(subject->study, position, review, subject->analysis.values) != toReplay)
        review.chosenValues[position + 1] = toReplay ? ValueSource::Replay : ValueSource::Unit;
    m_study.edit(review, tr("Choose the value of reading %1").arg(position + 1));
}

void ReplayController::replayStudyAgain() {
    if (!m_study.storePendingEdits()) return;
    guarded(m_window, tr("The study was not replayed again."), [&] {
        Study study = m_study.subject()->study;
        if (const std::optional<CuffProfile> profile = profileForStudy(m_desk, *m_study.id()))
            study.origin.profile = profile;
        const std::vector<QByteArray>& packed = packedSignals();
        inBackground(m_window, tr("Replaying the signals…"),
                     [&](const Progress& progress) { replayStudy(study, packed, progress); });
        if (study == m_study.subject()->study) {
            m_window.tell(tr("Replayed: every value is as it was."));
            return;
        }
        storeReplay(m_desk, *m_study.id(), study);
        m_study.reload();
        m_window.tell(tr("Replayed: the study now uses the new values."));
    });
}

} // namespace mesor::app
