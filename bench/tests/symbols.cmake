# An object built for one instruction set must export one symbol, whose name holds EXPORT, and nothing else.
# The linker could take any other symbol for code that runs on a CPU without that instruction set.

execute_process(COMMAND ${NM} ${OPTIONS} --extern-only --defined-only ${OBJECT}
  OUTPUT_VARIABLE symbols COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCHALL "[^\n]+" symbols "${symbols}")
list(FILTER symbols EXCLUDE REGEX "__gxx_personality") # a pointer, not code
if(NOT symbols MATCHES "^[^;]*${EXPORT}[^;]*$")
  message(FATAL_ERROR "${OBJECT} exports: ${symbols}")
endif()
