#pragma once

// The folder devicelink/firmware checks a firmware image before it is sent to a unit. Images are in the format of the
// MCUboot bootloader. verifyImage() splits the file into its parts (layout.h), checks its hash, and checks its
// signature against the trusted public keys (keys.h). crypto.h wraps the OpenSSL calls for this, and signing.h makes
// signed images for tests and the demo. image_file.h takes an image out of an Intel HEX file or a zip. See
// docs/reference/firmware.md.

#include "devicelink/firmware/keys.h"

#include <optional>
#include <utility>
#include <vector>

namespace mesor::link {

/// An MCUboot image whose hash and signature have been verified.
struct FirmwareImage {
    QByteArray bytes; ///< What to upload: the image without any padding or trailer.
    QByteArray hash;  ///< The digest by which a unit lists it.
    QString version;
    QByteArray payload;
    PublicKey signer;
    /// The fields from here on are read only from the part of the image that the signature covers.
    std::optional<unsigned> securityCounter;
    QString model;          ///< Empty where the image names none.
    QByteArray deviceClass; ///< A UUID, where the image names its model that way.
    bool demo = false;      ///< The image says so, or its key is a demo key.
    QByteArray vendor;      ///< The UUID from which a device class is derived.
    /// The model is text from an entry that another maker may use for something else.
    bool modelInDoubt = false;
    bool loadsIntoRam = false;

    [[nodiscard]] bool restsOnBareModel() const { return modelInDoubt && deviceClass.isEmpty(); }
    /// For when a person knows that the entry is no model's name.
    void ignoreBareModel() {
        if (std::exchange(modelInDoubt, false)) model.clear();
    }
    /// What the image is for, in words for the user: its model, its device class, or that it names neither.
    [[nodiscard]] QString target() const;
};

/// Refuses, with the cause, an image that is cut, altered, unsigned, or signed by none of the keys.
FirmwareImage verifyImage(const QByteArray& file, const std::vector<PublicKey>& trusted);

} // namespace mesor::link
