add_library(joinlab STATIC $<TARGET_OBJECTS:tommath> $<TARGET_OBJECTS:utf8proc>)
add_library(joinlab::joinlab ALIAS joinlab)
joinlab_sources(joinlab joinlab)
# Each algorithm's folder is compiled by itself, so there are many files to share the headers.
set_target_properties(joinlab PROPERTIES DISABLE_PRECOMPILE_HEADERS OFF)
target_include_directories(joinlab PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_compile_features(joinlab PUBLIC cxx_std_20)
set(headers ${libtommath_SOURCE_DIR} ${nlohmann-json3_SOURCE_DIR}/include ${pugixml_SOURCE_DIR}/src
            ${utf8proc_SOURCE_DIR})
target_include_directories(joinlab SYSTEM PRIVATE ${headers})
target_compile_definitions(joinlab PRIVATE UTF8PROC_STATIC)
# Other systems have iconv in their C library.
target_link_libraries(joinlab PUBLIC $<$<PLATFORM_ID:Darwin>:iconv>)
include(${PROJECT_SOURCE_DIR}/cmake/MovedHeaders.cmake)
if(EMSCRIPTEN)
  # SIMD pays on dense inputs and long lists. A call costs more in wasm, so more of them are inlined.
  target_compile_options(joinlab PRIVATE -msimd128 "SHELL:-mllvm -inline-threshold=700")
  # All formats but those of large files are compiled for size, and so is what only serves the race
  # or a lesson, and what runs once before or after a search for a width.
  get_target_property(fast joinlab SOURCES)
  set(small ${fast})
  set(around_searches "agm_bound|cover|cyclic_core|ears|tucker|free_connex|hypertree|hypertree_check|kernel|restriction|widths")
  list(FILTER small INCLUDE REGEX
       "/joinlab/(formats/|text/json)|/(counted_work|generate|intersections|${around_searches}).cpp$")
  list(FILTER small EXCLUDE REGEX "/(list|list_writer|graph_writer|collector|counted|numbers|plain_names).cpp$")
  list(REMOVE_ITEM fast ${small})
  # The searches for widths, bags and repairs lie between the two: inlining makes them large.
  set(searches ${fast})
  list(FILTER searches INCLUDE REGEX "/joinlab/(graphs|numbers|widths)/|/repair.cpp$")
  list(REMOVE_ITEM fast ${searches})
  set_property(TARGET joinlab PROPERTY SOURCES ${fast})
  foreach(part small searches)
    set(target joinlab_${part}_parts)
    add_library(${target} OBJECT ${${part}})
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
    target_include_directories(${target} SYSTEM PRIVATE ${headers})
    joinlab_warnings(${target})
    target_sources(joinlab PRIVATE $<TARGET_OBJECTS:${target}>)
  endforeach()
  joinlab_small(joinlab_small_parts)
  target_compile_options(joinlab_searches_parts PRIVATE $<$<CONFIG:Release>:-Os>)
endif()

if(NOT JOINLAB_SQL)
  return()
endif()

# SQL as hypergraphs, and semijoin programs. It is not installed.
add_library(joinlab_sql STATIC EXCLUDE_FROM_ALL)
joinlab_sources(joinlab_sql sql)
target_include_directories(joinlab_sql SYSTEM PRIVATE ${nlohmann-json3_SOURCE_DIR}/include)
target_link_libraries(joinlab_sql PUBLIC joinlab PRIVATE pg_query)
joinlab_small(joinlab_sql)

# SQLite runs the user's script, and then those programs.
add_library(joinlab_database STATIC EXCLUDE_FROM_ALL)
joinlab_sources(joinlab_database database)
target_link_libraries(joinlab_database PUBLIC joinlab_sql PRIVATE sqlite)
joinlab_small(joinlab_database)

# What the command and the JavaScript library share. It is not installed.
add_library(joinlab_reports STATIC EXCLUDE_FROM_ALL)
joinlab_sources(joinlab_reports reports)
target_include_directories(joinlab_reports SYSTEM PUBLIC ${nlohmann-json3_SOURCE_DIR}/include)
target_link_libraries(joinlab_reports PUBLIC joinlab_database)
joinlab_small(joinlab_reports)

if(JOINLAB_CLI)
  add_executable(joinlab_cli)
  joinlab_sources(joinlab_cli cli)
  target_include_directories(joinlab_cli SYSTEM PRIVATE ${cli11_SOURCE_DIR}/include)
  target_compile_definitions(joinlab_cli PRIVATE JOINLAB_VERSION="${PROJECT_VERSION}")
  target_link_libraries(joinlab_cli PRIVATE joinlab_reports)
  set_target_properties(joinlab_cli PROPERTIES OUTPUT_NAME joinlab RUNTIME_OUTPUT_DIRECTORY bin)
endif()
