#include "app/cli/records_option.h"

#include "app/cli/terminal.h"
#include "app/usecases/application.h"

namespace mesor::cli {

QList<QCommandLineOption> recordsOptions() {
    return {
        {"db", Cli::tr("The records: a file, made if it is missing, or a postgresql:// address."), "DB"},
        {"user",
         Cli::tr("Who signs in, where there are accounts. The password comes from MESOR_PASSWORD or standard input."),
         "NAME"}};
}

void signIn(app::Desk& desk, const Arguments& arguments) {
    if (!desk.hasAccounts()) return;
    const QString name = arguments.has("user") ? arguments.value("user") : qEnvironmentVariable("MESOR_USER");
    if (name.isEmpty()) refuse(Cli::tr("These records have accounts. Sign in with --user NAME."));
    desk.signIn(name, readSecret("MESOR_PASSWORD", Cli::tr("Password: ")));
}

app::Desk openDesk(const Arguments& arguments) {
    const QString location = arguments.required("db");
    app::Desk desk(location);
    if (const QString warning = app::recordsWarning(desk.records()); !warning.isEmpty())
        warn(Cli::tr("warning: %1").arg(warning));
    signIn(desk, arguments);
    return desk;
}

} // namespace mesor::cli
