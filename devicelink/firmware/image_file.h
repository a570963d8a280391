#pragma once

#include <QByteArray>

namespace mesor::link {

/// The bytes to verify, from an Intel HEX file or a zip such as dfu_application.zip. Any other file is given back as it
/// is. A refusal names the file to use where there is one.
QByteArray imageInFile(const QByteArray& file);

} // namespace mesor::link
