#include "app/window/common/guarded.h"

#include "core/progress.h"
#include "ui/widgets/plain.h"

namespace mesor::app {

bool guarded(QWidget& window, const QString& whatFailed, const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const Cancelled&) {
        return false;
    } catch (const std::exception& failure) {
        ui::showProblem(&window, whatFailed, failure.what());
        return false;
    }
}

} // namespace mesor::app
