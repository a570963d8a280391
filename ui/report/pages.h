#pragma once

#include "ui/report/blocks.h"

#include <QPageSize>

namespace mesor::ui {

/// Blocks set on pages, each page with a line that names the patient and one with "Page n of m".
class Pages {
public:
    struct Margins {
        QString patient;
        QString notice; ///< Such as "Simulated data".
        QString footer;
    };

    Pages(const QPageSize& paper, QString title, Margins margins);

    [[nodiscard]] double width() const;
    [[nodiscard]] double roomLeft() const;
    [[nodiscard]] int count() const { return static_cast<int>(m_pages.size()); }
    Pages& operator<<(const Block& block);
    /// Starts a new page first if the block would otherwise be split.
    void addWhole(const Block& block);
    void newPage();

    /// As PDF/A-1b.
    [[nodiscard]] QByteArray pdf() const;
    /// The letters on the pages that no font on this computer has, each once. They would print as boxes.
    [[nodiscard]] QString lettersWithoutFont() const;

private:
    void drawPage(FigurePainter& painter, int index) const;

    QPageSize m_size;
    QString m_title;
    QSizeF m_paper;
    Margins m_margins;
    std::vector<Block> m_pages{1};
    double m_used = 0;
};

} // namespace mesor::ui
