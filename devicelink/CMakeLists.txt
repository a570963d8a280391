mesor_library(mesor_devicelink FOLDERS . PUBLIC mesor_formats PRIVATE OpenSSL::Crypto Qt6::SerialPort)
