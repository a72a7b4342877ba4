# An object built for one instruction set must export its table of kernels and nothing else. The linker could
# take any other symbol for code that runs on a CPU without that instruction set.

execute_process(COMMAND ${NM} --extern-only --defined-only ${OBJECT} OUTPUT_VARIABLE symbols COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCHALL "[^\n]+" symbols "${symbols}")
list(FILTER symbols EXCLUDE REGEX "__gxx_personality") # a pointer, not code
if(NOT symbols MATCHES "^[^;]*_kernelsE$")
  message(FATAL_ERROR "${OBJECT} exports: ${symbols}")
endif()
