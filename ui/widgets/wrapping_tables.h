#pragma once

#include "core/wording/text_table.h"

#include <QLabel>

namespace mesor::ui {

/// Tables under one another, to be read: their prose wraps, and their text can be copied. Every cell is escaped.
class WrappingTables : public QLabel {
public:
    WrappingTables();
    /// Those without rows are left out.
    void setTables(std::vector<wording::TextTable> tables);

protected:
    void changeEvent(QEvent* event) override;

private:
    void compose();

    std::vector<wording::TextTable> m_tables;
};

} // namespace mesor::ui
