foreach(topic command page suspects)
  elsat_command_test(explain ${topic})
endforeach()
