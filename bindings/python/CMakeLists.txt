find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir
                OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

nanobind_add_module(_core NB_SUPPRESS_WARNINGS PROTECT_STACK
  native/hierarchy.cc native/module.cc native/session.cc native/turns.cc)
elsat_configure(_core)
target_compile_definitions(_core PRIVATE ELSAT_VERSION="${PROJECT_VERSION}")
target_link_libraries(_core PRIVATE elsat_reports)
target_link_options(_core PRIVATE LINKER:--exclude-libs,ALL)

# The wheel holds the module, the command, and the shared libraries that these need. Unlike a
# RUNPATH, an RPATH also serves what those libraries need in turn.
set_target_properties(_core PROPERTIES INSTALL_RPATH $ORIGIN/lib)
set_target_properties(elsat PROPERTIES INSTALL_RPATH $ORIGIN/../lib)
set_property(TARGET _core elsat APPEND PROPERTY LINK_OPTIONS LINKER:--disable-new-dtags)
install(TARGETS _core elsat
        LIBRARY DESTINATION elsat COMPONENT python
        RUNTIME DESTINATION elsat/bin COMPONENT python)
install(CODE [[set(module "$<TARGET_FILE:_core>")
               set(command "$<TARGET_FILE:elsat>")]] COMPONENT python)
install(SCRIPT bundle.cmake COMPONENT python)
