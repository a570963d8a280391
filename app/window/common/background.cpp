#include "app/window/common/background.h"

#include "ui/widgets/plain.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QEventLoop>
#include <QProgressBar>
#include <QProgressDialog>
#include <QTimer>

#include <cmath>
#include <future>

namespace mesor::app {

void inBackground(QWidget& window, const QString& label, const std::function<void(const Progress&)>& work) {
    using namespace std::chrono_literals;
    std::atomic<double> share = 0;
    std::atomic_bool cancelled = false;
    const Progress progress{[&](double done) { share = done; }, [&] { return cancelled.load(); }};
    std::future<void> result = std::async(std::launch::async, [&] { work(progress); });
    // Too short to notice, and a dialog would only flicker.
    if (result.wait_for(150ms) == std::future_status::ready) return result.get();

    QProgressDialog dialog(&window);
    dialog.setWindowTitle("Mesor");
    dialog.setLabel(new ui::PlainLabel(label));
    dialog.setWindowModality(Qt::ApplicationModal);
    dialog.setAutoReset(false);
    dialog.setAutoClose(false);
    QObject::connect(&dialog, &QProgressDialog::canceled, [&] { cancelled = true; });
    constexpr qint64 settlingMs = 2000;
    QElapsedTimer running;
    running.start();
    double early = 0;
    QEventLoop loop;
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, [&] {
        // The bar itself is set, because the dialog's own setter runs the event loop.
        auto* bar = dialog.findChild<QProgressBar*>();
        bar->setValue(static_cast<int>(100 * share));
        // From the pace after the first seconds, which a resumed transfer skips through.
        if (running.elapsed() < settlingMs) early = share;
        if (running.elapsed() > 2 * settlingMs && share > early)
            bar->setFormat(QCoreApplication::translate("Background", "%p %, about %1 min left")
                               .arg(std::ceil(static_cast<double>(running.elapsed() - settlingMs) * (1 - share) /
                                              (share - early) / 60000)));
        if (result.wait_for(0ms) == std::future_status::ready) loop.quit();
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

void onOwnConnection(QWidget& window, const Desk& desk, const QString& label,
                     const std::function<void(Desk&, const Progress&)>& work) {
    inBackground(window, label, [&](const Progress& progress) {
        Desk own = desk.forThisThread();
        work(own, progress);
    });
}

} // namespace mesor::app
