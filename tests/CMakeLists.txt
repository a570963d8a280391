find_package(Qt6 REQUIRED COMPONENTS Test)

# The tests' own code is not optimised, which halves its compile time. The libraries under test are the ones that ship.
function(mesor_compile_quickly target)
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
endfunction()

mesor_library(mesor_test_support FOLDERS support PUBLIC mesor_formats Qt6::Test PRIVATE PkgConfig::Zip)
mesor_compile_quickly(mesor_test_support)
target_compile_definitions(mesor_test_support PUBLIC MESOR_FIXTURES="${CMAKE_CURRENT_SOURCE_DIR}/fixtures")

# mesor_tests(program FOLDERS folder... LIBRARIES library... PRECOMPILE header...)
# Few programs keep the build short. Each file NAME_test.cpp in or below the folders is one suite, and one CTest test.
function(mesor_tests program)
    cmake_parse_arguments(arg "" "" "FOLDERS;LIBRARIES;PRECOMPILE" ${ARGN})
    add_executable(${program})
    target_link_libraries(${program} PRIVATE mesor_test_support ${arg_LIBRARIES})
    target_precompile_headers(${program} PRIVATE <QTest> <QJsonObject> <chrono> ${arg_PRECOMPILE})
    mesor_compile_quickly(${program})
    set_target_properties(${program} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    foreach(folder IN LISTS arg_FOLDERS)
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*.cpp)
        target_sources(${program} PRIVATE ${sources})
        list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
        foreach(source IN LISTS sources)
            string(REGEX REPLACE "_test\\.cpp$" "" test ${source})
            get_filename_component(suite ${test} NAME)
            add_test(NAME ${test} COMMAND ${program} ${suite})
            set_tests_properties(${test} PROPERTIES TIMEOUT 600 ENVIRONMENT QT_QPA_PLATFORM=offscreen)
        endforeach()
    endforeach()
    mesor_run_moc(${program})
endfunction()

mesor_tests(core_tests FOLDERS core db LIBRARIES mesor_db)
mesor_tests(link_tests FOLDERS devicelink LIBRARIES mesor_devicelink)
target_compile_definitions(link_tests PRIVATE MESOR_CUFF="$<TARGET_FILE:mesor-cuff>")
add_dependencies(link_tests mesor-cuff)
mesor_tests(app_tests FOLDERS app ui LIBRARIES mesor_window mesor_commands PRECOMPILE <QApplication> <QDialog> <QMainWindow>)
target_compile_definitions(app_tests PRIVATE MESOR_PROGRAMS="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
set_source_files_properties(app/support/receiver.cpp PROPERTIES
    COMPILE_DEFINITIONS MESOR_RECEIVER="${CMAKE_CURRENT_SOURCE_DIR}/app/support/receiver.py")
add_dependencies(app_tests mesor mesor-cli mesor-cuff)

# The gallery, on an ordinary screen and on the smallest.
set(screens offscreen:configfile=${CMAKE_CURRENT_SOURCE_DIR}/ui/gallery/screens)
set_tests_properties(ui/gallery/gallery PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=${screens}/1366x768.json)
add_test(NAME ui/gallery/small COMMAND app_tests gallery)
set_tests_properties(ui/gallery/small PROPERTIES TIMEOUT 600 ENVIRONMENT QT_QPA_PLATFORM=${screens}/1366x768-at-150.json)

# The same in German, whose words are longer.
add_test(NAME ui/gallery/german COMMAND app_tests gallery)
set_tests_properties(ui/gallery/german PROPERTIES TIMEOUT 600
    ENVIRONMENT "QT_QPA_PLATFORM=${screens}/1366x768.json;MESOR_GALLERY_LANGUAGE=de")

# The tests of the records once more, on the server that MESOR_TEST_POSTGRESQL names.
foreach(suite records interpretation_use signing roles desks follow_up_use worklist documents whose_study random_clinic inbox units
        outbox orders)
    add_test(NAME postgresql/${suite} COMMAND app_tests ${suite})
    set_tests_properties(postgresql/${suite} PROPERTIES TIMEOUT 600 SKIP_RETURN_CODE 77
        ENVIRONMENT "QT_QPA_PLATFORM=offscreen;MESOR_TEST_ON_SERVER=1")
endforeach()

add_subdirectory(benchmarks)
add_subdirectory(fuzz)
