#pragma once

// The folder app/cli is mesor-cli, the command line. A Command has a name, its options, and a function that reads the
// Arguments, calls core/ or app/usecases/ and prints the result. Each *_commands.cpp file supplies a group of them, as
// listed in commands.h. The *_options files read the options that several commands share.
//
// run.cpp finds the command that was typed, runs it, and turns what it throws into a message and an ExitCode: a
// UsageError gives WrongUsage, and any other failure gives Refused.

#include "core/formats/read_options.h"
#include "core/refusal.h"
#include "core/storage/codes.h"

#include <QCommandLineParser>
#include <QCoreApplication>

#include <functional>
#include <optional>
#include <vector>

namespace mesor::cli {

enum ExitCode { Done = 0, Refused = 1, WrongUsage = 2 };

class UsageError : public std::runtime_error {
public:
    explicit UsageError(const QString& message) : std::runtime_error(message.toStdString()) {}
};

struct Cli {
    Q_DECLARE_TR_FUNCTIONS(Cli)
};

/// What followed a command's name. Whatever is missing or malformed is a UsageError.
class Arguments {
public:
    explicit Arguments(const QCommandLineParser& parser) : m_parser(parser) {}

    [[nodiscard]] bool has(const QString& option) const { return m_parser.isSet(option); }
    [[nodiscard]] QString value(const QString& option) const { return m_parser.value(option); }
    [[nodiscard]] QStringList values(const QString& option) const { return m_parser.values(option); }
    [[nodiscard]] QString required(const QString& option) const;
    /// For an option whose value is read later, but whose absence must be reported before anything is done.
    void require(const QString& option) const;
    /// The position of the option's value among the choices.
    [[nodiscard]] std::optional<int> choice(const QString& option, const QStringList& choices) const;
    template <class Enum>
    [[nodiscard]] std::optional<Enum> coded(const QString& option) const {
        return choice(option, allCodes<Enum>()) ? fromCode<Enum>(value(option).toStdString()) : std::nullopt;
    }
    [[nodiscard]] std::optional<int> integer(const QString& option, int least, int most) const;

    [[nodiscard]] std::optional<double> decimal(const QString& option) const;
    void noOperands() const;
    [[nodiscard]] QString operand(const QString& name) const;
    [[nodiscard]] QStringList operands(const QString& name) const;
    [[nodiscard]] qint64 studyId() const;

private:
    const QCommandLineParser& m_parser;
};

struct Command {
    QString name; ///< One word, or two.
    QString synopsis;
    QString summary;
    QList<QCommandLineOption> options;
    std::function<ExitCode(const Arguments&)> run;
    /// The command draws charts or pages. That needs a QApplication, though never a display.
    bool draws = false;
};
using Commands = std::vector<Command>;

QCommandLineOption jsonOption();
QCommandLineOption outputOption();
QCommandLineOption readingsOption();
QCommandLineOption searchOption();
QCommandLineOption lengthOption();
QCommandLineOption holdOption();
Hold holdFrom(const Arguments& arguments);

void print(const QString& text);
void printLine(const QByteArray& line);
void warn(const QString& message);
/// Says nothing if the warning is empty.
void warnIfAny(const QString& warning);

struct Printed {
    QByteArray output;
    QString problem;
};
/// Makes the results on all cores and prints them in order. Returns false if any had a problem.
bool printInParallel(std::size_t count, const std::function<Printed(std::size_t)>& make);

/// The question, and the option that answers it.
QString withAdvice(const Ambiguity& ambiguity);

/// Runs an action on one of several inputs. A refusal is reported under the input's name and does not stop the rest.
bool attempt(const QString& input, const std::function<void()>& action);
/// Runs an action on a command's only input. A refusal is thrown on, with the input's name in front of its message.
void withInputName(const QString& input, const std::function<void()>& action);

} // namespace mesor::cli
