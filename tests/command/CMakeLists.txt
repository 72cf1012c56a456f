foreach(topic hierarchy questions terminal limits files names convert shapes manual)
  elsat_command_test(command ${topic})
endforeach()
