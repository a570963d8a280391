#include "app/window/units/cuff_flows.h"

#include "app/usecases/checking.h"
#include "app/window/common/background.h"
#include "app/window/common/guarded.h"
#include "app/window/files/printing.h"
#include "core/wording/check_words.h"
#include "core/wording/unit_labels.h"
#include "core/wording/values.h"
#include "ui/dialogs/cuff_dialog.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/window/main_window.h"

#include <QCheckBox>
#include <QComboBox>
#include <QCoreApplication>
#include <QLineEdit>
#include <QSettings>
#include <QSpinBox>

#include <atomic>

namespace mesor::app {

namespace {

struct CuffFlows {
    Q_DECLARE_TR_FUNCTIONS(CuffFlows)
};

// Joins a dialog on the window's thread to a unit that is worked on another.
class LiveView {
public:
    LiveView(ui::CuffDialog& dialog, UnitSession& unit) : m_dialog(dialog) {
        unit.setRunner([](const QString&, const auto& step) { whileDialogStaysInUse([&] { step({}); }); });
        QObject::connect(&dialog, &ui::CuffDialog::stopRequested, [this] { m_stop = true; });
        QObject::connect(&dialog, &ui::CuffDialog::gaugeEntered, [this](const QString& text) {
            m_gauge = typedGauge(text).value_or(noGauge);
            if (!typedGauge(text))
                m_dialog.instruct(CuffFlows::tr("Type the gauge's value in mmHg, as a number."), ui::Ink::Warning);
        });
    }

    /// Returns whether the work came to its end. If not, the dialog says why and offers to go on.
    bool run(const std::function<void()>& work) {
        m_stop = false;
        m_dialog.setRunning(true);
        std::optional<QString> problem;
        try {
            work();
        } catch (const Refusal& refusal) {
            problem = m_stop ? CuffFlows::tr("Stopped. The cuff is empty.") : QString(refusal.what());
        }
        m_dialog.setRunning(false);
        if (!problem) return true;
        m_dialog.showResult({Tone::Doubt, wording::absent().toStdString()}, {}, false);
        m_dialog.instruct(*problem, ui::Ink::Warning);
        m_dialog.offerStart(CuffFlows::tr("Try again"));
        return false;
    }

    AtTheBench person(bool readsGauge) {
        m_gauge = noGauge;
        return {[this, readsGauge](const LiveCuff& live) {
                    QMetaObject::invokeMethod(&m_dialog, [this, live, readsGauge] {
                        m_dialog.showLive(live, readsGauge && live.state == CuffState::Holding && m_gauge == noGauge);
                    });
                    return !m_stop;
                },
                [this](const LiveCuff&) { return m_gauge == noGauge ? std::nullopt : std::optional(m_gauge.load()); }};
    }

private:
    static constexpr double noGauge = -1;

