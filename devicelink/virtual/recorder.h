#pragma once

#include "devicelink/smp/study_messages.h"
#include "devicelink/virtual/file_group.h"
#include "devicelink/virtual/storage.h"
#include "devicelink/virtual/unit_options.h"

namespace mesor::link::sim {

struct HeldStudy {
    UnitStudy state;
    smp::Plan plan;
    Instant start;
    Files files;
};

/// Returns the study with every reading of its schedule simulated. This takes some seconds.
HeldStudy wornThrough(HeldStudy study, const UnitOptions& options);

/// The unit's one study, and the study group's commands that change it.
class Recorder {
public:
    explicit Recorder(const UnitOptions& options);

    Answer answer(const smp::Packet& request, Instant now);
    [[nodiscard]] const std::optional<HeldStudy>& study() const { return m_study; }
    void keep(const std::optional<HeldStudy>& study);

private:
    Answer prepare(const QCborMap& request, Instant now);
    Answer change(smp::Command asked, const std::string& studyId);

    Storage m_storage;
    std::optional<HeldStudy> m_study;
};

} // namespace mesor::link::sim
