# The window's icon, what `cmake --install` copies, and the Debian package that installer/package.sh makes of it.
include(GNUInstallDirs)

# Built in, so that it shows without installing; a PNG, so that it needs no image plugin.
target_sources(mesor PRIVATE ${PROJECT_SOURCE_DIR}/resources/mesor.qrc)
set_target_properties(mesor PROPERTIES AUTORCC ON)

set(share ${CMAKE_INSTALL_DATADIR})
install(TARGETS mesor mesor-cli mesor-cuff)
install(FILES resources/mesor.desktop DESTINATION ${share}/applications)
install(FILES resources/mesor.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
install(FILES resources/mesor.png DESTINATION ${share}/icons/hicolor/128x128/apps)
install(FILES resources/mesor.mime.xml DESTINATION ${share}/mime/packages RENAME mesor.xml)
install(FILES resources/mesor.metainfo.xml DESTINATION ${share}/metainfo)
install(DIRECTORY resources/man/ DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES README.md CONTRIBUTING.md LICENSE installer/copyright DESTINATION ${share}/doc/mesor)
install(DIRECTORY docs DESTINATION ${share}/doc/mesor)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME mesor)
set(CPACK_PACKAGE_CONTACT "Mesor maintainers <maintainers@users.noreply.mesor.example>")
set(CPACK_PACKAGE_DESCRIPTION "Mesor recomputes each reading from the cuff's signals, fits the circadian
curve, shades where the curve leaves the normal band, keeps patient records
and prints the report. It is not a certified medical device.")
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${PROJECT_SOURCE_DIR}/installer/debian_policy.cmake)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see. The xcb and offscreen platform plugins are in libqt6gui6.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-dejavu-core, fonts-inter, hicolor-icon-theme, libqt6sql6-sqlite, qt6-translations-l10n, tzdata")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "ca-certificates, cups-client, fonts-noto-core, libqt6sql6-psql")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS fonts-noto-cjk)
include(CPack)
