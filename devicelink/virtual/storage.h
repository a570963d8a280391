#pragma once

#include <QCborMap>

#include <optional>

namespace mesor::link::sim {

/// A record that outlives the program, as a file that is replaced whole. Without a folder nothing is kept.
class Storage {
public:
    Storage(const QString& folder, const QString& name);

    /// Nothing if it was never saved. Refuses a damaged file.
    [[nodiscard]] std::optional<QCborMap> load() const;
    void save(const QCborMap& record) const;
    [[noreturn]] void refuseDamaged() const;

private:
    QString m_path;
};

} // namespace mesor::link::sim
