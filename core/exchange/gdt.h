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
};

bool isGdt(const QByteArray& bytes);
GdtRequest readGdtRequest(const QByteArray& bytes);

/// A result record that points to the report at `pdfPath`. An unsigned one says that it is a draft.
QByteArray writeGdtResult(const Case& subject, const QString& pdfPath, bool isSigned, const GdtRoute& route = {});

} // namespace mesor
