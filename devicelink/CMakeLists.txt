mesor_library(mesor_devicelink FOLDERS . firmware smp tm2430 virtual
    PUBLIC mesor_formats
    PRIVATE OpenSSL::Crypto Qt6::SerialPort)