    ui::CuffDialog& m_dialog;
    std::atomic_bool m_stop = false;
    std::atomic<double> m_gauge = noGauge;
};

// A slip of the finger or a loose tube must not fail a unit.
bool wantsToRepeat(QWidget& dialog, const UnitCheck& before, const UnitCheck& check) {
    UnitCheck step = check;
    step.points.erase(step.points.begin(), step.points.begin() + std::ssize(before.points));
    return step.failed() && ui::ask(&dialog, CuffFlows::tr("This step fails."),
                                    wording::describe(step) + ' ' +
                                        CuffFlows::tr("Repeat it if a value was mistyped or a tube was loose."),
                                    {CuffFlows::tr("Keep the result")}, CuffFlows::tr("Repeat the step")) != 0;
}

void guideSteps(ui::CuffDialog& dialog, LiveView& view, UnitSession& unit, UnitCheck& check) {
    while (hasStepsLeft(check)) {
        const UnitCheck before = check;
        const bool atAPoint = check.points.size() < checkTargetsMmHg.size();
        dialog.showSteps(wording::checkTable(check));
        dialog.instruct(atAPoint ? CuffFlows::tr("The unit pumps to %1 mmHg. When it holds, type what the gauge shows.")
                                       .arg(checkTargetsMmHg.at(check.points.size()))
                                 : CuffFlows::tr("The leak test takes %1 s at %2 mmHg. Leave the tubes alone.")
                                       .arg(leakSettleS + leakMeasureS)
                                       .arg(leakTestMmHg));
        takeNextStep(unit, check, view.person(atAPoint));
        if (wantsToRepeat(dialog, before, check)) check = before;
    }
    dialog.showSteps(wording::checkTable(check));
}

} // namespace

void checkInteractively(Desk& desk, ui::MainWindow& window, UnitSession unit) {
    requireCheckable(desk, unit);
    auto* gauge = ui::named(new QLineEdit(QSettings().value("unit/gauge").toString()), "gaugeName",
                            CuffFlows::tr("Reference gauge"));
    gauge->setPlaceholderText(CuffFlows::tr("Its make, serial number and date of calibration"));
    auto* offArm =
        ui::named(new QCheckBox(CuffFlows::tr("The unit is on a test volume, and on nobody's arm")), "testVolume");
    ui::CuffDialog dialog(
        &window, CuffFlows::tr("Check pressure and leak"), wording::unitTitle(unit.status()),
        ui::widgetHolding(ui::column({ui::row({new ui::PlainLabel(gauge->accessibleName()), gauge}), offArm})));
    dialog.instruct(wording::howToSetUpACheck() + "\n\n" + wording::describe(checkLimits(desk)));
    dialog.offerStart(CuffFlows::tr("Start"));
    LiveView view(dialog, unit);
    std::optional<UnitCheck> check;
    QObject::connect(&dialog, &ui::CuffDialog::startRequested, [&] {
        guarded(dialog, CuffFlows::tr("The check cannot go on."), [&] {
            if (!offArm->isChecked()) refuse(CuffFlows::tr("Confirm first that the unit is on a test volume."));
            if (!check) check = beginCheck(desk, unit, gauge->text());
            QSettings().setValue("unit/gauge", gauge->text());
            if (!view.run([&] {
                    guideSteps(dialog, view, unit, *check);
                    keepCheck(desk, unit.key(), *check);
                }))
                return;
            dialog.instruct({});
            dialog.showResult(wording::badge(*check), wording::describe(*check), true);
        });
    });
    QObject::connect(&dialog, &ui::CuffDialog::recordRequested, &dialog, &QDialog::accept);
    if (dialog.exec() == QDialog::Accepted)
        printCheckRecord(desk, window, unit.key(), check->id);
    else if (check && check->id == 0)
        window.tell(keepCheck(desk, unit.key(), *check)
                        ? CuffFlows::tr("The check is kept as failed.")
                        : CuffFlows::tr("The check was not finished, and is not kept."));
}

void noteCheckInteractively(Desk& desk, QWidget& window, const std::string& key) {
    ui::FormDialog dialog(
        &window, CuffFlows::tr("A check made elsewhere"),
        CuffFlows::tr("For unit %1, by its maker or a testing service. The next check is due from its date.")
            .arg(qs(key)),
        CuffFlows::tr("Save"));
    const QLineEdit* who = dialog.addText("checkedBy", CuffFlows::tr("&Made by"));
    const QLineEdit* day = dialog.addText("checkedOn", CuffFlows::tr("&Date"), wording::date(desk.wallClock()));
    const QComboBox* result =
        dialog.addChoice("checkResult", CuffFlows::tr("&Result"), {CuffFlows::tr("Passed"), CuffFlows::tr("Failed")});
    dialog.run([&] {
        const std::optional<QDate> date = wording::typedDate(day->text());
        if (!date) refuse(wording::howToTypeADate());
        noteCheckElsewhere(desk, key, *date, who->text(), result->currentIndex() == 0);
    });
}

void editCheckLimits(Desk& desk, QWidget& window) {
    const CheckLimits limits = checkLimits(desk);
    ui::FormDialog dialog(
        &window, CuffFlows::tr("Limits of a check"),
        CuffFlows::tr(
            "Set them as the unit's maker and your country's rules ask. An earlier check keeps the limits that it was judged by."),
        CuffFlows::tr("Save"));
    const auto addLimit = [&](const char* name, const QString& label, double value) {
        QDoubleSpinBox* field = dialog.addField(name, label, new QDoubleSpinBox);
        field->setLocale(wording::localeInUse());
        field->setDecimals(1);
        field->setSingleStep(0.5);
        field->setValue(value);
        return field;
    };
    const QDoubleSpinBox* tolerance =
        addLimit("tolerance", CuffFlows::tr("&Difference from the gauge, ± mmHg"), limits.toleranceMmHg);
    const QDoubleSpinBox* leak = addLimit("leak", CuffFlows::tr("&Leak, mmHg a minute"), limits.leakMmHgPerMin);
    const QSpinBox* months = dialog.addNumber("months", CuffFlows::tr("&Months between checks"), 1, 60, limits.months);
    dialog.run([&] { saveCheckLimits(desk, {tolerance->value(), leak->value(), months->value()}); });
}

void takeTestReadingInteractively(Desk& desk, QWidget& window, UnitSession unit) {
    ui::CuffDialog dialog(&window, CuffFlows::tr("Test reading"), wording::unitTitle(unit.status()), nullptr);
    const QString advice = CuffFlows::tr(
        "Put the cuff on, and ask the patient to sit still and not talk. This reading stays out of the study.");
    dialog.instruct(advice);
    dialog.offerStart(CuffFlows::tr("Start"));
    LiveView view(dialog, unit);
    QObject::connect(&dialog, &ui::CuffDialog::startRequested, [&] {
        dialog.instruct(advice);
        view.run([&] {
            const LiveCuff end = takeTestReading(desk, unit, view.person(false).watch);
            if (!end.systolic) refuse(wording::testReading(end));
            dialog.showResult({Tone::Neutral, wording::testReading(end).toStdString()},
                              CuffFlows::tr("The unit's own value. It is not stored."), false);
            dialog.offerStart(CuffFlows::tr("Take another"));
        });
    });
    dialog.exec();
}

} // namespace mesor::app
