add_executable(mesor-accuracy accuracy.cpp)
target_link_libraries(mesor-accuracy PRIVATE mesor_core)
add_executable(mesor-link-benchmark link.cpp)
target_link_libraries(mesor-link-benchmark PRIVATE mesor_devicelink)
