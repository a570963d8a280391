#include "core/wording/fitting_words.h"

#include "core/qt/qt_values.h"
#include "core/wording/local_formats.h"
#include "core/wording/values.h"

#include <QCoreApplication>

namespace mesor::wording {
namespace {

struct Wearing {
    Q_DECLARE_TR_FUNCTIONS(Wearing)
};

QString howOften(const std::optional<Schedule>& schedule) {
    if (!schedule) return Wearing::tr("The cuff fills by itself, by day and by night.");
    if (schedule->repeats)
        return Wearing::tr("The cuff fills by itself every %1 minutes, and then several times in a row.")
            .arg(schedule->dayMinutes);
    return Wearing::tr("The cuff fills by itself every %1 minutes by day, and every %2 minutes at night.")
        .arg(schedule->dayMinutes)
        .arg(schedule->nightMinutes);
}

} // namespace

QString unitOf(const Fitting& fitting) {
    return fitting.unitSerial.empty() ? Wearing::tr("Another monitor")
                                      : Wearing::tr("Unit %1").arg(qs(fitting.unitSerial));
}

QString appointment(WallTime time) {
    return localeInUse().dayName(toQt(time).date().dayOfWeek(), QLocale::ShortFormat) + ' ' + dateTime(time);
}

std::vector<Badge> badges(const Fitting& fitting, WallTime now) {
    std::vector<Badge> all;
    if (const std::optional<WallTime> due = fitting.dueBack(); fitting.isOverdue(now))
        all.push_back({Tone::Remark, Wearing::tr("Overdue since %1").arg(appointment(*due)).toStdString()});
    else if (due)
        all.push_back({Tone::Neutral, Wearing::tr("Due back %1").arg(appointment(*due)).toStdString()});
    all.push_back({Tone::Neutral, unitOf(fitting).toStdString()});
    return all;
}

TextTable fittingTable(const Fitting& fitting) {
    const QString model =
        fitting.simulated ? Wearing::tr("%1 (simulated)").arg(qs(fitting.unitModel)) : qs(fitting.unitModel);
    TextTable table{
        .rows = {{Wearing::tr("Fitted"), appointment(fitting.start)}, {Wearing::tr("Monitor"), unitOf(fitting)}},
        .textColumns = {0, 1}};
    if (!fitting.unitModel.empty()) table.rows.push_back({Wearing::tr("Model"), model});
    if (const std::optional<Schedule>& schedule = fitting.schedule) {
        table.rows.push_back(
            {Wearing::tr("Every"),
             Wearing::tr("%1 min by day, %2 min by night").arg(schedule->dayMinutes).arg(schedule->nightMinutes)});
        table.rows.push_back({Wearing::tr("Night"), dailySpan(schedule->night)});
    }
    return table;
}

std::vector<std::pair<QString, QStringList>> instructions(const Fitting& fitting) {
    return {
        {Wearing::tr("When the cuff fills"),
         {howOften(fitting.schedule),
          Wearing::tr("Stop if you can, keep your arm still and loose, and do not talk until the cuff is empty."),
          Wearing::tr("If a measurement fails, the cuff may fill again soon after. That is normal.")}},
        {Wearing::tr("During the day"),
         {Wearing::tr("Do what you usually do, but leave out hard exercise."),
          Wearing::tr("Take your medicines as usual, unless your doctor has told you otherwise."),
          Wearing::tr("Keep the monitor dry: no shower, bath or swimming."),
          Wearing::tr("Do not let the cuff fill while you drive or work a machine. Ask us if you must do either.")}},
        {Wearing::tr("At night"),
         {Wearing::tr("Keep the cuff on, and lay the monitor beside you so that the tube is not bent.")}},
        {Wearing::tr("Your diary"),
         {Wearing::tr("On the next page, note when you slept, ate and took medicines, and anything that you felt.")}},
        {Wearing::tr("If something is wrong"),
         {Wearing::tr("Take the cuff off if it stays tight, or if your arm hurts, swells or goes numb. Then call us."),
          Wearing::tr(
              "If you feel seriously ill, get help at once, as you would without the monitor. Nobody sees your readings until it is back.")}}};
}

} // namespace mesor::wording
