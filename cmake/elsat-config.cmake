# What find_package(elsat) reads. The libraries are static, so their dependencies are found too.
include(CMakeFindDependencyMacro)
foreach(dependency absl EXPAT nlohmann_json PkgConfig TBB Threads ZLIB)
  find_dependency(${dependency})
endforeach()
pkg_check_modules(GMP REQUIRED QUIET IMPORTED_TARGET GLOBAL gmpxx)
pkg_check_modules(UTF8PROC REQUIRED QUIET IMPORTED_TARGET GLOBAL libutf8proc)

include(${CMAKE_CURRENT_LIST_DIR}/elsat-targets.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/plugin.cmake)
