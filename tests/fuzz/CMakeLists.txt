# Only the readers are built, so that a short run is quick.
set(library ${PROJECT_SOURCE_DIR}/core/joinlab)
file(GLOB readers CONFIGURE_DEPENDS ${library}/formats/*.cpp)
list(FILTER readers EXCLUDE REGEX "/(analysis_writer|graph_writer|write)[.]cpp$")
add_executable(reader_fuzzer ${readers} ${library}/hypergraph/hypergraph.cpp
                             ${library}/hypergraph/bit_matrix.cpp)
set_source_files_properties(${readers} PROPERTIES UNITY_GROUP formats)
joinlab_sources(reader_fuzzer .)
target_include_directories(reader_fuzzer PRIVATE ${PROJECT_SOURCE_DIR}/core)
target_include_directories(reader_fuzzer SYSTEM PRIVATE ${nlohmann-json3_SOURCE_DIR}/include)
target_compile_options(reader_fuzzer PRIVATE -O1 -fsanitize=fuzzer)
target_link_options(reader_fuzzer PRIVATE -fsanitize=fuzzer)
