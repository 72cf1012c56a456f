foreach(topic command page)
  elsat_command_test(explain ${topic})
endforeach()
