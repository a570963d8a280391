mesor_library(mesor_db FOLDERS . PUBLIC mesor_formats PRIVATE Qt6::Sql)
