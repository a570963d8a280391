#include "core/version.h"

namespace mesor {

const char* version() {
    return MESOR_VERSION;
}

} // namespace mesor
