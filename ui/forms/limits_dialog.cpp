#include "ui/forms/limits_dialog.h"

#include "core/qt/qt_values.h"
#include "core/wording/stored_words.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/pressure_edit.h"

#include <QGridLayout>

namespace mesor::ui {
namespace {

constexpr const char* patientsLimits = "Limits set for this patient";

constexpr std::array periods{&Limits::fullDay, &Limits::awake, &Limits::asleep};
using Fields = std::array<PressureEdit*, 3>;

long filled(const Fields& fields) {
    return std::count_if(fields.begin(), fields.end(),
                         [](const PressureEdit* field) { return field->pressure().has_value(); });
}

std::optional<Limits> limitsIn(const Fields& fields) {
    if (filled(fields) < 3) return std::nullopt;
    return Limits{*fields[0]->pressure(), *fields[1]->pressure(), *fields[2]->pressure()};
}

} // namespace

LimitsDialog::LimitsDialog(QWidget* parent, For purpose, const std::optional<Guideline>& start)
    : QDialog(parent), m_purpose(purpose), m_name(named(new QLineEdit, "limitsName", tr("Name of the set"))),
      m_office(named(new PressureEdit, "officeLimit", tr("Office limit"))),
      m_problem(new PlainLabel({}, Ink::Warning)) {
    auto* grid = new QGridLayout;
    grid->addWidget(new PlainLabel(tr("Name")), 0, 0);
    grid->addWidget(m_name, 0, 1, 1, 2);
    grid->addWidget(new PlainLabel(tr("High from")), 1, 1);
    grid->addWidget(new PlainLabel(tr("Elevated from (optional)")), 1, 2);
    const QStringList titles{tr("24 hours"), tr("Awake"), tr("Asleep")};
    for (int i = 0; i < 3; ++i) {
        grid->addWidget(new PlainLabel(titles[i]), i + 2, 0);
        m_high[i] = named(new PressureEdit, "highLimit", tr("%1: high from").arg(titles[i]));
        grid->addWidget(m_high[i], i + 2, 1);
        m_elevated[i] = named(new PressureEdit, "elevatedLimit", tr("%1: elevated from").arg(titles[i]));
        grid->addWidget(m_elevated[i], i + 2, 2);
        if (start) m_high[i]->setPressure(start->limit(periods[i]));
        if (start && start->elevated) m_elevated[i]->setPressure((*start->elevated).*periods[i]);
    }
    grid->addWidget(new PlainLabel(tr("Office (optional)")), 5, 0);
    grid->addWidget(m_office, 5, 1);
    if (start) m_office->setPressure(start->office);
    // A patient's own limits are stored under an English name, which storedWords() translates.
    m_name->setText(wording::storedWords(start ? start->name : purpose == For::Patient ? patientsLimits : ""));
    auto* hint = new PlainLabel(
        purpose == For::Patient
            ? tr("These replace the guideline in all of this patient's studies. Leave them empty to use the guideline.")
            : tr("The set becomes a choice for every study. Saving under the same name replaces it; studies that used it keep their limits."),
        Ink::Muted);
    setUpDialog(this, tr("Limits"), column({hint->wrapping(), grid, m_problem->wrapping()}));
}

std::optional<Guideline> LimitsDialog::guideline() const {
    const std::optional<Limits> high = limitsIn(m_high);
    if (!high) return std::nullopt;
    const QString typed = m_name->text().trimmed();
    const std::string name = typed == wording::storedWords(patientsLimits) ? patientsLimits : typed.toStdString();
    return Guideline{m_purpose == For::Patient ? "patient" : "clinic:" + name, name, *high, limitsIn(m_elevated),
                     m_office->pressure()};
}

QString LimitsDialog::problem() const {
    for (const PressureEdit* field : findChildren<PressureEdit*>())
        if (!field->problem().isEmpty()) return field->problem();
    if (m_purpose == For::Patient && filled(m_high) + filled(m_elevated) == 0) return {};
    if (filled(m_high) < 3 || filled(m_elevated) % 3 != 0) return tr("Give a limit for each of the three periods.");
    const Guideline typed = *guideline();
    if (typed.name.empty()) return tr("Give the set a name.");
    for (const Guideline& published : publishedGuidelines())
        if (typed.name == published.name) return tr("That is the name of a published guideline. Choose another.");
    for (const auto period : periods)
        if (typed.elevated && (((*typed.elevated).*period).systolic > (typed.hypertension.*period).systolic ||
                               ((*typed.elevated).*period).diastolic > (typed.hypertension.*period).diastolic))
            return tr("“Elevated” cannot begin above “high”.");
    return {};
}

void LimitsDialog::accept() {
    m_problem->setText(problem());
    if (problem().isEmpty()) QDialog::accept();
}

} // namespace mesor::ui
