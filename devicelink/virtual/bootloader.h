#pragma once

#include "core/simulate/random.h"
#include "devicelink/virtual/storage.h"
#include "devicelink/virtual/unit_options.h"

#include <array>

namespace mesor::link::sim {

inline constexpr qsizetype imageHeaderBytes = 32;

inline constexpr qsizetype slotBytes = qsizetype{1} << 20;

/// What an image says of itself, unverified.
struct ImageLabel {
    std::array<quint32, 4> version{}; ///< Major, minor, revision and build.
    QByteArray hash;                  ///< Empty until the whole image is there.

    [[nodiscard]] QString versionText() const;
};
/// Nothing unless the bytes begin with an MCUboot header.
std::optional<ImageLabel> labelOf(const QByteArray& image);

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

    [[nodiscard]] bool onTrial() const { return next == Swap::Revert; }
    [[nodiscard]] bool pending() const { return next == Swap::Test || next == Swap::Permanent; }
};

/// Two slots, swapped sector by sector through a scratch sector, after the manner of MCUboot.
class Bootloader {
public:
    explicit Bootloader(const UnitOptions& options);

    [[nodiscard]] const Flash& flash() const { return m_flash; }
    /// Returns with a firmware running, however often the power fails meanwhile.
    void boot();
    void storeSecondary(const QByteArray& image);
    void request(Swap swap);
    void confirm();

private:
    bool tryBoot();
    bool swapSlots();
    [[nodiscard]] std::optional<unsigned> counterOf(const QByteArray& image) const;
    [[nodiscard]] bool accepts(const QByteArray& image) const;
    void save() const;

    std::vector<PublicKey> m_keys;
    QString m_model;
    Faults m_faults;
    Random m_random;
    Storage m_storage;
    Flash m_flash;
};

} // namespace mesor::link::sim
