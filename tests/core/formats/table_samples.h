#pragma once

#include "core/formats/study_file.h"
#include "tests/support/suite.h"

namespace mesor::test {

inline StudyFile readTable(const QByteArray& text, const ReadOptions& options = {}) {
    return readStudyFile(text, QStringLiteral("file"), options);
}

/// A table with these times, whose systolic pressures count up from 120 so that each row can be told again.
inline QByteArray tableAt(const QByteArrayList& times) {
    QByteArray text = "time;systolic;diastolic\n";
    int systolic = 120;
    for (const QByteArray& time : times)
        text += time + ';' + QByteArray::number(systolic++) + ";80\n";
    return text;
}

inline Reading readingAt(WallTime wall, double systolic, double diastolic) {
    return {.time = {wall}, .values = {systolic, diastolic}};
}

} // namespace mesor::test
