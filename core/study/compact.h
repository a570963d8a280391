#pragma once

// Smaller stand-ins for std::optional and std::string, for the members of Reading and Study. The largest table has five
// million readings, which with the standard types would take over 1.5 GiB.

#include <cmath>
#include <compare>
#include <limits>
#include <memory>
#include <optional>
#include <string>

namespace mesor {

/// A std::optional<double> in half the room. NaN stands for none.
class OptionalNumber {
public:
    OptionalNumber() = default;
    OptionalNumber(std::nullopt_t /*none*/) {}
    OptionalNumber(double value) : m_value(value) {}
    OptionalNumber(const std::optional<double>& value) : m_value(value.value_or(none)) {}

    [[nodiscard]] std::optional<double> get() const { return has_value() ? std::optional(m_value) : std::nullopt; }
    operator std::optional<double>() const { return get(); }
    explicit operator bool() const { return has_value(); }
    [[nodiscard]] bool has_value() const { return !std::isnan(m_value); }
    [[nodiscard]] double value_or(double other) const { return has_value() ? m_value : other; }
    [[nodiscard]] double value() const { return get().value(); }
    double operator*() const { return m_value; }
    double& operator*() { return m_value; }
    void reset() { m_value = none; }

    bool operator==(const OptionalNumber& other) const { return get() == other.get(); }
    bool operator==(const std::optional<double>& other) const { return get() == other; }
    bool operator==(double other) const { return get() == other; }
    std::partial_ordering operator<=>(const OptionalNumber& other) const { return get() <=> other.get(); }
    std::partial_ordering operator<=>(const std::optional<double>& other) const { return get() <=> other; }
    std::partial_ordering operator<=>(double other) const { return get() <=> other; }

private:
    static constexpr double none = std::numeric_limits<double>::quiet_NaN();
    double m_value = none;
};

/// A std::optional that takes one pointer's room while it is empty.
template <class T>
class Boxed {
public:
    Boxed() = default;
    Boxed(std::nullopt_t /*none*/) {}
    Boxed(T value) : m_value(std::make_unique<T>(std::move(value))) {}
    Boxed(const std::optional<T>& value) : m_value(value ? std::make_unique<T>(*value) : nullptr) {}
    Boxed(const Boxed& other) : m_value(other ? std::make_unique<T>(*other) : nullptr) {}
    Boxed(Boxed&&) noexcept = default;
    Boxed& operator=(Boxed other) noexcept {
        m_value.swap(other.m_value);
        return *this;
    }
    ~Boxed() = default;

    [[nodiscard]] std::optional<T> get() const { return m_value ? std::optional(*m_value) : std::nullopt; }
    explicit operator bool() const { return m_value != nullptr; }
    const T& operator*() const { return *m_value; }
    T& operator*() { return *m_value; }
    const T* operator->() const { return m_value.get(); }
    T* operator->() { return m_value.get(); }
    void reset() { m_value.reset(); }

    bool operator==(const Boxed& other) const { return m_value && other ? *m_value == *other : !m_value && !other; }

private:
    std::unique_ptr<T> m_value;
};

/// A text that is usually empty, and then takes one pointer's room.
class RareText {
public:
    RareText() = default;
    RareText(std::string text) {
        if (!text.empty()) m_text = std::move(text);
    }
    RareText(std::string_view text) : RareText(std::string(text)) {}
    RareText(const char* text) : RareText(std::string(text)) {}

    [[nodiscard]] const std::string& get() const {
        static const std::string none;
        return m_text ? *m_text : none;
    }
    operator const std::string&() const { return get(); }
    [[nodiscard]] bool empty() const { return !m_text; }

    bool operator==(const RareText&) const = default;

private:
    Boxed<std::string> m_text;
};

} // namespace mesor
