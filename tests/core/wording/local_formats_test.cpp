#include "core/wording/at_a_glance.h"
#include "core/wording/labels.h"
#include "core/wording/local_formats.h"
#include "tests/support/patients.h"
#include "tests/support/suite.h"

namespace mesor::test {

class LocalFormatsTest : public QObject {
    Q_OBJECT

private slots:
    void aTypedDateIsReadInTheLocalesOrderAndNeverSwapped_data() {
        QTest::addColumn<QByteArray>("locale");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("meant");
        for (const auto& [locale, typed, meant] :
             std::vector<std::array<const char*, 3>>{{"en_US", "3/14/1958", "1958-03-14"},
                                                     {"en_US", "3/4/1958", "1958-03-04"},
                                                     {"en_US", "14/3/1958", ""},
                                                     {"en_US", "3/14/58", ""},
                                                     {"en_US", "1958-03-14", "1958-03-14"},
                                                     {"en_GB", "3/4/1958", "1958-04-03"},
                                                     {"en_GB", "3/14/1958", ""},
                                                     {"de_DE", " 14.3.1958 ", "1958-03-14"},
                                                     {"de_DE", "29.2.1958", ""},
                                                     {"hu_HU", "1958. 03. 14.", "1958-03-14"},
                                                     {"sv_SE", "3/4/1958", ""},
                                                     {"sv_SE", "14/3/1958", "1958-03-14"}})
            QTest::addRow("%s %s", locale, typed) << QByteArray(locale) << typed << meant;
    }

    void aTypedDateIsReadInTheLocalesOrderAndNeverSwapped() {
        QFETCH(const QByteArray, locale);
        QFETCH(const QString, typed);
        QFETCH(const QString, meant);
        const InLocale in(locale.constData());
        QCOMPARE(wording::typedDate(typed).value_or(QDate()).toString(Qt::ISODate), meant);
    }

    void everyLocaleReadsBackTheDatesThatItWrites() {
        for (const QLocale& locale :
             QLocale::matchingLocales(QLocale::AnyLanguage, QLocale::AnyScript, QLocale::AnyTerritory)) {
            const InLocale in(qPrintable(locale.name()));
            const QString written = wording::studyDate(at(9));
            QVERIFY2(wording::typedDate(written) == QDate(2025, 3, 10), qPrintable(locale.name() + ' ' + written));
        }
    }

    void whatIsStoredIsPlainInAnyLocale() {
        const InLocale german("de_DE");
        QCOMPARE(wording::number(129.6, 1), "129,6");
        QCOMPARE(wording::studyDate(at(9)), "10.03.2025");
        // A mean that would round onto its limit keeps a decimal.
        const Case subject = makeCase(dayAndNight({129.6, 70}, {129.6, 70}));
        QCOMPARE(wording::keyFigures(subject)[0].value, "129,6/70");
        QCOMPARE(wording::listing(subject).mean, "129.6/70");
        const Study fall = withEpisode(invent({}), 13, 14.5, {82, 48});
        const std::string inGerman = makeCase(fall).findings.at(0).text;
        const wording::PlainFormats plain;
        QCOMPARE(makeCase(fall).findings.at(0).text, inGerman);
        QCOMPARE(wording::studyDate(at(9)), "2025-03-10");
    }
};

MESOR_SUITE(LocalFormatsTest)

} // namespace mesor::test

#include "local_formats_test.moc"
