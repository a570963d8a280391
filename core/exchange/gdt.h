#pragma once

// GDT 2.1, which German practice systems speak.

#include "core/study/case.h"

#include <QByteArray>
#include <QString>

namespace mesor {

/// Names the two ends of an exchange and their character set, so that a result can be addressed and encoded to suit the
/// system that asked for it.
struct GdtRoute {
    QString practiceSystem;
    QString device = "MESOR";
    int characterSet = 2; ///< Field 9206: 1 ASCII, 2 CP437, 3 CP1252.
};

struct GdtRequest {
    bool showResult = false; ///< It asks to see a result, not for a new examination.
    Patient patient;
    GdtRoute route;
    bool forExamination = false;
    /// Of a birth date with a zero day or month. The patient then has none.
    std::optional<int> birthYear;
};

/// A practice system may allow no more, and cuts a longer name that it sends.
inline constexpr qsizetype longestGdtName = 28;

bool isGdt(const QByteArray& bytes);
GdtRequest readGdtRequest(const QByteArray& bytes);

/// Whether both are results of one patient's one study, so that one may replace the other.
bool isSameGdtResult(const QByteArray& one, const QByteArray& other);

/// A result record that points to the report at `pdfPath`. An unsigned one says that it is a draft.
QByteArray writeGdtResult(const Case& subject, const QString& pdfPath, bool isSigned, const GdtRoute& route = {});

} // namespace mesor
