# The native half of the jar. Without a JDK there is no such target, and nothing else needs it.
find_path(ELSAT_JNI_INCLUDE_DIR jni.h
          HINTS $ENV{JAVA_HOME}/include PATHS /usr/lib/jvm/default-java/include)
if(NOT ELSAT_JNI_INCLUDE_DIR OR ELSAT_SANITIZE)
  return()
endif()

add_library(elsat_jni MODULE EXCLUDE_FROM_ALL entry.cc glossary.cc relatives.cc session.cc)
elsat_configure(elsat_jni)
target_include_directories(elsat_jni SYSTEM PRIVATE
                           ${ELSAT_JNI_INCLUDE_DIR} ${ELSAT_JNI_INCLUDE_DIR}/linux)
target_link_libraries(elsat_jni PRIVATE elsat_reasoner)
# The libraries that it needs are unpacked beside it. The old kind of search path holds for what
# those need in turn.
set_target_properties(elsat_jni PROPERTIES
  CXX_VISIBILITY_PRESET hidden BUILD_WITH_INSTALL_RPATH ON INSTALL_RPATH $ORIGIN)
target_link_options(elsat_jni PRIVATE
  LINKER:--disable-new-dtags,--exclude-libs,ALL,--no-undefined,--strip-all)
