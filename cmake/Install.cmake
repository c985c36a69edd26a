# The library with its headers and its package for find_package, and the command if it is built.

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/joinlab)
install(TARGETS joinlab EXPORT joinlab INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY core/joinlab ${PROJECT_BINARY_DIR}/forwarding/joinlab TYPE INCLUDE FILES_MATCHING PATTERN *.hpp)
install(EXPORT joinlab NAMESPACE joinlab:: FILE joinlab-config.cmake DESTINATION ${package_folder})
write_basic_package_version_file(joinlab-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/joinlab-config-version.cmake DESTINATION ${package_folder})
install(FILES LICENSE THIRD-PARTY-NOTICES.md TYPE DOC)
if(JOINLAB_CLI)
  install(TARGETS joinlab_cli)
endif()
