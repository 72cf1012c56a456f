find_program(ELSAT_MAVEN mvn)
if(NOT TARGET elsat_jni OR NOT ELSAT_MAVEN)
  add_test(NAME java.jar COMMAND echo "skipped: tools/packages java installs what this needs")
  set_tests_properties(java.jar PROPERTIES SKIP_REGULAR_EXPRESSION skipped)
  return()
endif()

add_custom_target(java_tests ALL)
add_dependencies(java_tests elsat_jni)

# Makes the jar, and on the way runs the tests in bindings/java/src/test.
add_test(NAME java.jar
         COMMAND ${ELSAT_MAVEN} -q -B -f ${PROJECT_SOURCE_DIR}/bindings/java package
                 -Delsat.build=${PROJECT_BINARY_DIR} -Delsat.werror=$<IF:$<BOOL:${ELSAT_WERROR}>,true,false>)
set_tests_properties(java.jar PROPERTIES TIMEOUT 900 FIXTURES_SETUP jar)
elsat_command_test(java hosts)
set_tests_properties(java.hosts PROPERTIES FIXTURES_REQUIRED jar)
