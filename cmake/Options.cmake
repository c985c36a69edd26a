# Compiler settings. Those that must agree across all code, dependencies included, are global.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

if(EMSCRIPTEN)
  add_compile_options(-fwasm-exceptions)
  add_link_options(-fwasm-exceptions -sALLOW_MEMORY_GROWTH)
  # The default stack differs between releases of Emscripten, and so does the name of its setting.
  if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 3.1.27)
    add_link_options(-sSTACK_SIZE=5MB)
  endif()
  # Debian's Emscripten looks for its JavaScript tools where only Debian's own Node finds them.
  if(EXISTS /usr/share/nodejs/acorn)
    set(CMAKE_CXX_LINKER_LAUNCHER ${CMAKE_COMMAND} -E env NODE_PATH=/usr/share/nodejs)
    set(ENV{NODE_PATH} /usr/share/nodejs)
  endif()
  # conda-forge pairs Emscripten 4.0.9 with a wasm-opt that is too old for it. A link at -O1 does
  # without one. The code is still compiled at -O3, and comes out about a tenth larger.
  include(CheckLinkerFlag)
  check_linker_flag(C -O3 JOINLAB_WASM_OPT)
  if(NOT JOINLAB_WASM_OPT)
    message(WARNING "This Emscripten cannot run wasm-opt, so the page will be a little larger.")
  endif()
  if(JOINLAB_QUICK_LINK OR NOT JOINLAB_WASM_OPT)
    add_link_options(-O1 LINKER:--compress-relocations,--strip-debug)
  endif()
endif()

# With debug information, the default linker takes most of the time from an edit to its test.
if(JOINLAB_TESTS AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  include(CheckLinkerFlag)
  check_linker_flag(CXX -fuse-ld=lld JOINLAB_LLD)
  add_link_options($<$<BOOL:${JOINLAB_LLD}>:-fuse-ld=lld>)
endif()

if(JOINLAB_SANITIZE)
  # With -g1, a sanitizer's report has files and lines, and the build is quicker than with -g.
  add_compile_options(-g1 -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  # A report does not need GCC to track variables through optimised code, which takes time.
  add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,GNU>:-fno-var-tracking>)
  add_link_options(-fsanitize=address,undefined)
endif()

# GCC spends a tenth of a large file's time on collecting garbage, unless it may use this many kB.
if(CMAKE_UNITY_BUILD)
  add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,GNU>:--param=ggc-min-heapsize=800000>)
endif()

# For code that takes little of the time: in the page its size matters more, and elsewhere the
# time that it takes to compile.
function(joinlab_small target)
  if(EMSCRIPTEN)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-Oz>)
  elseif(NOT MSVC)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
  endif()
endfunction()

function(joinlab_warnings target)
  if(NOT MSVC)
    # Designated initialisers leave out the fields that keep their defaults.
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wno-missing-field-initializers
                                             $<$<BOOL:${JOINLAB_WERROR}>:-Werror>)
  endif()
  # GCC 12 sees overlapping or huge copies in every "literal" + string (its bug 105329). Clang and
  # the sanitizers still look for real ones.
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12[.]")
    target_compile_options(${target} PRIVATE -Wno-restrict -Wno-stringop-overflow -Wno-array-bounds)
  endif()
endfunction()

# `joinlab_unit_of_<folder>` is the first folder of its line in units.txt.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/units.txt)
file(STRINGS ${CMAKE_CURRENT_LIST_DIR}/units.txt units REGEX "^[a-z]")
foreach(unit IN LISTS units)
  separate_arguments(unit UNIX_COMMAND "${unit}")
  foreach(folder IN LISTS unit)
    list(GET unit 0 joinlab_unit_of_${folder})
  endforeach()
endforeach()
# A target of a few large files takes longer to precompile its headers than to parse them.
set(CMAKE_DISABLE_PRECOMPILE_HEADERS ${CMAKE_UNITY_BUILD})

# Adds the sources under the given folders to one of our own targets, with our warnings.
function(joinlab_sources target)
  list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  target_sources(${target} PRIVATE ${sources})
  # With CMAKE_UNITY_BUILD, each unit is compiled as one file, which more than halves a build from nothing.
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${folder})
    if(DEFINED joinlab_unit_of_${folder})
      set(folder ${joinlab_unit_of_${folder}})
    endif()
    cmake_path(GET folder FILENAME folder)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
  endforeach()
  # Parsing these is most of the time that a small file takes.
  target_precompile_headers(${target} PRIVATE <algorithm> <chrono> <cmath> <functional> <map> <memory>
                            <optional> <set> <span> <string> <unordered_map> <variant> <vector>)
  joinlab_warnings(${target})
endfunction()
