mesor_library(mesor_devicelink FOLDERS . PUBLIC mesor_formats PRIVATE OpenSSL::Crypto PkgConfig::Zip Qt6::SerialPort)
