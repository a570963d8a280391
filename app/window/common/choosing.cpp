#include "app/window/common/choosing.h"

#include "app/usecases/patients.h"
#include "ui/dialogs/form_dialog.h"

#include <QCoreApplication>

namespace mesor::app {
namespace {

constexpr int mostMatches = 50;

// Only a hint is lost here. The action that follows reports the cause.
template <class Lookup>
auto orNothing(const Lookup& lookup) -> decltype(lookup()) {
    try {
        return lookup();
    } catch (const Refusal&) {
        return {};
    }
}

} // namespace

ui::PatientDirectory directoryOf(Desk& desk) {
    return {[&desk](const QString& search) {
                return orNothing([&] { return listPatients(desk, {.search = search, .most = mostMatches}); });
            },
            [&desk](const QString& code) { return orNothing([&] { return describePatient(desk, code); }); },
            [&desk](const Patient& patient) { return orNothing([&] { return lookalikesOf(desk, patient); }); }};
}

ui::PatientPicker* addPicker(ui::FormDialog& dialog, Desk& desk, ui::PatientPicker::Offers offers) {
    auto* picker = new ui::PatientPicker(offers, directoryOf(desk));
    dialog.addWide(picker);
    return picker;
}

PatientEntry chosenIn(const ui::PatientPicker& picker) {
    const std::optional<PatientEntry> chosen = picker.chosen();
    if (!chosen) refuse(QCoreApplication::translate("Choosing", "Choose the patient first."));
    return *chosen;
}

} // namespace mesor::app
