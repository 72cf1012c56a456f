cmake_minimum_required(VERSION 3.25)
project(elsat VERSION 0.1.0 DESCRIPTION "A parallel reasoner that explains" LANGUAGES CXX)

option(ELSAT_BUILD_TESTS "Build the tests" OFF)
option(ELSAT_WERROR "Treat compiler warnings as errors" OFF)
set(ELSAT_SANITIZE "" CACHE STRING "Sanitizers to build with: address,undefined or thread")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

include(cmake/targets.cmake)

find_package(absl REQUIRED)
find_package(EXPAT REQUIRED)
find_package(TBB REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Serd REQUIRED IMPORTED_TARGET GLOBAL serd-0)

add_subdirectory(base)
add_subdirectory(automata)
add_subdirectory(engine)
add_subdirectory(ontology)
add_subdirectory(rules)
add_subdirectory(reasoner)
add_subdirectory(tools)

if(ELSAT_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
