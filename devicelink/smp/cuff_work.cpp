#include "devicelink/smp/cuff_work.h"

#include "devicelink/smp/study_messages.h"

#include <QRandomGenerator>

namespace mesor::link::smp {
namespace {

struct CuffWork {
    Q_DECLARE_TR_FUNCTIONS(CuffWork)
};

} // namespace

LiveCuff workCuff(Client& client, QCborMap order, const CuffUnit::CuffWatch& watch) {
    // The number tells this run from any other, so that an order is never carried out twice.
    const qint64 run = QRandomGenerator::global()->bounded(1, INT_MAX);
    order[QLatin1String("run")] = run;
    client.write(command::cuff, order, [&] { return client.read(command::cuff).value("run") == run; });
    for (;; client.pause(client.timing().cuffPoll)) {
        const QCborMap reply = client.read(command::cuff);
        if (reply["run"] != run)
            throw LinkError(
                LinkFault::Refused,
                CuffWork::tr("The unit restarted, which empties its cuff. Check its battery and try again."));
        const std::optional<LiveCuff> cuff = readLiveCuff(reply);
        if (!cuff) failMalformed(CuffWork::tr("the state of its cuff"));
        if (cuff->state == CuffState::Done) return *cuff;
        // A request that is lost is sent again on the next round.
        if (!watch(*cuff) && cuff->state != CuffState::Emptying)
            client.writeOnce(command::cuff, {{"do", "release"}}, client.timing().reply, client.timing().replug);
    }
}

} // namespace mesor::link::smp
