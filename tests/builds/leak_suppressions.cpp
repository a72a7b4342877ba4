// LeakSanitizer calls this. LLVM's OpenMP runtime never frees what it allocates for its thread teams.
extern "C" const char* __lsan_default_suppressions() { return "leak:libomp.so"; }
