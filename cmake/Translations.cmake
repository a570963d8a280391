# `cmake --build build --target translation_template` collects every translatable text into build/mesor.ts.
find_program(LUPDATE_PROGRAM lupdate HINTS /usr/lib/qt6/bin NO_SYSTEM_ENVIRONMENT_PATH NO_CMAKE_SYSTEM_PATH)
if(LUPDATE_PROGRAM)
    add_custom_target(translation_template
        COMMAND ${LUPDATE_PROGRAM} -silent -I . app core db devicelink ui -ts ${PROJECT_BINARY_DIR}/mesor.ts
        WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endif()
