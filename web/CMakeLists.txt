add_executable(page)
joinlab_sources(page host)
target_include_directories(page PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(page PRIVATE joinlab_ui)
target_link_options(page PRIVATE --bind -sUSE_GLFW=3 -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2
                    -sMODULARIZE -sEXPORT_NAME=createJoinLabModule -sENVIRONMENT=web -sFILESYSTEM=0)

file(GLOB scripts CONFIGURE_DEPENDS page/*.js)
add_custom_command(
  OUTPUT index.html
  COMMAND ${JOINLAB_NODE} ${CMAKE_CURRENT_SOURCE_DIR}/tools/bundle.js $<TARGET_FILE:page> index.html
          ${imgui_SOURCE_DIR}/LICENSE.txt
  DEPENDS page ${scripts} tools/bundle.js ${PROJECT_SOURCE_DIR}/index.html
          ${PROJECT_SOURCE_DIR}/THIRD-PARTY-NOTICES.md
  VERBATIM)
add_custom_target(single_file ALL DEPENDS index.html)
