#include "app/window/common/file_dialogs.h"

#include <QFileDialog>
#include <QSettings>

namespace mesor::app {
namespace {

QStringList choose(QWidget& window, const QString& title, const QString& filter,
                   const std::function<void(QFileDialog&)>& setUp) {
    QFileDialog dialog(&window, title, QSettings().value("window/folder").toString(), filter);
    setUp(dialog);
    if (dialog.exec() != QDialog::Accepted) return {};
    QSettings().setValue("window/folder", QFileInfo(dialog.selectedFiles().value(0)).absolutePath());
    return dialog.selectedFiles();
}

} // namespace

QStringList askForFiles(QWidget& window, const QString& title, const QString& filter) {
    return choose(window, title, filter, [](QFileDialog& dialog) { dialog.setFileMode(QFileDialog::ExistingFiles); });
}

QString askForFile(QWidget& window, const QString& title, const QString& filter, const QString& folder) {
    return choose(window, title, filter,
                  [&](QFileDialog& dialog) {
                      dialog.setFileMode(QFileDialog::ExistingFile);
                      if (QFileInfo(folder).isDir()) dialog.setDirectory(folder);
                  })
        .value(0);
}

QString askForFolder(QWidget& window, const QString& title) {
    return choose(window, title, {},
                  [](QFileDialog& dialog) {
                      dialog.setFileMode(QFileDialog::Directory);
                      dialog.setOption(QFileDialog::ShowDirsOnly);
                  })
        .value(0);
}

QString askWhereToSave(QWidget& window, const QString& title, const QString& fileName, const QString& filter) {
    return choose(window, title, filter,
                  [&](QFileDialog& dialog) {
                      dialog.setAcceptMode(QFileDialog::AcceptSave);
                      dialog.setDefaultSuffix(QFileInfo(fileName).suffix());
                      dialog.selectFile(fileName);
                  })
        .value(0);
}

} // namespace mesor::app
