# Pinned C++ dependencies. Each comes from the Debian source archive that `./run` has put into
# build/downloads (see debian-sources.txt), or else from upstream's archive of the same release.

include(FetchContent)

# Sets <name>_SOURCE_DIR. We build the few files that we need, so no dependency's CMake runs.
macro(joinlab_fetch name url sha256)
  file(STRINGS ${PROJECT_SOURCE_DIR}/cmake/debian-sources.txt pin REGEX "^${name} ")
  separate_arguments(pin UNIX_COMMAND "${pin}")
  list(GET pin 1 archive)
  list(GET pin 2 checksum)
  set(archive ${JOINLAB_DOWNLOADS}/${archive})
  if(EXISTS ${archive})
    FetchContent_Declare(${name} URL ${archive} URL_HASH SHA256=${checksum} SOURCE_SUBDIR none)
  else()
    FetchContent_Declare(${name} URL ${url} URL_HASH SHA256=${sha256} SOURCE_SUBDIR none)
  endif()
  FetchContent_MakeAvailable(${name})
endmacro()

joinlab_fetch(libtommath https://github.com/libtom/libtommath/archive/refs/tags/v1.3.0.tar.gz
              6d099e93ff00fa9b18346f4bcd97dcc48c3e91286f7e16c4ac5515a7171c3149)
file(GLOB tommath_sources ${libtommath_SOURCE_DIR}/bn_*.c)
list(FILTER tommath_sources EXCLUDE REGEX "(prime|rand|deprecated|double)[^/]*$")
add_library(tommath OBJECT ${tommath_sources})
set_target_properties(tommath PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
if(EMSCRIPTEN)
  joinlab_small(tommath)
endif()

joinlab_fetch(utf8proc https://github.com/JuliaStrings/utf8proc/archive/refs/tags/v2.9.0.tar.gz
              18c1626e9fc5a2e192311e36b3010bfc698078f692888940f1fa150547abb0c1)
add_library(utf8proc OBJECT ${utf8proc_SOURCE_DIR}/utf8proc.c)
target_compile_definitions(utf8proc PUBLIC UTF8PROC_STATIC)
target_include_directories(utf8proc SYSTEM PUBLIC ${utf8proc_SOURCE_DIR})
if(JOINLAB_SANITIZE)
  # To measure a result, it adds offsets to a null pointer, through which it never writes.
  target_compile_options(utf8proc PRIVATE -fno-sanitize=pointer-overflow)
endif()

joinlab_fetch(nlohmann-json3 https://github.com/nlohmann/json/archive/refs/tags/v3.11.3.tar.gz
              0d8ef5af7f9794e3263480193c491549b2ba6cc74bb018906202ada498a79406)
joinlab_fetch(pugixml https://github.com/zeux/pugixml/archive/refs/tags/v1.14.tar.gz
              610f98375424b5614754a6f34a491adbddaaec074e9044577d965160ec103d2e)

if(JOINLAB_CLI)
  joinlab_fetch(cli11 https://github.com/CLIUtils/CLI11/archive/refs/tags/v2.4.1.tar.gz
                73b7ec52261ce8fe980a29df6b4ceb66243bb0b779451dbd3d014cfec9fdbb58)
endif()

if(JOINLAB_UI)
  joinlab_fetch(imgui https://github.com/ocornut/imgui/archive/refs/tags/v1.92.2b.tar.gz
                da3d453cce74e0fb3d67f8d798a2a8d04fcaf0b33ce0e0131d0695dfc4f64191)
  add_library(imgui STATIC ${imgui_SOURCE_DIR}/imgui.cpp ${imgui_SOURCE_DIR}/imgui_draw.cpp
                           ${imgui_SOURCE_DIR}/imgui_tables.cpp ${imgui_SOURCE_DIR}/imgui_widgets.cpp)
  set_target_properties(imgui PROPERTIES UNITY_BUILD OFF)
  target_include_directories(imgui SYSTEM PUBLIC ${imgui_SOURCE_DIR} ${imgui_SOURCE_DIR}/backends)
  target_compile_definitions(imgui PUBLIC "ImDrawIdx=unsigned int" IMGUI_DISABLE_DEFAULT_FONT
                                          IMGUI_DISABLE_DEBUG_TOOLS IMGUI_DISABLE_OBSOLETE_FUNCTIONS)
  if(EMSCRIPTEN)
    target_sources(imgui PRIVATE ${imgui_SOURCE_DIR}/backends/imgui_impl_glfw.cpp)
    joinlab_small(imgui)
  endif()
endif()

if(JOINLAB_TESTS)
  joinlab_fetch(catch2 https://github.com/catchorg/Catch2/archive/refs/tags/v3.7.1.tar.gz
                c991b247a1a0d7bb9c39aa35faf0fe9e19764213f28ffba3109388e62ee0269c)
  add_library(catch2 STATIC ${catch2_SOURCE_DIR}/extras/catch_amalgamated.cpp)
  target_include_directories(catch2 SYSTEM PUBLIC ${catch2_SOURCE_DIR}/extras)
  # Optimising the test runner, or checking its own memory, takes longer than it is worth.
  target_compile_options(catch2 PRIVATE $<$<NOT:$<BOOL:${MSVC}>>:-O0>
                                        $<$<BOOL:${JOINLAB_SANITIZE}>:-fno-sanitize=all>)
endif()
