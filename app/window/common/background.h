#pragma once

#include "app/usecases/desk.h"
#include "core/progress.h"

#include <QString>

class QWidget;

namespace mesor::app {

/// Runs work on another thread while the window goes on drawing. If it takes a moment, a dialog shows its progress and
/// offers to cancel. Whatever the work throws, Cancelled included, is thrown from here. It must not touch the records
/// or any widget.
void inBackground(QWidget& window, const QString& label, const std::function<void(const Progress&)>& work);

/// Like inBackground() without its dialog, for a modal dialog that shows the work itself and stays in use meanwhile.
void whileDialogStaysInUse(const std::function<void()>& work);

/// Like inBackground(), for work that needs the records. It gets a copy of the desk with a connection of its own.
/// The work may take the Progress too. Returns what the work returns.
template <class Work>
auto onOwnConnection(QWidget& window, const Desk& desk, const QString& label, const Work& work) {
    const auto run = [&work, open = desk.forAnotherThread()](const Progress& progress) {
        Desk own = open();
        if constexpr (std::is_invocable_v<Work, Desk&>)
            return work(own);
        else
            return work(own, progress);
    };
    using Result = decltype(run({}));
    if constexpr (std::is_void_v<Result>) {
        inBackground(window, label, run);
    } else {
        std::optional<Result> result;
        inBackground(window, label, [&](const Progress& progress) { result.emplace(run(progress)); });
        return std::move(*result);
    }
}

/// Whether a flow is inside inBackground(). Timers still fire then, and must not change what the flow relies on.
bool isWaitingForWork();

} // namespace mesor::app
