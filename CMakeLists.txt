cmake_minimum_required(VERSION 3.25)
project(Mesor VERSION 0.1.0 DESCRIPTION "24-hour blood pressure, traceable to the heartbeat" LANGUAGES CXX)

option(MESOR_WERROR "Treat warnings as errors" OFF)
option(MESOR_TESTS "Build the test suites" ON)

include(cmake/Build.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets PrintSupport SerialPort Sql)
find_package(QCustomPlotQt6 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Boost 1.74 REQUIRED COMPONENTS serialization)
find_package(OpenSSL 3 REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(SndFile REQUIRED IMPORTED_TARGET sndfile)
pkg_check_modules(Zip REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(Poppler REQUIRED IMPORTED_TARGET poppler-qt6)
pkg_check_modules(Zstd REQUIRED IMPORTED_TARGET libzstd)
find_package(RapidJSON REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc)

add_subdirectory(core)
add_subdirectory(db)
add_subdirectory(devicelink)
add_subdirectory(ui)
add_subdirectory(app)

include(cmake/Translations.cmake)

if(MESOR_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
