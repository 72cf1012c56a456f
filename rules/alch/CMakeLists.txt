target_sources(elsat_rules PRIVATE alch.cc index.cc normal_form.cc piecemeal.cc proofs.cc)
