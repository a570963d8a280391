#pragma once

#include "core/clinic/badge.h"
#include "core/clinic/delivery.h"
#include "core/clinic/order.h"
#include "core/study/patient.h"
#include "core/study/verdict.h"

namespace mesor {

enum class StudyState { OnPatient, ToReview, Signed };

/// Where a signed report stands on its way to paper.
enum class Printing { NotWanted, Waiting, Printed };

/// What the worklist shows of a study's result. It is kept in the records, so that listing analyses nothing.
struct Listing {
    std::optional<double> systolic; ///< To sort by.
    std::string mean;               ///< Rounded as it is shown, with a decimal point.
    std::string period;             ///< What the mean is of, unless that is 24 hours.
    std::vector<Badge> badges;
};

/// A line of the worklist: a study, an order, a patient who is wearing a unit, or a patient who has no study.
struct WorklistEntry {
    long long patientId = 0;
    Patient patient;
    std::optional<long long> studyId;
    std::optional<StudyState> state;
    std::optional<Stamp> start;
    std::string studyName;
    std::optional<int> valid;
    std::optional<Pressure> mean;
    std::optional<Outcome> outcome;
    bool simulated = false;
    std::string headline; ///< Empty for a study that stands signed under Mesor 0.1.
    bool urgent = false;
    bool provisional = false;
    std::vector<std::string> findings, cautions; ///< Each is a Notice::code.
    Listing listing;
    Printing printing = Printing::NotWanted;
    std::optional<int> amendment;     ///< The number of the latest signed report, 0 being the first.
    std::string fitting;              ///< The token, for a patient who is wearing a unit.
    std::optional<Order> order;       ///< For an order that waits to be fitted.
    std::vector<Delivery> deliveries; ///< Of its signed reports, in order.
};

/// Empty unless the report stands signed, and has been in the outbox.
inline std::optional<Delivery> deliveryOfSignedReport(const WorklistEntry& entry) {
    const bool has = entry.state == StudyState::Signed && !entry.deliveries.empty() &&
                     entry.deliveries.back().amendment == entry.amendment;
    return has ? std::optional(entry.deliveries.back()) : std::nullopt;
}

/// The worklist's tabs.
enum class Stage { Ordered, OnPatient, ToReview, ToPrint, NotDelivered, Signed, All };

struct StageCounts {
    int onPatient = 0, toReview = 0, toPrint = 0, signedReports = 0, ordered = 0, notDelivered = 0;
};

struct WorklistOrder {
    /// Urgent puts the urgent studies that wait for review first, and then the latest.
    enum class Key { Urgent, Patient, Mean, Finding, Recorded, State };
    Key key = Key::Urgent;
    /// Each key has its natural direction: names from A, and the highest, gravest or latest first.
    bool reversed = false;
    bool operator==(const WorklistOrder&) const = default;
};

/// A line of the list of patients.
struct PatientEntry {
    long long patientId = 0;
    Patient patient;
    int studies = 0;
    std::optional<WallTime> latestStudy;
};

} // namespace mesor
