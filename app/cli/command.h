#pragma once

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
    /// It draws, and so needs a QApplication, though never a display.
    bool draws = false;
};
using Commands = std::vector<Command>;

QCommandLineOption jsonOption();
QCommandLineOption outputOption();
QCommandLineOption readingsOption();
QCommandLineOption searchOption();

void print(const QString& text);
void printLine(const QByteArray& line);
void warn(const QString& message);

struct Printed {
    QByteArray output;
    QString problem;
};
/// Makes the results on all cores and prints them in order. Returns false if any had a problem.
bool printInParallel(std::size_t count, const std::function<Printed(std::size_t)>& make);

/// Runs an action on one of several inputs. A refusal is reported under the input's name and does not stop the rest.
bool attempt(const QString& input, const std::function<void()>& action);
/// For the only input: a refusal goes on up, with the input's name in front.
void naming(const QString& input, const std::function<void()>& action);

} // namespace mesor::cli
