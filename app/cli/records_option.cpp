#include "app/cli/records_option.h"

namespace mesor::cli {

QList<QCommandLineOption> recordsOptions() {
    return {{"db", Cli::tr("The records: a file, made if it is missing."), "DB"}};
}

app::Desk openDesk(const Arguments& arguments) {
    return app::Desk(arguments.required("db"));
}

} // namespace mesor::cli
