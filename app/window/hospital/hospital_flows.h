#pragma once

#include "app/usecases/desk.h"
#include "core/clinic/order.h"

class QWidget;

namespace mesor::ui {
class MainWindow;
}

namespace mesor::app {

void editDestination(Desk& desk, ui::MainWindow& window);
/// One report goes at once, after a question. Of several, the signed ones are put into the outbox.
void sendInteractively(Desk& desk, ui::MainWindow& window, const std::vector<db::Id>& studies);
void showOutbox(Desk& desk, ui::MainWindow& window);

bool takeOrdersInteractively(Desk& desk, ui::MainWindow& window, const QString& path);
/// Returns false if the dialog was cancelled.
bool chooseOrderInteractively(Desk& desk, QWidget& window, db::Id study);
void cancelOrderInteractively(Desk& desk, ui::MainWindow& window, const Order& order);

} // namespace mesor::app
