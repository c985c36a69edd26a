add_library(test_support STATIC)
joinlab_sources(test_support support)
target_include_directories(test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_support PUBLIC joinlab catch2)

add_executable(core_tests)
joinlab_sources(core_tests core)
target_link_libraries(core_tests PRIVATE test_support joinlab_database)
target_precompile_headers(core_tests PRIVATE <catch_amalgamated.hpp>)
foreach(shard RANGE 11)
  add_test(NAME core-${shard} COMMAND core_tests --shard-count 12 --shard-index ${shard})
endforeach()
if(EMSCRIPTEN)
  # The library is the optimised one of the page. Optimising the tests takes longer than it saves.
  target_compile_options(core_tests PRIVATE -O0)
  target_link_options(core_tests PRIVATE -O1 -sEXIT_RUNTIME -sSINGLE_FILE)
  file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/package.json "{ \"type\": \"commonjs\" }")
endif()

if(JOINLAB_UI AND NOT EMSCRIPTEN)
  add_executable(ui_tests)
  joinlab_sources(ui_tests ui)
  target_link_libraries(ui_tests PRIVATE test_support joinlab_ui)
  target_compile_definitions(ui_tests PRIVATE JOINLAB_SCHEMAS="${CMAKE_CURRENT_SOURCE_DIR}/schemas")
  target_precompile_headers(ui_tests PRIVATE <catch_amalgamated.hpp>)
  add_test(NAME ui COMMAND ui_tests ~[monkey])
  add_test(NAME ui-monkey COMMAND ui_tests [monkey])
  # The longest start first, so that both cores finish together.
  set_tests_properties(ui ui-monkey PROPERTIES COST 100)
endif()

# Noting the stack of each allocation takes a fifth of the time. It finds no fault, and a report has
# those stacks when the failing test is run by its name.
get_property(all_tests DIRECTORY PROPERTY TESTS)
set_tests_properties(${all_tests} PROPERTIES ENVIRONMENT_MODIFICATION
                     ASAN_OPTIONS=string_prepend:malloc_context_size=2:)
