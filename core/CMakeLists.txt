mesor_library(mesor_core FOLDERS . measure signal simulate study PRIVATE Eigen3::Eigen Boost::headers Threads::Threads)
set_source_files_properties(version.cpp PROPERTIES COMPILE_DEFINITIONS MESOR_VERSION="${PROJECT_VERSION}")

mesor_library(mesor_formats FOLDERS formats formats/monitors formats/table formats/workbook interpretation wording PUBLIC mesor_core Qt6::Core
    PRIVATE Boost::serialization ICU::uc OpenSSL::Crypto PkgConfig::SndFile PkgConfig::Zip PkgConfig::Zstd)
