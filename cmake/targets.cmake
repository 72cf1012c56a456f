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
  target_include_directories(elsat_${name} PUBLIC $<BUILD_INTERFACE:${root}>)
  elsat_configure(elsat_${name})
  # Plugins link these archives into shared libraries.
  set_target_properties(elsat_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_compile_options(elsat_${name} PRIVATE -fno-semantic-interposition)
endfunction()
