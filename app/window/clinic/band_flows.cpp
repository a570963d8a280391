#include "app/window/clinic/band_flows.h"

#include "app/window/common/background.h"
#include "app/window/common/file_dialogs.h"
#include "app/window/common/guarded.h"
#include "core/study/band_building.h"
#include "core/wording/labels.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/list_dialog.h"
#include "ui/widgets/plain.h"

#include <QCheckBox>
#include <QComboBox>
#include <QCoreApplication>
#include <QLineEdit>
#include <QSpinBox>

namespace mesor::app {
namespace {

struct BandFlows {
    Q_DECLARE_TR_FUNCTIONS(BandFlows)
};

// Adds the fields of a group, and returns how to read them.
std::function<BandGroup()> addGroupFields(ui::FormDialog& dialog, const BandGroup& start) {
    const QComboBox* sex = dialog.addChoice(
        "sex", BandFlows::tr("&Sex"), {BandFlows::tr("Any"), wording::name(Sex::Female), wording::name(Sex::Male)},
        static_cast<int>(start.sex.value_or(Sex::Unknown)));
    const QSpinBox* from = dialog.addNumber("fromAge", BandFlows::tr("&From age"), 0, 120, start.fromAge);
    const QSpinBox* to = dialog.addNumber("toAge", BandFlows::tr("&To age"), 0, 120, start.toAge);
    return [=] {
        if (from->value() > to->value()) refuse(BandFlows::tr("The first age is above the second."));
        return BandGroup{sex->currentIndex() > 0 ? std::optional(static_cast<Sex>(sex->currentIndex())) : std::nullopt,
                         from->value(), to->value()};
    };
}

void build(Desk& desk, QWidget& parent) {
    ui::FormDialog dialog(
        &parent, BandFlows::tr("Build a band"),
        BandFlows::tr(
            "From the adequate studies that are marked as a healthy person's. Each person counts once, and at least %1 are needed.")
            .arg(leastPeopleForABand),
        BandFlows::tr("Build"));
    const auto group = addGroupFields(dialog, {});
    const QLineEdit* name = dialog.addText("bandName", BandFlows::tr("&Name (optional)"));
    dialog.run([&] {
        onOwnConnection(
            dialog, desk, BandFlows::tr("Building the band…"),
            [whom = group(), title = name->text()](Desk& own) { saveBand(own, buildGroupBand(own, whom, title)); });
    });
}

void assign(Desk& desk, QWidget& parent, Band band) {
    ui::FormDialog dialog(&parent, BandFlows::tr("Whom the band describes"), qs(band.name), BandFlows::tr("Save"));
    const QCheckBox* automatic =
        dialog.addSwitch("automatic", BandFlows::tr("&Pick it automatically for this group"), band.group.has_value());
    const auto group = addGroupFields(dialog, band.group.value_or(BandGroup()));
    dialog.run([&] {
        band.group = automatic->isChecked() ? std::optional(group()) : std::nullopt;
        saveBand(desk, band);
    });
}

} // namespace

std::optional<Band> importBandInteractively(Desk& desk, QWidget& parent) {
    const QString path = askForFile(parent, BandFlows::tr("Choose a band file"),
                                    BandFlows::tr("Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)"));
    std::optional<Band> band;
    const bool kept = !path.isEmpty() && guarded(parent, BandFlows::tr("The band was not imported."), [&] {
        band = readBand(path);
        saveBand(desk, *band);
    });
    return kept ? band : std::nullopt;
}

void manageBands(Desk& desk, QWidget& window) {
    std::vector<Band> all;
    const QString failed = BandFlows::tr("That did not work.");
    ui::ListDialog dialog(
        &window, BandFlows::tr("Normal bands"),
        BandFlows::tr(
            "A new study gets the narrowest band whose group its patient is in, or else the built-in one. Studies keep their own copy, so a change here alters no result."),
        [&] {
            guarded(window, failed, [&] { all = bands(desk); });
            return bandsTable(all);
        });
    dialog.addButton("buildBand", BandFlows::tr("&Build…"), [&] { build(desk, dialog); });
    dialog.addButton("importBand", BandFlows::tr("&Import…"), [&] { importBandInteractively(desk, dialog); });
    dialog.addRowButton("assignBand", BandFlows::tr("&Group…"), [&](int row) { assign(desk, dialog, all[row]); });
    dialog.addRowButton("exportBand", BandFlows::tr("&Export…"), [&](int row) {
        const QString path =
            askWhereToSave(dialog, BandFlows::tr("Save as"), "band.csv", BandFlows::tr("CSV files (*.csv)"));
        if (!path.isEmpty()) guarded(dialog, failed, [&] { exportBand(desk, qs(all[row].name), path); });
    });
    dialog.addRowButton("removeBand", BandFlows::tr("&Remove"), [&](int row) {
        if (ui::ask(&dialog, BandFlows::tr("Remove %1 from the library?").arg(qs(all[row].name)), {},
                    {BandFlows::tr("Remove")}) == 0)
            guarded(dialog, failed, [&] { removeBand(desk, qs(all[row].name)); });
    });
    dialog.exec();
}

} // namespace mesor::app
