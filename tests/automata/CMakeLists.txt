elsat_tests(automata random_automata_test.cc shapes_test.cc)
