# PostgreSQL's parser for reading SQL, and SQLite for running it.

# Both are C that is tested where it comes from. In our tests, optimising them or checking their
# memory would take longer than all the rest.
function(joinlab_foreign target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD OFF COMPILE_OPTIONS -w)
  target_compile_options(${target} PRIVATE -ffunction-sections -fdata-sections $<IF:$<CONFIG:Release>,-Os,-O0>)
  if(EMSCRIPTEN)
    target_compile_options(${target} PRIVATE -fwasm-exceptions -Oz)
  endif()
endfunction()

joinlab_fetch(libpg-query https://github.com/pganalyze/libpg_query/archive/refs/tags/17-6.1.0.tar.gz
              a3dc0e4084a23da35128d4e9809ff27241c29a44fde74ba40a378b33d2cdefe2)
set(folder ${libpg-query_SOURCE_DIR})
file(GLOB parser_sources ${folder}/src/postgres/*.c)
list(FILTER parser_sources EXCLUDE REGEX "(plpgsql|ruleutils|pg_proc)[^/]*$")
add_library(pg_query STATIC EXCLUDE_FROM_ALL ${parser_sources} ${folder}/src/pg_query.c
            ${folder}/src/pg_query_parse.c ${folder}/src/pg_query_outfuncs_json.c)
joinlab_foreign(pg_query)
target_include_directories(pg_query SYSTEM PUBLIC ${folder}
                           PRIVATE ${folder}/vendor ${folder}/src/include ${folder}/src/postgres/include)
target_compile_options(pg_query PRIVATE -fno-strict-aliasing -fwrapv)
# The files that are left out are named only by functions that nothing calls.
if(APPLE)
  target_link_options(pg_query INTERFACE LINKER:-dead_strip)
elseif(NOT EMSCRIPTEN)
  target_link_options(pg_query INTERFACE LINKER:--gc-sections)
endif()

joinlab_fetch(sqlite3 https://www.sqlite.org/2024/sqlite-src-3460100.zip
              def3fc292eb9ecc444f6c1950e5c79d8462ed5e7b3d605fd6152d145e1d5abb4)
# SQLite's own makefile writes its one source file, with tools that run on this machine.
find_program(JOINLAB_MAKE NAMES gmake make REQUIRED NO_CMAKE_FIND_ROOT_PATH)
find_program(JOINLAB_TCLSH tclsh REQUIRED NO_CMAKE_FIND_ROOT_PATH)
set(folder ${PROJECT_BINARY_DIR}/sqlite)
file(MAKE_DIRECTORY ${folder})
add_custom_command(
  OUTPUT ${folder}/sqlite3.c ${folder}/sqlite3.h
  COMMAND ${JOINLAB_MAKE} -s -f ${sqlite3_SOURCE_DIR}/Makefile.linux-gcc TOP=${sqlite3_SOURCE_DIR}
          "BCC=cc -w" OPTS= sqlite3.c > make.log
  WORKING_DIRECTORY ${folder}
  VERBATIM)
add_library(sqlite STATIC EXCLUDE_FROM_ALL ${folder}/sqlite3.c)
joinlab_foreign(sqlite)
target_include_directories(sqlite SYSTEM PUBLIC ${folder})
set(switches OS_OTHER=1 THREADSAFE=0 TEMP_STORE=3 ENABLE_MATH_FUNCTIONS UNTESTABLE)
# These leave the grammar as it is. Any other would need a source file made for it.
foreach(part LOAD_EXTENSION WAL SHARED_CACHE DEPRECATED INCRBLOB TRACE COMPILEOPTION_DIAGS GET_TABLE
             AUTOVACUUM INTEGRITY_CHECK INTROSPECTION_PRAGMAS LOOKASIDE DECLTYPE)
  list(APPEND switches OMIT_${part})
endforeach()
list(TRANSFORM switches PREPEND SQLITE_)
target_compile_definitions(sqlite PRIVATE ${switches})
