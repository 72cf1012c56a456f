# Copies the shared libraries of ${module} and ${command} into the wheel, but for the C and C++
# runtimes. A wheel holds no links, so each is copied under the name that it is loaded by.
file(GET_RUNTIME_DEPENDENCIES MODULES ${module} EXECUTABLES ${command}
     RESOLVED_DEPENDENCIES_VAR libraries
     PRE_EXCLUDE_REGEXES [[^(ld-linux.*|lib(c|m|dl|rt|pthread|gcc_s|stdc\+\+))\.so]])
set(folder ${CMAKE_INSTALL_PREFIX}/elsat/lib)
file(MAKE_DIRECTORY ${folder})
foreach(library IN LISTS libraries)
  cmake_path(GET library FILENAME name)
  file(COPY_FILE ${library} ${folder}/${name})
endforeach()
