#include "core/study/compact.h"
#include "tests/support/suite.h"

namespace mesor::test {

class CompactTest : public QObject {
    Q_OBJECT

private slots:
    void aNumberComparesAsTheStandardOptionalDoes() {
        const std::vector<std::optional<double>> samples{std::nullopt, -1, 0, 120};
        for (const std::optional<double>& left : samples)
            for (const std::optional<double>& right : samples) {
                const OptionalNumber a = left, b = right;
                QVERIFY(a.get() == left && a.value_or(7) == left.value_or(7));
                QVERIFY((a == b) == (left == right) && (a == right) == (left == right) &&
                        (left == b) == (left == right));
                QVERIFY((a < b) == (left < right) && (a < right) == (left < right) && (left < b) == (left < right));
                QVERIFY((a > 0) == (left > 0) && (a != 0) == (left != 0));
            }
    }

    void aBoxIsCopiedAndComparedByItsContent() {
        const Boxed<int> one = 1, empty;
        Boxed<int> copy = one;
        QVERIFY(copy == one && one != empty && empty != one && empty == Boxed<int>());
        *copy = 2;
        QVERIFY(*one == 1 && copy != one);
    }

    void anEmptyTextEqualsNone() {
        QVERIFY(RareText("").empty() && RareText("") == RareText() && RareText().get().empty());
        QCOMPARE(RareText("Dizzy").get(), "Dizzy");
    }
};

MESOR_SUITE(CompactTest)

} // namespace mesor::test

#include "compact_test.moc"
