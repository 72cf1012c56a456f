# How a folder becomes a target.

# Gives a target the project's language level, warnings and sanitizers.
function(elsat_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wno-missing-field-initializers)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 sees overlapping copies in ordinary std::string concatenation (GCC bug 105329).
    target_compile_options(${target} PRIVATE -Wno-restrict)
  endif()
  set_property(GLOBAL APPEND PROPERTY ELSAT_TARGETS ${target})
  if(ELSAT_WERROR)
    target_compile_options(${target} PRIVATE -Werror)
  endif()
  if(ELSAT_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=${ELSAT_SANITIZE} -fno-sanitize-recover=all)
    target_link_options(${target} PRIVATE -fsanitize=${ELSAT_SANITIZE})
  endif()
endfunction()

# Makes the current folder the library elsat_<name>, with its headers under "elsat/<name>/".
#
# Each library has an include root of its own, holding one link to its folder. A header is
# therefore visible only to targets that link its library, and a dependency in the wrong direction
# fails to compile.
function(elsat_library name)
  set(root ${PROJECT_BINARY_DIR}/include/${name})
  file(MAKE_DIRECTORY ${root}/elsat)
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${root}/elsat/${name} SYMBOLIC)
  add_library(elsat_${name} STATIC ${ARGN})
  add_library(elsat::${name} ALIAS elsat_${name})
  target_include_directories(elsat_${name} PUBLIC $<BUILD_INTERFACE:${root}>)
  elsat_configure(elsat_${name})
  # Plugins link these archives into shared libraries.
  set_target_properties(elsat_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_compile_options(elsat_${name} PRIVATE -fno-semantic-interposition)
endfunction()

# Compiles the sources of each folder as one unit. Most of a file's compile time and lint time goes
# to the headers that it shares with its neighbours, so a build from scratch is much faster. The
# price: names in unnamed namespaces must be unique within their folder.
function(elsat_unite_folders target)
  get_target_property(sources ${target} SOURCES)
  get_target_property(home ${target} SOURCE_DIR)
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source BASE_DIRECTORY ${home})
    cmake_path(RELATIVE_PATH source BASE_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_VARIABLE relative)
    cmake_path(GET relative PARENT_PATH folder)
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_source_files_properties(${source} TARGET_DIRECTORY ${target} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
endfunction()
