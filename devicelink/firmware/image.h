#pragma once

#include "devicelink/firmware/keys.h"

#include <optional>
#include <vector>

namespace mesor::link {

/// An MCUboot image whose hash and signature have been verified.
struct FirmwareImage {
    QByteArray bytes; ///< What to upload: the image without any padding or trailer.
    QByteArray hash;  ///< The digest by which a unit lists it.
    QString version;
    QByteArray payload;
    PublicKey signer;
    /// These come from the signed area only.
    std::optional<unsigned> securityCounter;
    QString model;          ///< Empty where the image names none.
    QByteArray deviceClass; ///< A UUID, where the image names its model that way.
    bool demo = false;      ///< The image says so, or its key is a demo key.
    QByteArray vendor;      ///< The UUID from which a device class is derived.

    /// The model, the device class, or that it names neither: for people.
    [[nodiscard]] QString target() const;
};

/// Refuses, with the cause, an image that is cut, altered, unsigned, or signed by none of the keys.
FirmwareImage verifyImage(const QByteArray& file, const std::vector<PublicKey>& trusted);

} // namespace mesor::link
