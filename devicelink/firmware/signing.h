#pragma once

#include "devicelink/firmware/keys.h"

#include <memory>
#include <optional>

namespace mesor::link {

struct ImageContent {
    QString version = "1.0.0";
    QByteArray payload;
    std::optional<unsigned> securityCounter;
    QString model;
    bool loadsIntoRam = false;
};

/// A key pair for tests and the demo. The private half lives in memory only.
class SigningKey {
public:
    /// A demo key marks each image that it signs as a demo image.
    explicit SigningKey(KeyKind kind = KeyKind::Ed25519, bool demo = true);

    [[nodiscard]] PublicKey publicKey() const;
    /// An MCUboot image.
    [[nodiscard]] QByteArray sign(const ImageContent& content) const;

private:
    struct State;
    std::shared_ptr<State> m_state;
};

} // namespace mesor::link
