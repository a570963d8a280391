#include "ui/dialogs/import_dialog.h"

#include "core/clinic/identity.h"
#include "core/wording/labels.h"
#include "ui/dialogs/columns_dialog.h"
#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QHeaderView>
#include <QTableView>

namespace mesor::ui {

// Rows are worded only when they are in view, so a file of thousands of studies opens at once.
class ImportDialog::Model : public QAbstractTableModel {
public:
    enum Column { Code, Who, Name, Recorded, Readings, Count };

    Model(QObject* parent, const StudyFile& file, PatientDirectory directory)
        : QAbstractTableModel(parent), m_file(file), m_directory(std::move(directory)) {
        for (std::size_t i = 0; i < file.studies.size(); ++i)
            codes << qs(file.patientOf(i).code);
    }

    void setAll(const std::optional<PatientEntry>& chosen) {
        m_typed = chosen && chosen->patientId == 0 ? std::optional(chosen->patient) : std::nullopt;
        codes.fill(chosen ? qs(chosen->patient.code) : QString());
        emit dataChanged(index(0, Code), index(rowCount({}) - 1, Who));
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(codes.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : Count; }
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& cell) const override {
        return cell.column() == Code ? Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsEditable
                                     : Qt::ItemIsEnabled;
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation != Qt::Horizontal || role != Qt::DisplayRole) return {};
        return QStringList{ImportDialog::tr("Patient code"), ImportDialog::tr("Patient"), ImportDialog::tr("Study"),
                           ImportDialog::tr("Recorded"), ImportDialog::tr("Readings")}[section];
    }

    [[nodiscard]] QVariant data(const QModelIndex& cell, int role) const override {
        if (role != Qt::DisplayRole && role != Qt::EditRole) return {};
        const Study& study = m_file.studies[cell.row()];
        switch (cell.column()) {
        case Code: return codes[cell.row()];
        case Who: return who(cell.row());
        case Name: return qs(study.name);
        case Recorded: return wording::studyPeriod(analyze(study, m_file.reviewOf(cell.row())));
        default:
            if (const std::size_t excluded = m_file.reviewOf(cell.row()).exclusions.size(); excluded > 0)
                return ImportDialog::tr("%1, %2 excluded").arg(study.readings.size()).arg(excluded);
            return findScope(study, {}).kind == StudyKind::Home
                       ? ImportDialog::tr("%1, home readings").arg(study.readings.size())
                       : QString::number(study.readings.size());
        }
    }

    bool setData(const QModelIndex& cell, const QVariant& value, int) override {
        codes[cell.row()] = value.toString().trimmed();
        emit dataChanged(cell, cell.siblingAtColumn(Who));
        return true;
    }

    /// Empty unless the file gives the study to someone else.
    [[nodiscard]] QString conflict(int row) const {
        const Patient inFile = m_file.patientOf(row);
        if (codes[row].isEmpty()) return {};
        const std::optional<PatientEntry> known = m_directory.withCode(codes[row]);
        const Patient record = known ? known->patient : m_typed.value_or(Patient{codes[row].toStdString()});
        if (known && known->studies > 0 ? !differsFromRecord(inFile, record) : !contradicts(inFile, record)) return {};
        return (lookLikeTwoPeople(inFile, record) ? ImportDialog::tr("⚑ The file seems to be someone else's: %1")
                                                  : ImportDialog::tr("⚑ The file says: %1"))
            .arg(wording::patientWithBirthDate(inFile));
    }

    QStringList codes;

private:
    [[nodiscard]] QString who(int row) const {
        if (codes[row].isEmpty()) return ImportDialog::tr("(left out)");
        const std::optional<PatientEntry> known = m_directory.withCode(codes[row]);
        return (wording::whoHasCode(known ? std::optional(known->patient) : std::nullopt) + ' ' + conflict(row))
            .trimmed();
    }

    const StudyFile& m_file;
    PatientDirectory m_directory;
    std::optional<Patient> m_typed; ///< The new patient who was chosen for all.
};

