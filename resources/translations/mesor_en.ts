<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>CheckWords</name>
    <message numerus="yes">
        <source>The clinic allows ± %1 mmHg and a leak of %2 mmHg a minute, and checks a unit every %n month(s).</source>
        <translation><numerusform>The clinic allows ± %1 mmHg and a leak of %2 mmHg a minute, and checks a unit every month.</numerusform><numerusform>The clinic allows ± %1 mmHg and a leak of %2 mmHg a minute, and checks a unit every %n months.</numerusform></translation>
    </message>
</context>
<context>
    <name>DeliveryWords</name>
    <message numerus="yes">
        <source>%n order(s) or cancellation(s) came in.</source>
        <translation><numerusform>%n order or cancellation came in.</numerusform><numerusform>%n orders or cancellations came in.</numerusform></translation>
    </message>
</context>
<context>
    <name>FirstPage</name>
    <message numerus="yes">
        <source>%n more in the longer report</source>
        <translation><numerusform>%n more in the longer report</numerusform><numerusform>%n more in the longer report</numerusform></translation>
    </message>
    <message numerus="yes">
        <source>%n more on page 2</source>
        <translation><numerusform>%n more on page 2</numerusform><numerusform>%n more on page 2</numerusform></translation>
    </message>
    <message numerus="yes">
        <source>%n more on the following pages</source>
        <translation><numerusform>%n more on the following pages</numerusform><numerusform>%n more on the following pages</numerusform></translation>
    </message>
</context>
<context>
    <name>Glance</name>
    <message numerus="yes">
        <source>%n reading(s)</source>
        <translation><numerusform>%n reading</numerusform><numerusform>%n readings</numerusform></translation>
    </message>
</context>
<context>
    <name>Hospital</name>
    <message numerus="yes">
        <source>Put %n signed report(s) into the outbox?</source>
        <translation><numerusform>Put %n signed report into the outbox?</numerusform><numerusform>Put %n signed reports into the outbox?</numerusform></translation>
    </message>
</context>
<context>
    <name>Identities</name>
    <message numerus="yes">
        <source>%n study(s), the latest of %1</source>
        <translation><numerusform>%n study, of %1</numerusform><numerusform>%n studies, the latest of %1</numerusform></translation>
    </message>
</context>
<context>
    <name>Printer</name>
    <message numerus="yes">
        <source>There are only %n page(s).</source>
        <translation><numerusform>There is only %n page.</numerusform><numerusform>There are only %n pages.</numerusform></translation>
    </message>
</context>
<context>
    <name>Prints</name>
    <message numerus="yes">
        <source>%n report(s)</source>
        <translation><numerusform>%n report</numerusform><numerusform>%n reports</numerusform></translation>
    </message>
</context>
<context>
    <name>Rules</name>
    <message numerus="yes">
        <source>%n reading(s) lie far from the others in time and are left out: a test, another wearing, or a clock reset.</source>
        <translation><numerusform>One reading lies far from the others in time and is left out: a test, another patient's, or a clock reset.</numerusform><numerusform>%n readings lie far from the others in time and are left out: a test, another wearing, or a clock reset.</numerusform></translation>
    </message>
</context>
<context>
    <name>Tables</name>
    <message numerus="yes">
        <source>%1 (%n time(s))</source>
        <translation><numerusform>%1 (%n time)</numerusform><numerusform>%1 (%n times)</numerusform></translation>
    </message>
</context>
<context>
    <name>UnitWords</name>
    <message numerus="yes">
        <source>%n leak(s)</source>
        <translation><numerusform>%n leak</numerusform><numerusform>%n leaks</numerusform></translation>
    </message>
    <message numerus="yes">
        <source>%n study(s)</source>
        <translation><numerusform>%n study</numerusform><numerusform>%n studies</numerusform></translation>
    </message>
</context>
<context>
    <name>mesor::app::OutboxController</name>
    <message numerus="yes">
        <source>%n signed report(s) were refused. The worklist says why, under Not delivered.</source>
        <translation><numerusform>%n signed report was refused. The worklist says why, under Not delivered.</numerusform><numerusform>%n signed reports were refused. The worklist says why, under Not delivered.</numerusform></translation>
    </message>
</context>
<context>
    <name>mesor::ui::ReadingsPane</name>
    <message numerus="yes">
        <source>%n reading(s) are selected.</source>
        <translation><numerusform>%n reading is selected.</numerusform><numerusform>%n readings are selected.</numerusform></translation>
    </message>
    <message numerus="yes">
        <source>E&amp;xclude %n reading(s)…</source>
        <translation><numerusform>E&amp;xclude %n reading…</numerusform><numerusform>E&amp;xclude %n readings…</numerusform></translation>
    </message>
    <message numerus="yes">
        <source>Exclude %n reading(s)</source>
        <translation><numerusform>Exclude %n reading</numerusform><numerusform>Exclude %n readings</numerusform></translation>
    </message>
    <message numerus="yes">
        <source>Include %n reading(s)</source>
        <translation><numerusform>Include %n reading</numerusform><numerusform>Include %n readings</numerusform></translation>
    </message>
</context>
<context>
    <name>mesor::ui::ReplayScreen</name>
    <message numerus="yes">
        <source>brachial, from %n beat(s)</source>
        <translation><numerusform>brachial, from %n beat</numerusform><numerusform>brachial, from %n beats</numerusform></translation>
    </message>
</context>
<context>
    <name>mesor::ui::ReportDialog</name>
    <message numerus="yes">
        <source>%n page(s)</source>
        <translation><numerusform>%n page</numerusform><numerusform>%n pages</numerusform></translation>
    </message>
</context>
<context>
    <name>mesor::ui::UpdateDialog</name>
    <message numerus="yes">
        <source>Up&amp;date %n unit(s)</source>
        <translation><numerusform>Up&amp;date %n unit</numerusform><numerusform>Up&amp;date %n units</numerusform></translation>
    </message>
</context>
</TS>
