elsat_tests(automata looping_test.cc pigeonhole_test.cc random_automata_test.cc shapes_test.cc)