ImportDialog::ImportDialog(QWidget* parent, const QString& fileName, const StudyFile& file,
                           const QString& suggestedCode, const PatientDirectory& directory)
    : QDialog(parent), m_model(new Model(this, file, directory)),
      m_picker(new PatientPicker(PatientPicker::Offers::NewOnesToo, directory)),
      m_columns(named(new PlainLabel({}, Ink::Muted), "columns")),
      m_change(button("changeColumns", tr("&Columns and dates…"), this, [this] { done(ChangeColumns); })),
      m_remarks(file.remarks.mid(0, 5)) {
    const bool several = file.studies.size() > 1;
    auto* studies = named(new QTableView, "importStudies", tr("Studies in the file"));
    studies->setModel(m_model);
    studies->verticalHeader()->hide();
    studies->horizontalHeader()->setStretchLastSection(true);
    studies->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    studies->horizontalHeader()->setResizeContentsPrecision(30);
    studies->setTabKeyNavigation(false);
    studies->setWordWrap(false);
    studies->setShowGrid(false);
    studies->horizontalHeader()->setFont(fontOf(Type::Chip));
    studies->horizontalHeader()->setHighlightSections(false);
    studies->resizeColumnsToContents();
    for (int column = 0; column < Model::Count; ++column)
        studies->setColumnWidth(column, studies->columnWidth(column) + padding);
    studies->setColumnWidth(Model::Who, 11 * fontMetrics().height());

    if (!several) studies->setEditTriggers(QAbstractItemView::NoEditTriggers);
    studies->setColumnHidden(Model::Code, !several);
    studies->setColumnHidden(Model::Who, !several);
    studies->setMinimumHeight(4 * fontMetrics().height());
    QWidget* whose = titled(several ? tr("One patient for all") : tr("Whose study is it?"),
                            column({scrolling(widgetHolding(column({m_picker, stretch})))}));
    whose->setMinimumWidth(21 * fontMetrics().height());
    auto* hint = new PlainLabel({}, Ink::Muted);
    auto* warnings = named(new PlainLabel({}, Ink::Warning), "warnings");
    QPushButton* ok = setUpDialog(
        this, tr("Import %1").arg(fileName),
        row({{whose, 2},
             {column(
                  {hint->wrapping(), {studies, 1}, warnings->wrapping(), row({{m_columns->wrapping(), 1}, m_change})}),
              3}}),
        tr("Import"));
    hint->announce(several ? tr("Or give each study its own code in the table. A study without a code is left out.")
                           : QString());
    m_change->hide();
    resize((QSize(several ? 70 : 64, several ? 31 : 28) * fontMetrics().height()).boundedTo(parent->window()->size()));

    const auto follow = [this, ok, warnings, &file] {
        ok->setEnabled(m_model->codes.count(QString()) < m_model->codes.size());
        warnings->announce((file.warnings.mid(0, 6) << m_model->conflict(0)).join('\n').trimmed());
    };
    connect(m_model, &Model::dataChanged, this, follow);
    connect(m_picker, &PatientPicker::choiceChanged, this, [this] { m_model->setAll(m_picker->chosen()); });
    if (const Patient inFile = file.patientOf(0); !several) {
        m_picker->clear(inFile);
        if (!suggestedCode.isEmpty())
            m_picker->suggestCode(suggestedCode, tr("Chosen because their page is open."));
        else if (!inFile.code.empty())
            m_picker->suggestCode(qs(inFile.code), tr("Chosen by the code in the file."));
        else if (!inFile.familyName.empty())
            m_picker->suggest(directory.lookalikes(inFile), tr("The file may name one of these. If so, choose them."));
    }
    m_picker->setFocus();
    follow();
}

void ImportDialog::showColumns(const std::optional<TablePreview>& preview) {
    QStringList parts;
    for (int i = 0; preview && i < preview->headings.size(); ++i)
        if (!preview->roles.value(i).isEmpty())
            parts << tr("%1 from “%2”")
                         .arg(ColumnsDialog::roleName(preview->roles[i]), preview->headings[i].simplified().left(30));
    m_columns->setText((QStringList{parts.join(", ")} + m_remarks).join('\n').trimmed());
    m_change->show();
}

QStringList ImportDialog::patientCodes() const {
    return m_model->codes;
}

} // namespace mesor::ui
