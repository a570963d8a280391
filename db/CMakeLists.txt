mesor_library(mesor_db FOLDERS . PUBLIC mesor_formats PRIVATE Qt6::Sql)
mesor_compile_quickly(mesor_db)
