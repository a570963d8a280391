#include "app/usecases/drawing.h"

#include "core/wording/language.h"

#include <QCoreApplication>
#include <QThread>

#include <future>

namespace mesor::app {

void onDrawingThread(const std::function<void()>& work) {
    std::packaged_task<void()> task([&, language = wording::languageInUse()] {
        const wording::InLanguage same(language);
        work();
    });
    QCoreApplication* application = QCoreApplication::instance();
    QMetaObject::invokeMethod(
        application, [&] { task(); },
        application->thread() == QThread::currentThread() ? Qt::DirectConnection : Qt::BlockingQueuedConnection);
    task.get_future().get();
}

} // namespace mesor::app
