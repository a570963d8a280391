#pragma once

#include <QAction>
#include <QCoreApplication>

class QMenu;
class QWidget;

namespace mesor::ui {

/// Everything that the menus and the screens' buttons can ask for. The controllers connect to these.
struct Actions {
    /// Makes the actions and their menus, and gives the window their shortcuts. An action's data() is the place in the
    /// manual that explains it, if that is not the place of the screen that it is used on.
    explicit Actions(QWidget& window);

    QMenu* allMenus;
    QAction* importFile;
    QAction* newPatient;
    QAction* demo;
    QAction* leaveDemo;
    QAction* preview;
    QAction* print;
    QAction* savePdf;
    QAction* patientSummary;
    QAction* needsNoPrinting;
    QAction* undo;
    QAction* redo;
    QAction* analysis;
    QAction* span;
    QAction* setDate;
    QAction* shiftClock;
    QAction* verdict;
    QAction* alerts;
    QAction* clinic;
    QAction* back;
    QAction* find;
    QAction* review;
    QAction* patient;
    QAction* exportStudy;
    QAction* exportList;
    QAction* send;
    QAction* outbox;
    QAction* destination;
    QAction* fitOrder;
    QAction* cancelOrder;
    QAction* chooseOrder;
    QAction* otherValue;
    QAction* replayAgain;
    QAction* up;
    QAction* exclude;
    QAction* previousReading;
    QAction* nextReading;
    QAction* prepare;
    QAction* download;
    QAction* device;
    QAction* connectUnit;
    QAction* updateFirmware;
    QAction* keys;
    QAction* checkLimits;
    QAction* bench;
    QAction* sign;
    QAction* followUp;
    QAction* history;
    QAction* moveStudy;
    QAction* removeStudy;
    QAction* merge;
    QAction* healthy;
    QAction* phrases;
    QAction* bands;
    QAction* accounts;
    QAction* audit;
    QAction* password;
    QAction* lock;
    QAction* backUp;
    QAction* secondFolder;
    QAction* inboxFolder;
    QAction* restore;
    QAction* checkRecords;
    QAction* recordsLocation;
    QAction* handOver;
    QAction* erase;
    QAction* patients;
    QAction* clinicPage;
    QAction* manual;
    QAction* about;
    QAction* language;
    QMenu* viewMenu;

    Q_DECLARE_TR_FUNCTIONS(Actions)
};

} // namespace mesor::ui
