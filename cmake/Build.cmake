# Compiler settings shared by every target, and mesor_library().

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE_PROGRAM})
endif()

find_program(MOLD_PROGRAM mold)
if(MOLD_PROGRAM)
    add_link_options(-fuse-ld=mold)
endif()

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # Designated initialisers leave fields at their defaults on purpose.
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)
    add_link_options(-Wl,--as-needed)
    set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
    if(MESOR_WERROR)
        add_compile_options(-Werror)
    endif()
endif()

# Runs moc for a target whose sources are complete. CMake 3.25 overlooks a file that a glob has just added, so moc's
# time stamp is removed whenever the list of sources has changed.
function(mesor_run_moc target)
    set_target_properties(${target} PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF)
    get_target_property(sources ${target} SOURCES)
    if(NOT "${sources}" STREQUAL "${${target}_MOC_SOURCES}")
        file(REMOVE ${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen/timestamp)
        set(${target}_MOC_SOURCES "${sources}" CACHE INTERNAL "")
    endif()
endfunction()

# mesor_library(name FOLDERS folder... [SOURCES file...] [PUBLIC library...] [PRIVATE library...])
# A static library of all the sources in the folders and below them. The folders are relative to the caller's.
#
# With MESOR_UNITY, the sources of each folder are compiled as one. Most of a source's compile time goes on parsing and
# instantiating Qt's headers, which then happens once a folder.
function(mesor_library name)
    cmake_parse_arguments(arg "" "" "FOLDERS;SOURCES;PUBLIC;PRIVATE" ${ARGN})
    add_library(${name} STATIC)
    foreach(folder IN LISTS arg_FOLDERS)
        file(GLOB_RECURSE found CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*.cpp ${folder}/*.h)
        list(APPEND arg_SOURCES ${found})
    endforeach()
    target_sources(${name} PRIVATE ${arg_SOURCES})
    foreach(source IN LISTS arg_SOURCES)
        get_filename_component(folder ${name}/${source} DIRECTORY)
        string(MAKE_C_IDENTIFIER ${folder} group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
    set_target_properties(${name} PROPERTIES UNITY_BUILD ${MESOR_UNITY} UNITY_BUILD_MODE GROUP)
    target_include_directories(${name} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
endfunction()
