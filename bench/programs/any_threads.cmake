# PROGRAM must pass its own check and print the same tallies on any number of threads.

set(ENV{OMP_DYNAMIC} false)
foreach(threads IN ITEMS 1 2 7)
  set(ENV{OMP_NUM_THREADS} ${threads})
  execute_process(COMMAND ${PROGRAM} OUTPUT_VARIABLE tallies ERROR_VARIABLE notes RESULT_VARIABLE status)
  if(NOT status EQUAL 0 OR NOT notes MATCHES "threads: ${threads}\n")
    message(FATAL_ERROR "With OMP_NUM_THREADS=${threads} the status is ${status}:\n${notes}${tallies}")
  elseif(threads EQUAL 1)
    set(expected "${tallies}")
  elseif(NOT tallies STREQUAL expected)
    message(FATAL_ERROR "On one thread:\n${expected}On ${threads}:\n${tallies}")
  endif()
endforeach()
