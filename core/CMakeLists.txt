# Plain values and pure functions, without Qt.
mesor_library(mesor_core FOLDERS bench measure rhythm signal simulate study SOURCES parallel.cpp version.cpp
    PRIVATE Eigen3::Eigen Boost::headers Threads::Threads)
set_source_files_properties(version.cpp PROPERTIES COMPILE_DEFINITIONS MESOR_VERSION="${PROJECT_VERSION}")

# Files in and out, and words. These use Qt Core, and still need no window.
mesor_library(mesor_formats FOLDERS clinic exchange export formats import interpretation qt storage wording
    PUBLIC mesor_core Qt6::Core
    PRIVATE Boost::serialization ICU::i18n ICU::uc OpenSSL::Crypto PkgConfig::Flac PkgConfig::FreeXL PkgConfig::SndFile
        PkgConfig::Zip PkgConfig::Zstd)
qt_add_resources(mesor_formats words PREFIX /core FILES formats/table/known_words.txt)
include(${PROJECT_SOURCE_DIR}/cmake/Translations.cmake)
