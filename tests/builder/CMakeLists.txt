grand_add_test(builder SOURCES black_box.cpp cases.cpp errors.cpp formulas.cpp properties.cpp)

if(GRAND_SANITIZE MATCHES address AND CMAKE_CXX_COMPILER_ID MATCHES Clang)
  # The builder is compiled again, with the coverage counters that guide libFuzzer.
  get_target_property(builder_sources grand_objects SOURCES)
  list(FILTER builder_sources INCLUDE REGEX "/lib/(builder|core|laws|table)/[a-z_]+\\.cpp$")
  add_executable(fuzz-density fuzz_density.cpp ${builder_sources})
  target_compile_options(fuzz-density PRIVATE -fsanitize=fuzzer -fno-sanitize-coverage=trace-cmp -ffp-contract=off)
  target_link_options(fuzz-density PRIVATE -fsanitize=fuzzer)
  target_link_libraries(fuzz-density PRIVATE grand_internal)
  add_test(NAME fuzz-density COMMAND fuzz-density
    -seed=1 -runs=500 -len_control=0 -max_len=128 -timeout=120 -rss_limit_mb=2048 -verbosity=0)
endif()
