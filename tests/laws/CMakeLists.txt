grand_add_test(laws SOURCES exact_forms.cpp interface.cpp named_extremes.cpp same_bits.cpp)

find_package(Threads QUIET)
if(Threads_FOUND)
  grand_add_test(laws-threads SOURCES threads.cpp LIBRARIES Threads::Threads LABELS threads)
endif()

find_package(Boost CONFIG QUIET)
if(NOT Boost_FOUND)
  grand_skip("the tests of the named laws' CDFs" libboost-dev)
elseif(NOT CMAKE_CROSSCOMPILING AND NOT GRAND_SANITIZE)
  grand_add_test(laws-named SOURCES named.cpp LIBRARIES Boost::headers LABELS unsanitized)
endif()

grand_add_test(counts SOURCES count_bits.cpp count_finishes.cpp counts.cpp extreme_passes.cpp
  inversion_bounds.cpp table_free_bits.cpp)
if(Boost_FOUND AND NOT CMAKE_CROSSCOMPILING)
  grand_add_test(each SOURCES count_probabilities.cpp each.cpp each_named.cpp try_bounds.cpp
    LIBRARIES Boost::headers)
endif()
grand_add_test(laws-data SOURCES covariances.cpp data_and_vector_bits.cpp segments.cpp tabulated.cpp vectors.cpp)

grand_add_test(formulas SOURCES formula_bits.cpp formula_bounds.cpp formula_classes.cpp)
if(Boost_FOUND AND NOT CMAKE_CROSSCOMPILING AND NOT GRAND_SANITIZE)
  grand_add_test(formula-fits SOURCES formula_fits.cpp LIBRARIES Boost::headers LABELS unsanitized)
endif()

grand_add_test(compositions SOURCES composition_bits.cpp composition_forms.cpp parameter_arrays.cpp rounded.cpp)
if(Boost_FOUND AND NOT CMAKE_CROSSCOMPILING)
  grand_add_test(composition-fits SOURCES composition_fits.cpp LIBRARIES Boost::headers)
endif()
