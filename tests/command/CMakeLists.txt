foreach(topic hierarchy questions terminal limits shapes manual)
  elsat_command_test(command ${topic})
endforeach()
