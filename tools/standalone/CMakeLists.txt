# The command as one file that loads no library. It links the archives that the command does, but
# has a base of its own, since oneTBB comes only as a shared library.
get_target_property(base_sources elsat_base SOURCES)
list(TRANSFORM base_sources PREPEND ${PROJECT_SOURCE_DIR}/base/)
add_executable(standalone EXCLUDE_FROM_ALL ../command/main.cc stand_ins.cc ${base_sources})
elsat_configure(standalone)
set_target_properties(standalone PROPERTIES
  OUTPUT_NAME elsat RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/standalone)
target_compile_definitions(standalone PRIVATE ELSAT_PLAIN_THREADS)
target_include_directories(standalone PRIVATE $<TARGET_PROPERTY:elsat_tools,INCLUDE_DIRECTORIES>)

# The targets would bring their shared libraries along.
foreach(name tools reports reasoner rules ontology engine automata)
  add_dependencies(standalone elsat_${name})
  target_link_libraries(standalone PRIVATE $<TARGET_FILE:elsat_${name}>)
endforeach()
get_target_property(abseil absl::strings LOCATION)
cmake_path(GET abseil PARENT_PATH folder)
file(GLOB abseil ${folder}/libabsl_*.a)
target_link_libraries(standalone PRIVATE -Wl,--start-group ${abseil} -Wl,--end-group
                      -lbdd -lcadical -lexpat -lgmpxx -lgmp -lutf8proc -lz Threads::Threads)
target_link_options(standalone PRIVATE -static-pie -s
  LINKER:--wrap=dlopen,--wrap=dlerror,--wrap=iconv_open,--wrap=iconv,--wrap=iconv_close)
