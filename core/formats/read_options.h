#pragma once

#include "core/refusal.h"

#include <QDate>
#include <QString>

#include <map>
#include <optional>

namespace mesor {

enum class DateOrder { DayMonth, MonthDay };

/// Answers to what a file leaves open.
struct ReadOptions {
    std::optional<DateOrder> dateOrder;
    /// The patient's zone, as an IANA name. Times with an offset are moved into it; times without are read in it.
    QString zone;
    /// For text that is not Unicode, such as "windows-1250". Otherwise the headings show it, or Windows-1252 is taken.
    QString codePage;
    /// The role of a column, by its heading, in place of what Mesor would make of it. An empty role ignores it.
    std::map<QString, QString> columns;
    /// Makes a study of each whole wearing in a recording. Turn it off when a person is about to choose which readings
    /// make the study.
    bool separateWearings = true;
    /// For a 12-hour clock without AM and PM: whether the first reading is from noon on.
    std::optional<bool> startsAfterNoon;
    QDate today = QDate::currentDate(); ///< A study without a date cannot be later than this.
};

/// A file could be read in two ways that give different results. The window asks; the command line names the flag.
class Ambiguity : public Refusal {
public:
    enum class About { DateOrder, Columns, HalfOfDay };

    Ambiguity(About about, const QString& message) : Refusal(message.toStdString()), m_about(about) {}
    [[nodiscard]] About about() const { return m_about; }

private:
    About m_about;
};

} // namespace mesor
