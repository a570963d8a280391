#pragma once

#include "core/study/case.h"

#include <QByteArray>

namespace mesor::ui {

/// The study's chart as a PNG on white, sharp enough to print, with a caption that names the patient and the band.
QByteArray chartPng(const Case& subject);

} // namespace mesor::ui
