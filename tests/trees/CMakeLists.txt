foreach(topic folp folp_random shif shif_random)
  elsat_command_test(trees ${topic})
endforeach()
