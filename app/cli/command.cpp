#include "app/cli/command.h"

#include "core/formats/read_options.h"
#include "core/parallel.h"
#include "core/qt/qt_values.h"

#include <cstdio>

namespace mesor::cli {

void Arguments::require(const QString& option) const {
    if (value(option).trimmed().isEmpty()) throw UsageError(Cli::tr("--%1 is needed.").arg(option));
}

QString Arguments::required(const QString& option) const {
    require(option);
    return value(option);
}

std::optional<int> Arguments::choice(const QString& option, const QStringList& choices) const {
    if (!has(option)) return std::nullopt;
    if (!choices.contains(value(option)))
        throw UsageError(Cli::tr("--%1 takes %2, not \"%3\".").arg(option, choices.join('|'), value(option)));
    return static_cast<int>(choices.indexOf(value(option)));
}

std::optional<int> Arguments::integer(const QString& option, int least, int most) const {
    if (!has(option)) return std::nullopt;
    bool whole = false;
    const int number = value(option).toInt(&whole);
    if (!whole || number < least || number > most)
        throw UsageError(Cli::tr("--%1 takes a whole number from %2 to %3, not \"%4\".")
                             .arg(option, QString::number(least), QString::number(most), value(option)));
    return number;
}

std::optional<double> Arguments::decimal(const QString& option) const {
    if (!has(option)) return std::nullopt;
    bool isNumber = false;
    const double number = value(option).toDouble(&isNumber);
    if (!isNumber) throw UsageError(Cli::tr("--%1 takes a number, not \"%2\".").arg(option, value(option)));
    return number;
}

void Arguments::noOperands() const {
    if (!m_parser.positionalArguments().isEmpty())
        throw UsageError(Cli::tr("\"%1\" was not expected.").arg(m_parser.positionalArguments().first()));
}

QString Arguments::operand(const QString& name) const {
    if (operands(name).size() > 1) throw UsageError(Cli::tr("Give only one %1.").arg(name));
    return operands(name).first();
}

QStringList Arguments::operands(const QString& name) const {
    if (m_parser.positionalArguments().isEmpty()) throw UsageError(Cli::tr("%1 is needed.").arg(name));
    return m_parser.positionalArguments();
}

qint64 Arguments::studyId() const {
    bool whole = false;
    const qint64 id = operand("ID").toLongLong(&whole);
    if (!whole)
        throw UsageError(Cli::tr("ID is a study's number, as \"list\" shows it, not \"%1\".").arg(operand("ID")));
    return id;
}

QCommandLineOption jsonOption() {
    return {"json", Cli::tr("Print one JSON object a line.")};
}

QCommandLineOption outputOption() {
    return {{"o", "output"}, Cli::tr("The file to write."), "OUT"};
}

QCommandLineOption readingsOption() {
    return {"readings", Cli::tr("List every reading too.")};
}

QCommandLineOption lengthOption() {
    return {"length", Cli::tr("The length of the report."), allCodes<ReportLength>().join('|')};
}

QCommandLineOption holdOption() {
    return {"hold", Cli::tr("Where the cuff is held for the pulse wave (default: under-diastolic)."),
            "under-diastolic|above-systolic"};
}

Hold holdFrom(const Arguments& arguments) {
    return arguments.choice("hold", {codeOf(Hold::UnderDiastolic), codeOf(Hold::AboveSystolic)}) == 1
               ? Hold::AboveSystolic
               : Hold::UnderDiastolic;
}

QCommandLineOption searchOption() {
    return {"search", Cli::tr("Only patients with these words in code or name."), "TEXT"};
}

void print(const QString& text) {
    printLine((text.endsWith('\n') ? text.chopped(1) : text).toUtf8());
}

void printLine(const QByteArray& line) {
    std::fwrite(line.constData(), 1, line.size(), stdout);
    std::fputc('\n', stdout);
}

void warnIfAny(const QString& warning) {
    if (!warning.isEmpty()) warn(Cli::tr("warning: %1").arg(warning));
}

void warn(const QString& message) {
    std::fflush(stdout);
    std::fprintf(stderr, "mesor-cli: %s\n", message.toUtf8().constData());
}

bool printInParallel(std::size_t count, const std::function<Printed(std::size_t)>& make) {
    constexpr std::size_t batchSize = 512;
    bool allWell = true;
    for (std::size_t first = 0; first < count; first += batchSize) {
        std::vector<Printed> batch(std::min(batchSize, count - first));
        inParallel(batch.size(), [&](std::size_t i) { batch[i] = make(first + i); });
        for (const Printed& printed : batch) {
            if (!printed.output.isEmpty()) printLine(printed.output);
            if (!printed.problem.isEmpty()) warn(printed.problem);
            allWell &= printed.problem.isEmpty();
        }
    }
    return allWell;
}

QString withAdvice(const Ambiguity& ambiguity) {
    const QString question = QString::fromUtf8(ambiguity.what()) + ' ';
    switch (ambiguity.about()) {
    case Ambiguity::About::DateOrder: return question + Cli::tr("Settle it with --date-order dmy or --date-order mdy.");
    case Ambiguity::About::HalfOfDay:
        return question + Cli::tr("Settle it with --first-reading am or --first-reading pm.");
    case Ambiguity::About::Columns: break;
    }
    return question + Cli::tr("Say what a column holds with --column HEADING=ROLE.");
}

void withInputName(const QString& input, const std::function<void()>& action) {
    try {
        action();
    } catch (const Ambiguity& ambiguity) {
        refuse(input + ": " + withAdvice(ambiguity));
    } catch (const Refusal& refusal) {
        refuse(input + ": " + refusal.what());
    }
}

bool attempt(const QString& input, const std::function<void()>& action) {
    try {
        withInputName(input, action);
        return true;
    } catch (const Refusal& refusal) {
        warn(refusal.what());
        return false;
    }
}

} // namespace mesor::cli
