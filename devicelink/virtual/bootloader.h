#pragma once

#include "core/simulate/random.h"
#include "devicelink/virtual/storage.h"
#include "devicelink/virtual/unit_options.h"

#include <array>

namespace mesor::link::sim {

inline constexpr qsizetype imageHeaderBytes = 32, sha256Bytes = 32;
inline constexpr qsizetype slotBytes = qsizetype{1} << 20;

/// What an image says of itself, unverified.
struct ImageLabel {
    std::array<quint32, 4> version{}; ///< Major, minor, revision and build.
    QByteArray hash;                  ///< Empty until the whole image is there.

    [[nodiscard]] QString versionText() const;
    /// The build number does not count.
    [[nodiscard]] bool isNewerThan(const ImageLabel& other) const;
};
/// Nothing unless the bytes begin with an MCUboot header.
std::optional<ImageLabel> labelOf(const QByteArray& image);
ImageLabel labelOrBlank(const QByteArray& image);

enum class Swap { None, Test, Permanent, Revert };

/// What survives a loss of power.
struct Flash {
    QByteArray primary;
    QByteArray secondary;
    QByteArray scratch;
    Swap next = Swap::None;
    /// How many steps of a swap are done. Empty unless one has begun.
    std::optional<qint64> stepsDone;
    std::optional<unsigned> securityCounter;
    /// Serial recovery has written the primary image, and no boot has verified it yet.
    bool unverified = false;
    /// With RAM load, the primary image, which is the running one, lies in slot 1.
    bool runsFromSlot1 = false;
    /// The hash of a firmware that hangs whenever it starts.
    QByteArray hanging;

    [[nodiscard]] bool onTrial() const { return next == Swap::Revert; }
    [[nodiscard]] bool pending() const { return next == Swap::Test || next == Swap::Permanent; }
};

/// Two slots, after the manner of MCUboot. In swap mode they are swapped sector by sector through a scratch sector.
class Bootloader {
public:
    explicit Bootloader(const UnitOptions& options);

    [[nodiscard]] const Flash& flash() const { return m_flash; }
    [[nodiscard]] bool inRecovery() const { return m_inRecovery; }
    [[nodiscard]] bool hangs() const;
    /// Returns with a firmware started, however often the power fails meanwhile; or in serial recovery if none is
    /// valid.
    void boot();
    void storePrimary(const QByteArray& image);
    void storeSecondary(const QByteArray& image);
    void request(Swap swap);
    void confirm();

private:
    bool tryBoot();
    bool swapSlots();
    void bootHigherVersion();
    void adoptPrimary();
    [[nodiscard]] std::optional<unsigned> counterOf(const QByteArray& image) const;
    [[nodiscard]] bool accepts(const QByteArray& image) const;
    void save() const;

    std::vector<PublicKey> m_keys;
    QString m_model;
    Faults m_faults;
    BootMode m_mode;
    bool m_inRecovery;
    bool m_sha256Only;
    Random m_random;
    Storage m_storage;
    Flash m_flash;
};

} // namespace mesor::link::sim
