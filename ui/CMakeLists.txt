find_program(JOINLAB_NODE node REQUIRED NO_CMAKE_FIND_ROOT_PATH)

add_custom_command(
  OUTPUT font_data.cpp
  COMMAND ${JOINLAB_NODE} ${PROJECT_SOURCE_DIR}/cmake/subset-fonts.js font_data.cpp
  DEPENDS ${PROJECT_SOURCE_DIR}/cmake/subset-fonts.js ${PROJECT_SOURCE_DIR}/package-lock.json
  VERBATIM)

# What a frame or a step spends its time in, and then all the rest.
add_library(joinlab_drawing STATIC ${CMAKE_CURRENT_BINARY_DIR}/font_data.cpp)
joinlab_sources(joinlab_drawing text scene)
target_include_directories(joinlab_drawing PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(joinlab_drawing PUBLIC joinlab_database imgui)
if(JOINLAB_SANITIZE)
  # The tests spend more time in the layouts than it takes to optimise them.
  target_compile_options(joinlab_drawing PRIVATE -O1 -finline-functions)
endif()

add_library(joinlab_ui STATIC)
joinlab_sources(joinlab_ui lessons document playback assessment session course exports widgets stage panels screens app)
target_link_libraries(joinlab_ui PUBLIC joinlab_drawing)
joinlab_small(joinlab_ui)
if(EMSCRIPTEN)
  # These paint each frame of a drag, so they are compiled for speed.
  set_source_files_properties(stage/scene_painter.cpp stage/viewport.cpp widgets/painter.cpp PROPERTIES
                              COMPILE_OPTIONS -O3 SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
endif()

if(EMSCRIPTEN)
  # Each file in shaders/ becomes a string constant: box.frag is `box_frag`.
  file(GLOB shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/*)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${shaders})
  set(header "#pragma once\n")
  foreach(shader IN LISTS shaders)
    cmake_path(GET shader FILENAME name)
    string(MAKE_C_IDENTIFIER ${name} name)
    file(READ ${shader} source)
    string(APPEND header "inline constexpr const char* ${name} = R\"glsl(${source})glsl\";\n")
  endforeach()
  file(CONFIGURE OUTPUT generated/shaders.h CONTENT "${header}" @ONLY)

  joinlab_sources(joinlab_drawing render)
  # It pays in the fields of the regions.
  target_compile_options(joinlab_drawing PRIVATE -msimd128)
  target_include_directories(joinlab_drawing PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
endif()
