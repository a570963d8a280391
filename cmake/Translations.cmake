# Builds each resources/translations/*.ts into the programs.
find_program(LRELEASE_PROGRAM lrelease HINTS /usr/lib/qt6/bin NO_SYSTEM_ENVIRONMENT_PATH NO_CMAKE_SYSTEM_PATH REQUIRED)
file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/translations/*.ts)
set(catalogues)
foreach(translation IN LISTS translations)
    get_filename_component(name ${translation} NAME_WE)
    set(catalogue ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    add_custom_command(OUTPUT ${catalogue} DEPENDS ${translation}
        COMMAND ${LRELEASE_PROGRAM} -silent ${translation} -qm ${catalogue})
    list(APPEND catalogues ${catalogue})
endforeach()
qt_add_resources(mesor_formats translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogues})
