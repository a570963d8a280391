#pragma once

#include "core/clinic/worklist.h"
#include "db/database.h"

#include <map>

namespace mesor::db {

void storeListing(Database& database, Id studyId, const Listing& listing);
/// The columns to select from the listings table, named `l`. listingIn() reads them from position `first` on.
inline constexpr const char* listingColumns = "l.systolic, l.mean, l.period, l.badges";
Listing listingIn(const Row& row, std::size_t first);

/// They hold until the study's listing is stored anew. Only their period and badges are set.
std::map<Id, Listing> translatedListings(Database& database, const std::vector<Id>& studies, const QString& language);
void storeTranslatedListing(Database& database, Id studyId, const QString& language, const Listing& listing);

/// The studies that were stored before there were listings, and have none yet.
std::vector<Id> studiesToList(Database& database);
void takeStudyToList(Database& database, Id studyId);

void setPrinting(Database& database, Id studyId, Printing printing);
/// It does nothing if a later report has been signed since this one.
void markPrinted(Database& database, Id studyId, int amendment);

} // namespace mesor::db
