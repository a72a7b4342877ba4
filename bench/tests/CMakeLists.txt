# These check that the benchmarks time the right things and report them rightly. None asserts a speed.

grand_add_test(bench-rivals
  SOURCES accuracy.cpp fit.cpp law_fit.cpp scores.cpp
    ../contests/density_cases.cpp ../contests/grand_laws.cpp ../contests/grand_table_free.cpp ../harness/scores.cpp
  LIBRARIES grand_loops grand_rivals)

if(TARGET grand_native_loops)
  add_test(NAME bench-symbols-native COMMAND ${CMAKE_COMMAND} -DNM=${CMAKE_NM} -DOPTIONS=--dynamic
    -DOBJECT=$<TARGET_FILE:grand_native_loops> -DEXPORT=add_native_loops -P ${CMAKE_CURRENT_SOURCE_DIR}/symbols.cmake)
endif()

foreach(isa sse2 avx2 avx512)
  if(TARGET grand_rivals_${isa})
    add_test(NAME bench-symbols-${isa} COMMAND ${CMAKE_COMMAND}
      -DNM=${CMAKE_NM} -DOBJECT=$<TARGET_OBJECTS:grand_rivals_${isa}> -DEXPORT=_kernelsE
      -P ${CMAKE_CURRENT_SOURCE_DIR}/symbols.cmake)
  endif()
endforeach()

find_package(Python3 3.9 QUIET COMPONENTS Interpreter)
if(NOT Python3_FOUND)
  grand_skip("the test of grand-bench's output" python3)
elseif(NOT CMAKE_CROSSCOMPILING)
  add_test(NAME bench-program
    COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/test_program.py $<TARGET_FILE:grand-bench>)
  add_test(NAME bench-report COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/test_report.py)
  set_tests_properties(bench-program bench-report PROPERTIES LABELS unsanitized)
endif()
