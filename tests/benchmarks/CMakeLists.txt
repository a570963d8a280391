add_executable(mesor-accuracy accuracy.cpp)
target_link_libraries(mesor-accuracy PRIVATE mesor_core)
