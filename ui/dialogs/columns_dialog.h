#pragma once

#include "core/import/table_preview.h"

#include <QDialog>

class QComboBox;

namespace mesor::ui {

/// How a file is to be read: what its columns are, where it is a table; the order of its dates; its zone and encoding.
class ColumnsDialog : public QDialog {
    Q_OBJECT
public:
    /// `problem` says why the file could not be read as it is, and may be empty.
    ColumnsDialog(QWidget* parent, const std::optional<TablePreview>& preview, const ReadOptions& options,
                  const QString& problem);
    [[nodiscard]] ReadOptions options() const;

    static QString roleName(const QString& role);

private:
    QWidget* previewWidget(const TablePreview& preview);

    TablePreview m_preview;
    ReadOptions m_options;
    std::vector<QComboBox*> m_roles;
    QComboBox* m_order;
    QComboBox* m_zone;
    QComboBox* m_codePage;
};

} // namespace mesor::ui
