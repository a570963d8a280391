mesor_library(mesor_usecases FOLDERS sending usecases PUBLIC mesor_db mesor_devicelink mesor_ui
    PRIVATE OpenSSL::Crypto Qt6::Network)
mesor_library(mesor_commands FOLDERS cli PUBLIC mesor_usecases)
mesor_library(mesor_window FOLDERS window PUBLIC mesor_usecases)
mesor_run_moc(mesor_window)

add_executable(mesor programs/mesor.cpp)
target_link_libraries(mesor PRIVATE mesor_window)
add_executable(mesor-cli programs/mesor_cli.cpp)
target_link_libraries(mesor-cli PRIVATE mesor_commands)
add_executable(mesor-cuff programs/mesor_cuff.cpp)
target_link_libraries(mesor-cuff PRIVATE mesor_devicelink)
