#include "core/export/json_writer.h"

#include <rapidjson/stringbuffer.h>
#include <rapidjson/writer.h>

#include <cmath>

namespace mesor {

struct JsonWriter::State {
    rapidjson::StringBuffer buffer{nullptr, 8192};
    rapidjson::Writer<rapidjson::StringBuffer> writer{buffer};
};

JsonWriter::JsonWriter() : m_state(std::make_unique<State>()) {}
JsonWriter::~JsonWriter() = default;

void JsonWriter::value(std::nullopt_t) {
    m_state->writer.Null();
}

void JsonWriter::value(bool flag) {
    m_state->writer.Bool(flag);
}

void JsonWriter::value(qint64 number) {
    m_state->writer.Int64(number);
}

void JsonWriter::value(double number) {
    if (std::isfinite(number))
        m_state->writer.Double(number);
    else
        m_state->writer.Null();
}

void JsonWriter::value(std::string_view text) {
    m_state->writer.String(text.empty() ? "" : text.data(), static_cast<rapidjson::SizeType>(text.size()));
}

void JsonWriter::key(const char* name) {
    m_state->writer.Key(name);
}

void JsonWriter::beginObject() {
    m_state->writer.StartObject();
}

void JsonWriter::endObject() {
    m_state->writer.EndObject();
}

void JsonWriter::beginArray() {
    m_state->writer.StartArray();
}

void JsonWriter::endArray() {
    m_state->writer.EndArray();
}

QByteArray JsonWriter::text() const {
    return {m_state->buffer.GetString(), static_cast<qsizetype>(m_state->buffer.GetSize())};
}

} // namespace mesor
