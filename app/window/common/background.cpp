#include "app/window/common/background.h"

#include "ui/widgets/plain.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QEventLoop>
#include <QProgressBar>
#include <QProgressDialog>
#include <QScopeGuard>
#include <QScopedValueRollback>
#include <QTimer>

#include <cmath>
#include <future>

namespace mesor::app {
namespace {

bool waiting = false;

// Sets `ended`, and ends the loop, when the work has.
std::future<void> startWork(const std::function<void()>& work, QEventLoop& loop, std::atomic_bool& ended) {
    return std::async(std::launch::async, [work, &loop, &ended] {
        const auto wake = qScopeGuard([&] {
            ended = true;
            // By name, since the thread sanitizer does not see the lock under which Qt would hand over a functor.
            QMetaObject::invokeMethod(&loop, "quit", Qt::QueuedConnection);
        });
        work();
    });
}

} // namespace

void whileDialogStaysInUse(const std::function<void()>& work) {
    QEventLoop loop;
    std::atomic_bool ended = false;
    std::future<void> result = startWork(work, loop, ended);
    const QScopedValueRollback working(waiting, true);
    loop.exec();
    result.get();
}

bool isWaitingForWork() {
    return waiting;
}

void inBackground(QWidget& window, const QString& label, const std::function<void(const Progress&)>& work) {
    using namespace std::chrono_literals;
    std::atomic<double> share = 0;
    std::atomic_bool cancelled = false;
    const Progress progress{[&](double done) { share = done; }, [&] { return cancelled.load(); }};
    QEventLoop loop;
    std::atomic_bool ended = false;
    std::future<void> result = startWork([&] { work(progress); }, loop, ended);
    const QScopedValueRollback working(waiting, true);
    // Work that ends this quickly gets no dialog, which would only flicker. Keys and clicks wait meanwhile.
    QTimer::singleShot(150ms, &loop, &QEventLoop::quit);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    if (ended) {
        result.get();
        return;
    }

    QProgressDialog dialog(&window);
    dialog.setWindowTitle("Mesor");
    dialog.setLabel(new ui::PlainLabel(label));
    dialog.setWindowModality(Qt::ApplicationModal);
    dialog.setAutoReset(false);
    dialog.setAutoClose(false);
    QObject::connect(&dialog, &QProgressDialog::canceled, [&] { cancelled = true; });
    constexpr qint64 warmUpMs = 2000;
    QElapsedTimer running;
    running.start();
    double shareAfterWarmUp = 0;
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, [&] {
        // The bar itself is set, because the dialog's own setter runs the event loop.
        auto* bar = dialog.findChild<QProgressBar*>();
        bar->setValue(static_cast<int>(100 * share));
        // The time left is estimated from the pace after the first two seconds. A resumed transfer races through the
        // part that it already has, which would make the estimate too short.
        if (running.elapsed() < warmUpMs) shareAfterWarmUp = share;
        if (running.elapsed() > 2 * warmUpMs && share > shareAfterWarmUp)
            bar->setFormat(QCoreApplication::translate("Background", "%p %, about %1 min left")
                               .arg(std::ceil(static_cast<double>(running.elapsed() - warmUpMs) * (1 - share) /
                                              (share - shareAfterWarmUp) / 60000)));
        if (ended) loop.quit();
        // Cancelling hides the dialog, but the window must stay blocked until the work has stopped.
        else if (dialog.isHidden())
            dialog.show();
    });
    poll.start(30);
    dialog.show();
    loop.exec();
    // Work that finished in spite of a cancel has been done, and is reported so.
    result.get();
}

} // namespace mesor::app
