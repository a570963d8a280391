#pragma once

// The settings that apply to all of a clinic's patients.

#include "app/usecases/desk.h"
#include "ui/report/report.h"

namespace mesor::app {

ui::Letterhead letterhead(Desk& desk);
/// Pages and what is sent to other systems are worded in it. A case must be opened in it too, since it holds sentences.
QString reportLanguage(Desk& desk);
/// The published guidelines, then the clinic's own sets.
std::vector<Guideline> guidelines(Desk& desk);
Guideline defaultGuideline(Desk& desk);
/// With the clinic's guideline and alert levels.
AnalysisSettings settingsForNewStudies(Desk& desk);

struct ClinicSettings {
    ui::Letterhead letterhead;
    Guideline forNewStudies = publishedGuidelines().front();
};
/// With `asOpened`, only what differs from it is stored, so that another desk's change to something else survives.
void saveClinic(Desk& desk, const ClinicSettings& wanted, const std::optional<ClinicSettings>& asOpened = {});
void saveGuideline(Desk& desk, const Guideline& guideline);

/// The levels at which findings are reported in new studies. Each study keeps a copy, so a change here alters no
/// result.
AlertLevels clinicAlertLevels(Desk& desk);
void saveClinicAlertLevels(Desk& desk, AlertLevels levels, const std::optional<AlertLevels>& asOpened = {});

/// Sentences to reuse in conclusions.
QStringList phrases(Desk& desk);
void addPhrase(Desk& desk, const QString& phrase);
void removePhrase(Desk& desk, const QString& phrase);

/// With accounts, the window locks after this long without input.
int idleMinutes(Desk& desk);
void setIdleMinutes(Desk& desk, int minutes);

} // namespace mesor::app
