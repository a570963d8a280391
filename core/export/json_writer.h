#pragma once

#include "core/storage/codes.h"
#include "core/study/compact.h"

#include <QByteArray>
#include <QString>

#include <memory>

namespace mesor {

/// For a text that is absent when it is empty.
inline std::optional<std::string> unlessEmpty(const std::string& text) {
    return text.empty() ? std::nullopt : std::optional(text);
}

/// Writes one line of JSON with its keys in the order given, numbers unrounded, and null for whatever is absent.
/// It streams, which is several times faster than building a QJsonObject.
class JsonWriter {
public:
    JsonWriter();
    ~JsonWriter();

    void value(std::nullopt_t);
    void value(bool flag);
    void value(int number) { value(qint64{number}); }
    void value(qint64 number);
    void value(double number);
    void value(std::string_view text);
    void value(const char* text) { value(std::string_view(text)); }
    void value(const std::string& text) { value(std::string_view(text)); }
    void value(const QString& text) { value(text.toStdString()); }
    template <class Enum>
    requires std::is_enum_v<Enum>
    void value(Enum word) { value(codeOf(word)); }
    template <class T>
    void value(const std::optional<T>& maybe) {
        if (maybe)
            value(*maybe);
        else
            value(std::nullopt);
    }
    void value(const OptionalNumber& maybe) { value(maybe.get()); }

    template <class T>
    void field(const char* name, const T& content) {
        key(name);
        value(content);
    }

    template <class Fields>
    void object(const Fields& writeFields) {
        beginObject();
        writeFields();
        endObject();
    }
    template <class Fields>
    void object(const char* name, const Fields& writeFields) {
        key(name);
        object(writeFields);
    }
    /// An object made from an optional's content, or null.
    template <class T, class Fields>
    void object(const char* name, const std::optional<T>& maybe, const Fields& writeFields) {
        if (maybe)
            object(name, [&] { writeFields(*maybe); });
        else
            field(name, std::nullopt);
    }

    template <class Items>
    void array(const Items& writeItems) {
        beginArray();
        writeItems();
        endArray();
    }
    template <class Range, class Item>
    void array(const char* name, const Range& range, const Item& writeItem) {
        key(name);
        array([&] {
            for (const auto& item : range)
                writeItem(item);
        });
    }
    template <class Range>
    void array(const char* name, const Range& range) {
        array(name, range, [this](const auto& item) { this->value(item); });
    }

    [[nodiscard]] QByteArray text() const;

private:
    void key(const char* name);
    void beginObject();
    void endObject();
    void beginArray();
    void endArray();

    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace mesor
