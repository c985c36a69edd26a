# Our scripts unpack and start both modules themselves, so the same glue also runs in a worker and
# in Node.
function(joinlab_module target folder)
  add_executable(${target})
  joinlab_sources(${target} ${folder})
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_options(${target} PRIVATE --bind -sMODULARIZE -sENVIRONMENT=web -sFILESYSTEM=0 ${ARGN})
endfunction()

joinlab_module(page host -sUSE_GLFW=3 -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2)
target_link_libraries(page PRIVATE joinlab_ui)
joinlab_module(library library)
target_link_libraries(library PRIVATE joinlab_reports)
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/package.json "{ \"type\": \"commonjs\" }")

file(GLOB scripts CONFIGURE_DEPENDS page/*.js library/*.js worker/*.js)
add_custom_command(
  OUTPUT index.html joinlab.js
  COMMAND ${JOINLAB_NODE} ${CMAKE_CURRENT_SOURCE_DIR}/tools/bundle.js ${CMAKE_CURRENT_BINARY_DIR}
          ${imgui_SOURCE_DIR}/LICENSE.txt
  DEPENDS page library ${scripts} tools/bundle.js ${PROJECT_SOURCE_DIR}/index.html
          ${PROJECT_SOURCE_DIR}/THIRD-PARTY-NOTICES.md
  VERBATIM)
add_custom_target(single_file ALL DEPENDS index.html)
