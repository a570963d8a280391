option(MESOR_FUZZ "Build for libFuzzer, with the address and undefined-behaviour sanitizers; needs Clang" OFF)
option(MESOR_FUZZ_FAST "With MESOR_FUZZ, leave out the sanitizers and keep only the assertions" OFF)

# Without MESOR_FUZZ nothing here is built, but clang-tidy still finds its compile commands.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(mesor-fuzz EXCLUDE_FROM_ALL ${sources})
target_link_libraries(mesor-fuzz PRIVATE mesor_devicelink Boost::headers)
target_compile_definitions(mesor-fuzz PRIVATE MESOR_FIXTURES="${PROJECT_SOURCE_DIR}/tests/fixtures")
if(MESOR_FUZZ AND MESOR_FUZZ_FAST)
    foreach(target mesor_core mesor_formats mesor_devicelink mesor-fuzz)
        target_compile_options(${target} PRIVATE -O2)
        target_compile_definitions(${target} PRIVATE _GLIBCXX_ASSERTIONS)
    endforeach()
    target_compile_options(mesor_formats PRIVATE -fsanitize-coverage=inline-8bit-counters,pc-table)
    target_link_options(mesor-fuzz PRIVATE -fsanitize=fuzzer)
elseif(MESOR_FUZZ)
    # "undefined" leaves out a double that does not fit its integer, which is what a number from a file is likely to do.
    set(sanitizers address,undefined,float-cast-overflow)
    foreach(target mesor_core mesor_formats mesor_devicelink mesor-fuzz)
        target_compile_options(${target} PRIVATE
            -fsanitize=fuzzer-no-link,${sanitizers} -fno-sanitize-recover=all -O1 -gline-tables-only)
        target_compile_definitions(${target} PRIVATE _GLIBCXX_ASSERTIONS)
    endforeach()
    # Tracing every comparison would take most of the time in reading a table. The dictionaries give the words instead.
    target_compile_options(mesor_formats PRIVATE -fno-sanitize-coverage=trace-cmp -O2)
    target_link_options(mesor_core INTERFACE -fsanitize=${sanitizers})
    target_link_options(mesor-fuzz PRIVATE -fsanitize=fuzzer)
    # RapidJSON 1.1.0 adds to a null pointer whenever it starts a document.
    set_source_files_properties(${PROJECT_SOURCE_DIR}/core/export/json_writer.cpp TARGET_DIRECTORY mesor_formats
        PROPERTIES COMPILE_OPTIONS -fno-sanitize=pointer-overflow SKIP_UNITY_BUILD_INCLUSION ON)
endif()
