#include "core/exchange/hl7.h"
#include "core/exchange/hl7_message.h"
#include "core/qt/qt_values.h"

#include <QRegularExpression>

namespace mesor {

namespace {

using hl7::Hl7, hl7::Segment;

constexpr qsizetype longestHl7Component = 250, longestOrderReason = 2000;
constexpr std::size_t mostOrdersInAFile = 1000;

QStringList boundedField(const Segment& segment, int field) {
    QStringList parts = segment.components(field);
    if (parts.size() > 30 ||
        std::ranges::any_of(parts, [](const QString& part) { return part.size() > longestHl7Component; }))
        refuse(Hl7::tr("%1-%2 of the order is too long.").arg(segment.name()).arg(field));
    return parts.join("").isEmpty() ? QStringList() : parts;
}

// Codes from two authorities may look alike, so one that is known to be another's is never taken.
QString patientCodeIn(const Segment& pid, const QString& authority) {
    std::vector<QStringList> codes = pid.repetitions(3);
    if (codes.empty()) codes = pid.repetitions(2);
    std::erase_if(codes, [](const QStringList& each) { return each.front().isEmpty(); });
    if (codes.empty()) refuse(Hl7::tr("The order has no patient code (PID-3)."));
    const auto keep = [&](const auto& wanted) {
        if (std::ranges::any_of(codes, wanted)) std::erase_if(codes, std::not_fn(wanted));
    };
    if (!authority.isEmpty()) {
        keep([&](const QStringList& each) { return each.value(3) == authority; });
        std::erase_if(codes,
                      [&](const QStringList& each) { return !each.value(3).isEmpty() && each.value(3) != authority; });
        if (codes.empty())
            refuse(Hl7::tr("The order has no patient code (PID-3) from the authority %1.").arg(authority));
    }
    keep([](const QStringList& each) { return each.value(4) == "MR" || each.value(4) == "PI"; });
    if (!std::ranges::all_of(codes, [&](const QStringList& each) { return each.front() == codes.front().front(); }))
        refuse(Hl7::tr(
            "The order gives several patient codes (PID-3). An administrator must name the authority whose code counts, with the destination."));
    if (codes.front().front().size() > longestHl7Component || codes.front().front().contains('\n'))
        refuse(Hl7::tr("The order's patient code (PID-3) is too long, or has a line break."));
    return codes.front().front();
}

// A year or a month alone is no birth date, and none is made up from it.
std::optional<std::chrono::year_month_day> birthDateIn(const Segment& pid) {
    static const QRegularExpression partial(R"(^(\d{4}|\d{6}|\d{6}00|\d{4}00\d\d)?$)");
    const QString text = pid.text(7).left(8);
    if (partial.match(text).hasMatch()) return std::nullopt;
    const QDate date = QDate::fromString(text, "yyyyMMdd");
    if (!date.isValid() || date.year() < 1880)
        refuse(Hl7::tr("The order's birth date (PID-7) is not a date as YYYYMMDD."));
    return toDate(date);
}

Patient orderedPatient(const hl7::Message& message, const QString& authority) {
    if (std::ranges::count(message, QString("PID"), &Segment::name) != 1)
        refuse(Hl7::tr("An order must name one patient, in one PID segment."));
    const Segment pid = hl7::firstNamed(message, "PID");
    const QStringList name = boundedField(pid, 5);
    const QString sex = pid.text(8).toUpper();
    return {patientCodeIn(pid, authority).toStdString(), name.value(0).simplified().toStdString(),
            name.value(1).simplified().toStdString(), birthDateIn(pid),
            sex == "F"   ? Sex::Female
            : sex == "M" ? Sex::Male
            : sex == "O" ? Sex::Other
                         : Sex::Unknown};
}

std::optional<int> loneBirthYearIn(const Segment& pid) {
    const int year = pid.text(7).left(4).toInt();
    return year > 0 && !birthDateIn(pid) ? std::optional(year) : std::nullopt;
}

// Each version has a place of its own for it.
std::optional<std::chrono::local_days> wantedDayIn(const hl7::Message& group) {
    const Segment obr = hl7::firstNamed(group, "OBR");
    for (const QString& time :
         {hl7::firstNamed(group, "TQ1").text(7), group.front().text(7, 4), obr.text(27, 4), obr.text(36), obr.text(6)})
        if (const auto day = toDate(QDate::fromString(time.left(8), "yyyyMMdd"))) return std::chrono::local_days{*day};
    return std::nullopt;
}

// `group` is an ORC and what follows it.
bool cancels(const hl7::Message& group) {
    const QString control = group.front().text(1).toUpper();
    return QStringList{"CA", "OC", "CR", "DC", "OD", "DR"}.contains(control) ||
           ((control == "SC" || control == "XO") && QStringList{"CA", "DC"}.contains(group.front().text(5).toUpper()));
}

QString nameOfProvider(const QStringList& provider) {
    const QString name = QStringList{provider.value(5), provider.value(2), provider.value(1)}.join(' ').simplified();
    return name.isEmpty() ? provider.value(0).simplified() : name;
}

QString wordsOfCode(const QStringList& coded) {
    return coded.value(1).isEmpty() ? coded.value(0) : coded.value(1);
}

QString reasonsIn(const hl7::Message& group) {
    QStringList reasons;
    for (const Segment& segment : group) {
        const auto add = [&](const char* name, int field) {
            if (segment.name() != name) return;
            for (const QStringList& each : segment.repetitions(field))
                reasons << wordsOfCode(each);
        };
        add("OBR", 31);
        add("OBR", 13);
        add("DG1", segment.text(4).isEmpty() ? 3 : 4);
        add("NTE", 3);
    }
    reasons.removeAll(QString());
    reasons.removeDuplicates();
    const QString all = reasons.join('\n');
    return all.size() > longestOrderReason ? exchange::plainText(all.left(longestOrderReason)) + u'…' : all;
}

Order orderIn(const hl7::Message& group, Order order) {
    const Segment &orc = group.front(), obr = hl7::firstNamed(group, "OBR");
    const QString control = orc.text(1).toUpper();
    order.cancelled = cancels(group);
    if (!order.cancelled && control != "NW" && control != "XO")
        refuse(Hl7::tr("The order's control code (ORC-1) is \"%1\". Mesor takes NW, XO, SC, CA, OC, CR, DC, OD and DR.")
                   .arg(control.left(4)));
    order.number = boundedField(orc.text(2).isEmpty() ? obr : orc, 2);
    if (order.number.value(0).isEmpty()) refuse(Hl7::tr("The order has no number (ORC-2 or OBR-2)."));
    if (!obr.text(2).isEmpty() && obr.text(2) != order.number.front())
        refuse(Hl7::tr("The order gives two different numbers, in ORC-2 and OBR-2."));
    order.test = boundedField(obr, 4);
    order.referrer = boundedField(obr, 16).isEmpty() ? boundedField(orc, 12) : boundedField(obr, 16);
    order.referrerName = nameOfProvider(order.referrer);
    order.reason = reasonsIn(group);
    order.wantedDay = wantedDayIn(group);
    return order;
}

void addOrdersOf(const hl7::Message& message, const QString& authority, std::vector<Order>& orders) {
    const Segment &header = message.front(), visit = hl7::firstNamed(message, "PV1");
    if (header.text(9) != "ORM" || !QStringList{"O01", ""}.contains(header.text(9, 2)))
        refuse(Hl7::tr("The HL7 message is of type \"%1\" (MSH-9). Mesor takes orders, ORM^O01.")
                   .arg(header.components(9).mid(0, 2).join('^').left(12)));
    std::vector<hl7::Message> groups;
    for (const Segment& segment : message) {
        if (segment.name() == "ORC") groups.emplace_back();
        if (!groups.empty()) groups.back().push_back(segment);
    }
    if (groups.empty()) refuse(Hl7::tr("The HL7 message holds no order: it has no ORC segment."));
    // Any other change of status says nothing that Mesor keeps.
    std::erase_if(groups,
                  [](const hl7::Message& each) { return each.front().text(1).toUpper() == "SC" && !cancels(each); });
    const Segment pid = hl7::firstNamed(message, "PID");
    const bool needsNoPatient = pid.name().isEmpty() && std::ranges::all_of(groups, cancels);
    const Order common{.sent = needsNoPatient ? Patient() : orderedPatient(message, authority),
                       .birthYear = loneBirthYearIn(pid),
                       .location = boundedField(visit, 3),
                       .visit = boundedField(visit, 19),
                       .patientClass = visit.text(2).left(1),
                       .written = header.text(7).left(14)};
    if (orders.size() + groups.size() > mostOrdersInAFile)
        refuse(Hl7::tr("The HL7 file holds more than the limit of %1 orders.").arg(mostOrdersInAFile));
    for (const hl7::Message& group : groups)
        orders.push_back(orderIn(group, common));
}

} // namespace

bool isHl7(const QByteArray& bytes) {
    static const QRegularExpression start(R"(^(\xEF\xBB\xBF)?[\s\x0B]*(MSH|FHS|BHS)(\||[^\w\s,;"]{5}))");
    return start.match(QString::fromLatin1(bytes.left(64))).hasMatch();
}

std::vector<Order> readHl7Orders(const QByteArray& bytes, const QString& authority) {
    std::vector<Order> orders;
    for (const hl7::Message& message : hl7::readMessages(bytes))
        addOrdersOf(message, authority, orders);
    return orders;
}

Hl7Acknowledgement readHl7Acknowledgement(const QByteArray& bytes) {
    const hl7::Message message = hl7::readMessages(bytes).front();
    const Segment answer = hl7::firstNamed(message, "MSA");
    const QString code = answer.text(1).toUpper();
    if (!QStringList{"AA", "AE", "AR", "CA", "CE", "CR"}.contains(code))
        refuse(Hl7::tr("The answer has no acknowledgement code (MSA-1)."));
    QStringList reasons{answer.text(3), wordsOfCode(answer.components(6))};
    for (const Segment& segment : message)
        if (segment.name() == "ERR")
            reasons << segment.components(1).join(' ').simplified() << wordsOfCode(segment.components(3))
                    << segment.text(7) << segment.text(8);
    reasons.removeAll(QString());
    reasons.removeDuplicates();
    return {answer.text(2), code.endsWith('A'), reasons.isEmpty() ? code : code + ": " + reasons.join("; ")};
}

} // namespace mesor
