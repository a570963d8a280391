#include "core/storage/delivery_documents.h"

#include "core/qt/qt_values.h"
#include "core/storage/documents.h"

#include <QJsonArray>

namespace mesor {

namespace {

template <class Owner, class Member>
using NamedMembers = std::initializer_list<std::pair<const char*, Member Owner::*>>;

constexpr NamedMembers<Hl7Settings, QString> hl7Texts{{"hl7_version", &Hl7Settings::version},
                                                      {"sending_application", &Hl7Settings::sendingApplication},
                                                      {"sending_facility", &Hl7Settings::sendingFacility},
                                                      {"receiving_application", &Hl7Settings::receivingApplication},
                                                      {"receiving_facility", &Hl7Settings::receivingFacility},
                                                      {"authority", &Hl7Settings::authority},
                                                      {"pdf_folder", &Hl7Settings::pdfFolder}};
constexpr NamedMembers<Destination, QString> destinationTexts{{"address", &Destination::address},
                                                              {"patient_system", &Destination::patientSystem},
                                                              {"token", &Destination::token},
                                                              {"certificates", &Destination::certificates}};
constexpr NamedMembers<Order, QStringList> orderFields{{"number", &Order::number},
                                                       {"test", &Order::test},
                                                       {"referrer", &Order::referrer},
                                                       {"location", &Order::location},
                                                       {"visit", &Order::visit}};
constexpr NamedMembers<Order, QString> orderTexts{{"patient_class", &Order::patientClass},
                                                  {"referrer_name", &Order::referrerName},
                                                  {"reason", &Order::reason},
                                                  {"written", &Order::written}};

} // namespace

QJsonObject toJson(const Destination& destination) {
    QJsonObject json{
        {"pdf", codeOf(destination.hl7.pdf)}, {"latin1", destination.hl7.latin1}, {"timeout_s", destination.timeoutS}};
    for (const auto& [name, member] : hl7Texts)
        json[name] = destination.hl7.*member;
    for (const auto& [name, member] : destinationTexts)
        json[name] = destination.*member;
    return json;
}

Destination destinationFrom(const QJsonObject& json) {
    Destination read;
    for (const auto& [name, member] : hl7Texts)
        read.hl7.*member = json[name].toString(read.hl7.*member);
    for (const auto& [name, member] : destinationTexts)
        read.*member = json[name].toString();
    read.hl7.pdf = fromCode<PdfInHl7>(json["pdf"].toString().toStdString()).value_or(read.hl7.pdf);
    read.hl7.latin1 = json["latin1"].toBool();
    read.timeoutS = json["timeout_s"].toInt(read.timeoutS);
    return read;
}

QJsonObject toJson(const Order& order) {
    QJsonObject json{{"patient", toJson(order.sent)}};
    if (order.birthYear) json["birth_year"] = *order.birthYear;
    if (order.wantedDay) json["wanted"] = toQt(WallTime{*order.wantedDay}).date().toString(Qt::ISODate);
    for (const auto& [name, member] : orderFields)
        json[name] = QJsonArray::fromStringList(order.*member);
    for (const auto& [name, member] : orderTexts)
        json[name] = order.*member;
    return json;
}

Order orderFrom(const QJsonObject& json) {
    Order order{.sent = patientFrom(json["patient"].toObject())};
    if (json.contains("birth_year")) order.birthYear = json["birth_year"].toInt();
    if (const auto day = toDate(QDate::fromString(json["wanted"].toString(), Qt::ISODate)))
        order.wantedDay = std::chrono::local_days{*day};
    for (const auto& [name, member] : orderFields)
        order.*member = json[name].toVariant().toStringList();
    for (const auto& [name, member] : orderTexts)
        order.*member = json[name].toString();
    return order;
}

} // namespace mesor
