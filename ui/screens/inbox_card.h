#pragma once

#include "core/clinic/waiting_file.h"

#include <QWidget>

namespace mesor::ui {

class Card;
class PlainLabel;
class TableView;

/// The files from the inbox folder that wait for an answer. It is hidden while there are none and all is well.
class InboxCard : public QWidget {
    Q_OBJECT

public:
    InboxCard();

    /// `count` includes those that were cut from the list.
    void showFiles(std::vector<WaitingFile> files, int count, bool mayFile);
    /// Why the folder is not being read. Empty if it is.
    void showProblem(const QString& problem);

signals:
    void fileRequested(const mesor::WaitingFile& file);
    void dismissRequested(const std::vector<mesor::WaitingFile>& files);

private:
    void requestFiling();
    void followContent();

    PlainLabel* m_title;
    PlainLabel* m_problem;
    PlainLabel* m_question;
    TableView* m_table;
    QWidget* m_buttons;
    Card* m_card;
    std::vector<WaitingFile> m_files;
};

} // namespace mesor::ui
