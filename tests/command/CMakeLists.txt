foreach(topic hierarchy questions terminal limits files names convert release shapes manual)
  elsat_command_test(command ${topic})
endforeach()
