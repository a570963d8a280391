mesor_library(mesor_ui FOLDERS .
    PUBLIC mesor_formats Qt6::Widgets Qt6::PrintSupport
    PRIVATE PkgConfig::Poppler QCustomPlotQt6::QCustomPlotQt6)
mesor_run_moc(mesor_ui)
