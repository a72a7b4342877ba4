# The target grand-tables writes lib/table/generated again, and the tests check that it would change nothing.

if(CMAKE_CROSSCOMPILING OR GRAND_SANITIZE)
  return()
endif()
set(generated ${PROJECT_SOURCE_DIR}/lib/table/generated)

# Compares a file that the test tables.<maker>.make wrote here with the committed one.
function(grand_compare_generated name maker file)
  add_test(NAME tables.${name}.same COMMAND ${CMAKE_COMMAND} -E compare_files ${file} ${generated}/${file})
  set_tests_properties(tables.${maker}.make PROPERTIES FIXTURES_SETUP ${maker}_table LABELS audit)
  set_tests_properties(tables.${name}.same PROPERTIES FIXTURES_REQUIRED ${maker}_table LABELS audit)
endfunction()

add_custom_target(grand-tables)

find_package(Boost CONFIG QUIET)
if(Boost_FOUND)
  add_executable(grand-make-tables ${PROJECT_SOURCE_DIR}/lib/table/make_tables.cpp)
  target_link_libraries(grand-make-tables PRIVATE grand_internal Boost::headers)
  grand_pin_code_generation(grand-make-tables)
  grand_build_on_demand(audit grand-make-tables)
  foreach(name normal exponential)
    add_custom_command(TARGET grand-tables POST_BUILD COMMAND grand-make-tables ${name} ${generated}/${name}.inc)
    add_test(NAME tables.${name}.make COMMAND grand-make-tables ${name} ${name}.inc)
    grand_compare_generated(${name} ${name} ${name}.inc)
  endforeach()
else()
  grand_skip("the table generator" libboost-dev)
endif()

# tests/quality has looked for this Python.
if(GRAND_MPMATH_PYTHON)
  set(make_curves ${GRAND_MPMATH_PYTHON} -B ${PROJECT_SOURCE_DIR}/lib/table/curves/make_curves.py)
  add_custom_command(TARGET grand-tables POST_BUILD COMMAND ${make_curves} ${generated})
  add_test(NAME tables.curves.make COMMAND ${make_curves} .)
  grand_compare_generated(curves curves curve_fits.hpp)
  foreach(name normal exponential)
    grand_compare_generated(${name}-residual curves ${name}_residual.inc)
  endforeach()

  set(generated ${PROJECT_SOURCE_DIR}/lib/quantile/generated)
  set(fit_normal ${GRAND_MPMATH_PYTHON} -B ${PROJECT_SOURCE_DIR}/lib/quantile/fit_normal.py)
  add_custom_command(TARGET grand-tables POST_BUILD COMMAND ${fit_normal} ${generated})
  add_test(NAME tables.quantile.make COMMAND ${fit_normal} .)
  grand_compare_generated(quantile quantile normal_quantile_fit.hpp)
else()
  grand_skip("the generator of the curves" python3-mpmath)
endif()
