# Our scripts unpack and start the modules themselves, so the same glue also runs in a worker and
# in Node.
function(joinlab_module target folder)
  add_executable(${target})
  joinlab_sources(${target} ${folder})
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_options(${target} PRIVATE --bind -sMODULARIZE -sFILESYSTEM=0 ${ARGN})
  if(JOINLAB_WASM_OPT AND NOT JOINLAB_QUICK_LINK)
    # The code is optimised when it is compiled. A link at -O3 takes longer, and packs worse.
    target_link_options(${target} PRIVATE $<$<CONFIG:Release>:-O2>)
  endif()
endfunction()

add_library(subject STATIC library/subject.cpp)
target_include_directories(subject PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(subject PUBLIC joinlab_reports)
joinlab_warnings(subject)
joinlab_small(subject)
# The worker runs the page's module too, so that the page holds the core only once.
joinlab_module(page host -sENVIRONMENT=web,worker -sUSE_GLFW=3 -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2)
target_link_libraries(page PRIVATE joinlab_ui)
joinlab_module(library library/module -sENVIRONMENT=web)
foreach(module page library)
  target_link_libraries(${module} PRIVATE subject)
  joinlab_small(${module})
endforeach()
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/package.json "{ \"type\": \"commonjs\" }")

file(GLOB scripts CONFIGURE_DEPENDS page/*.js page/course/* courses/*.md library/*.js worker/*.js)
set(bundle ${JOINLAB_NODE} ${CMAKE_CURRENT_SOURCE_DIR}/tools/bundle.js)
add_custom_command(
  OUTPUT joinlab.js
  COMMAND ${bundle} ${CMAKE_CURRENT_BINARY_DIR}/joinlab.js
  DEPENDS library ${scripts} tools/bundle.js
  VERBATIM)
add_custom_command(
  OUTPUT index.html
  COMMAND ${bundle} ${CMAKE_CURRENT_BINARY_DIR}/index.html ${imgui_SOURCE_DIR}/LICENSE.txt
          ${libpg-query_SOURCE_DIR}/LICENSE ${utf8proc_SOURCE_DIR}/LICENSE.md
  DEPENDS page ${scripts} tools/bundle.js ${PROJECT_SOURCE_DIR}/index.html
          ${PROJECT_SOURCE_DIR}/THIRD-PARTY-NOTICES.md
  VERBATIM)
add_custom_target(library_file DEPENDS joinlab.js)
add_custom_target(single_file ALL DEPENDS index.html)
add_dependencies(single_file library_file)
