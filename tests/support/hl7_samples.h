#pragma once

#include <QByteArray>

namespace mesor::test {

/// An order from a hospital. Its parts are written as they stand in the message.
struct SampleOrder {
    QByteArray control = "NW", number = "A-100", code = "K-1", name = "Tester^Eins", born = "19600120";
    QByteArray written = "20250309120000", reason = "High in the office";
    QByteArray referrer = "Referrer", wanted;

    [[nodiscard]] QByteArray bytes() const {
        return "MSH|^~\\&|HIS|WARD|MESOR||" + written + "||ORM^O01|1|P|2.5\rPID|1||" + code + "||" + name + "||" +
               born + "|F\rPV1|1|O|CARD^2\rORC|" + control + '|' + number + "|||||^^^" + wanted + "|||||7^" + referrer +
               "^Test^^^Dr\rOBR|1|" + number + "||ABPM^24 h pressure|||||||||" + reason + '\r';
    }
};

} // namespace mesor::test
