# What cmake --install installs, and the packages that CPack makes of it.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

# The public headers. What they include is installed with them.
set(headers
  automata/bdd.h
  automata/behaviour.h
  automata/weights.h
  engine/maintenance.h
  engine/retraction.h
  engine/saturation.h
  engine/tracer.h
  ontology/load.h
  ontology/typed/axioms.h
  ontology/write.h
  reasoner/conformance.h
  reasoner/diagnose/check.h
  reasoner/explain/explainer.h
  reasoner/host/knowledge_base.h
  reasoner/reasoner.h
  reasoner/release/recipe.h
  reasoner/theory.h
  rules/plugin/plugin.h
)
# Names that a release had. Each forwards to the header's place today.
list(APPEND headers
  automata/rows.h
  reasoner/explain/check.h
  reasoner/explain/diagnosis.h
  reasoner/explain/faults.h
  rules/coverage.h
  rules/logic.h
  rules/signature.h
)
set(installed "")
while(headers)
  list(POP_FRONT headers header)
  if(header IN_LIST installed)
    continue()
  endif()
  list(APPEND installed ${header})
  cmake_path(GET header PARENT_PATH folder)
  install(FILES ${header} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/elsat/${folder})
  file(STRINGS ${header} included REGEX "^#include \"elsat/")
  list(TRANSFORM included REPLACE "^#include \"elsat/([^\"]+)\".*" "\\1")
  list(APPEND headers ${included})
endwhile()

set(libraries base automata engine ontology rules reasoner)
foreach(name ${libraries})
  set_target_properties(elsat_${name} PROPERTIES EXPORT_NAME ${name})
endforeach()
list(TRANSFORM libraries PREPEND elsat_)
set_target_properties(elsat_library PROPERTIES EXPORT_NAME elsat)
install(TARGETS elsat_library ${libraries} EXPORT elsat-targets
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/elsat)
install(EXPORT elsat-targets NAMESPACE elsat:: DESTINATION ${package_folder})
write_basic_package_version_file(elsat-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/elsat-config.cmake cmake/plugin.cmake
              ${PROJECT_BINARY_DIR}/elsat-config-version.cmake
        DESTINATION ${package_folder})

# The man page takes its options from the text of --help.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS tools/command/help.h)
file(READ tools/command/help.h options)
string(REGEX REPLACE ".*(\nQuestions\n.*)\nExit status.*" "\\1" options "${options}")
string(REGEX REPLACE "\n+([A-Z][a-z ]+)\n" "\n.SS \\1\n" options "${options}")
string(REGEX REPLACE "\n    +" "\n" options "${options}")
string(REGEX REPLACE "\n  ([^ \n]+( [^ \n]+)*) *" "\n.TP\n.B \\1\n" options "${options}")
string(REGEX REPLACE "\n+" "\n" options "${options}")
string(REPLACE "-" "\\-" options "${options}")
string(STRIP "${options}" options)
configure_file(tools/shell/elsat.1.in elsat.1 @ONLY)

install(TARGETS elsat)
install(FILES ${PROJECT_BINARY_DIR}/elsat.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES tools/shell/completion.sh RENAME elsat
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(DIRECTORY data/ DESTINATION ${CMAKE_INSTALL_DATADIR}/elsat)
install(DIRECTORY docs/ DESTINATION ${CMAKE_INSTALL_DOCDIR})

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_CONTACT "The elsat developers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Classifies OWL ontologies, and explains what follows.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS libarchive13) # it is loaded, not linked
# The command does without these. Programs and plugins that link the library need them.
string(JOIN ", " CPACK_DEBIAN_PACKAGE_SUGGESTS
  cmake g++ libabsl-dev libbdd-dev libcadical-dev libexpat1-dev libgmp-dev libtbb-dev
  libutf8proc-dev
  nlohmann-json3-dev pkg-config zlib1g-dev)
include(CPack)
