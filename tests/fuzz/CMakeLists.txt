# Only the formats and what they need are built, so that a short run is quick.
set(library ${PROJECT_SOURCE_DIR}/core/joinlab)
add_executable(reader_fuzzer ${library}/alpha/gyo.cpp ${library}/alpha/join_tree.cpp ${library}/alpha/join_forest.cpp
                             ${library}/alpha/obstruction.cpp ${library}/alpha/cyclic_core.cpp ${library}/alpha/rehang.cpp)
joinlab_sources(reader_fuzzer . ${library}/formats ${library}/text ${library}/hypergraph ${library}/graphs
                ${library}/numbers ${library}/widths ${PROJECT_SOURCE_DIR}/core/sql)
set_source_files_properties(${library}/formats/writers/analysis_writer.cpp PROPERTIES HEADER_FILE_ONLY ON)
target_link_libraries(reader_fuzzer PRIVATE pg_query tommath utf8proc)
target_include_directories(reader_fuzzer PRIVATE ${PROJECT_SOURCE_DIR}/core)
target_include_directories(reader_fuzzer SYSTEM PRIVATE ${libtommath_SOURCE_DIR}
                           ${nlohmann-json3_SOURCE_DIR}/include ${pugixml_SOURCE_DIR}/src)
target_compile_options(reader_fuzzer PRIVATE -O1 -fsanitize=fuzzer)
target_link_options(reader_fuzzer PRIVATE -fsanitize=fuzzer)
