mesor_library(mesor_ui FOLDERS .
    PUBLIC mesor_formats Qt6::Widgets Qt6::PrintSupport
    PRIVATE PkgConfig::Poppler PkgConfig::Qpdf QCustomPlotQt6::QCustomPlotQt6)
mesor_run_moc(mesor_ui)

# The manual is built in, so that F1 finds it wherever the program runs from.
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md)
qt_add_resources(mesor_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual} ${PROJECT_SOURCE_DIR}/README.md)
