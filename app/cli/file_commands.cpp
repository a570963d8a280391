#include "app/cli/commands.h"
#include "app/cli/reading_options.h"
#include "app/cli/review_options.h"
#include "app/usecases/application.h"
#include "app/usecases/documents.h"
#include "app/usecases/exporting.h"
#include "core/export/result_json.h"
#include "core/formats/files.h"
#include "core/interpretation/interpret.h"
#include "core/wording/central_table.h"
#include "core/wording/conclusion.h"
#include "core/wording/labels.h"
#include "core/wording/language.h"
#include "core/wording/own_words.h"
#include "core/wording/tables.h"
#include "ui/report/patient_page.h"

namespace mesor::cli {
namespace {

QString conclusionForTerminal(const Case& subject) {
    using namespace wording;
    TextTable table;
    const QStringList lines = verdictLines(subject) + noticeLines(subject) +
                              QStringList{ownWords(subject), outdatedConclusionNotice(subject)};
    for (const QString& line : lines)
        if (!line.isEmpty()) table.rows.push_back({line.simplified()});
    return headline(subject) + '\n' + asPlainText(table);
}

QByteArray resultLine(const Case& subject, bool asJson, bool withReadings) {
    if (!asJson) return describe(subject, withReadings).toUtf8();
    JsonWriter json;
    json.object([&] {
        writeResultFields(json, subject);
        if (withReadings) writeReadingList(json, subject);
    });
    return json.text();
}

ExitCode analyze(const Arguments& arguments) {
    const QStringList paths = arguments.operands("FILE");
    const ReadOptions options = readOptionsForAnalysis(arguments);
    const CaseMaker caseOf = caseMakerFrom(arguments);
    const bool asJson = arguments.has("json"), withReadings = arguments.has("readings");
    bool allRead = true, allAnalysed = true;
    for (const QString& path : paths)
        allRead &= attempt(path, [&] {
            StudyFile file = readAndWarn(path, options).content;
            allAnalysed &= printInParallel(file.studies.size(), [&](std::size_t i) {
                const QString input = file.studies.size() > 1 ? path + ": " + qs(file.studies[i].name) : path;
                try {
                    return Printed{resultLine(caseOf(std::move(file.studies[i]), file.reviewOf(i), file.patientOf(i)),
                                              asJson, withReadings)};
                } catch (const Refusal& refusal) {
                    return Printed{.problem = input + ": " + refusal.what()};
                }
            });
        });
    return allRead && allAnalysed ? Done : Refused;
}

std::size_t chosenStudy(const StudyFile& file, const Arguments& arguments) {
    if (!arguments.has("study") && file.studies.size() == 1) return 0;
    QStringList names;
    for (const Study& study : file.studies) {
        if (qs(study.name) == arguments.value("study")) return names.size();
        names << qs(study.name);
    }
    const QString list = names.mid(0, 12).join(", ") + (names.size() > 12 ? ", …" : "");
    refuse(arguments.has("study")
               ? Cli::tr("There is no study \"%1\" in the file. It holds: %2.").arg(arguments.value("study"), list)
               : Cli::tr("The file holds several studies. Choose one with --study: %1.").arg(list));
}

ExitCode report(const Arguments& arguments) {
    const QString path = arguments.operand("FILE"), output = arguments.required("output");
    const ReadOptions options = readOptionsForAnalysis(arguments);
    ui::ReportOptions look{{.name = arguments.value("clinic"),
                            .length = arguments.coded<ReportLength>("length").value_or(ReportLength::Full)}};
    if (const auto paper = arguments.choice("paper", {"a4", "letter"}))
        look.letterhead.paper = paper == 1 ? QPageSize::Letter : QPageSize::A4;
    const CaseMaker caseOf = caseMakerFrom(arguments);
    app::refuseToOverwrite(output, path);
    const QString language =
        arguments.choice("language", wording::languages()) ? arguments.value("language") : app::deskLanguage();
    Case subject;
    QString label;
    withInputName(path, [&] {
        const StudyFile file = readAndWarn(path, options).content;
        const std::size_t chosen = chosenStudy(file, arguments);
        Patient patient = file.patientOf(chosen);
        if (arguments.has("patient")) patient.code = arguments.value("patient").toStdString();
        // Among several studies, the name comes from the file's study column. Otherwise it may be the file's own.
        if (patient.code.empty() && file.studies.size() > 1) label = qs(file.studies[chosen].name);
        subject = caseOf(file.studies[chosen], file.reviewOf(chosen), patient);
    });
    const ui::Pages pages = [&] {
        const wording::InLanguage translated(language);
        if (!label.isEmpty()) look.studyLabel = QCoreApplication::translate("Report", "Study %1").arg(label);
        const Case printed = makeCase(subject.study, subject.review, subject.patient);
        return arguments.has("for-patient") ? ui::composePatientPage(printed, look) : ui::composeReport(printed, look);
    }();
    warnIfAny(app::missingFontWarning(pages.lettersWithoutFont()));
    writeFile(output, [&] {
        const wording::InLanguage translated(language);
        return pages.pdf();
    }());
    return Done;
}

} // namespace

QString describe(const Case& subject, bool withReadings) {
    using namespace wording;
    const Analysis& analysis = subject.analysis;
    QStringList head{qs(subject.study.name), studyPeriod(analysis)};
    if (!subject.patient.code.empty()) head.prepend(patientTitle(subject.patient));
    if (const QString facts = patientFacts(subject); !facts.isEmpty()) head << facts;
    if (subject.study.simulated) head << simulatedNotice();
    TextTable facts = indicesTable(analysis);
    for (const QStringList& row : contextTable(subject).rows)
        facts.rows.push_back(row);
    QStringList parts{asPlainText({.rows = {{head.join(" · ")}}}).trimmed() + '\n' + adequacy(analysis) + '\n',
                      conclusionForTerminal(subject), asPlainText(mainTable(analysis)), asPlainText(facts)};
    for (const TextTable& table :
         {noticeLinesAreWhole(subject) ? TextTable() : noticesTable(subject), nightsTable(analysis),
          centralTable(analysis), regressionTable(analysis), excessTable(analysis), commentsTable(subject)})
        if (!table.rows.empty()) parts << asPlainText(table);
    if (withReadings) parts << asPlainText(readingsTable(subject));
    return parts.join('\n');
}

Commands fileCommands() {
    return {{"analyze", "FILE...", Cli::tr("Analyse the studies in files."),
             analysisOptions() << jsonOption() << readingsOption(), analyze},
            {"report", "FILE -o OUT.pdf", Cli::tr("Write the report of a study in a file."),
             analysisOptions()
                 << outputOption() << QCommandLineOption("study", Cli::tr("Which of the file's studies."), "NAME")
                 << QCommandLineOption("patient", Cli::tr("The patient code to print."), "CODE")
                 << QCommandLineOption("clinic", Cli::tr("The clinic's name to print."), "NAME")
                 << QCommandLineOption("paper", Cli::tr("The paper size (default: the locale's)."), "a4|letter")
                 << lengthOption()
                 << QCommandLineOption("language", Cli::tr("The report's language (default: the locale's)."), "en|de")
                 << QCommandLineOption("for-patient", Cli::tr("Write the summary for the patient instead.")),
             report, true}};
}

} // namespace mesor::cli
