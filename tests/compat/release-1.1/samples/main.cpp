// Usage: compat-samples usual|light|long|isas
//
// Prints hashes of the samples of every law of release 1.1.0, on the instruction set that GRAND_ISA names.
// The four columns are format 1, format 2, keyed ids and keyed pairs. With `isas` it lists the choices for
// GRAND_ISA instead.
#include "cases.hpp"

#include <cstdio>
#include <string_view>

int main(int count, char** arguments) {
  using namespace samples;
  const std::string_view asked = count == 2 ? arguments[1] : "";
  if (asked == "isas") {
    for (const grand::isa which : grand::available_isas()) std::puts(grand::name(which));
    return 0;
  }
  if (asked != "usual" && asked != "light" && asked != "long") {
    std::fputs("usage: compat-samples usual|light|long|isas\n", stderr);
    return 2;
  }
  this_run = asked == "usual" ? run_length::usual : asked == "light" ? run_length::light : run_length::long_;
  std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);  // so that the last line shows where a crash came

  hash_basic_laws();
  hash_densities();
  hash_data();
  hash_counts();
  hash_count_steps();
  hash_each();
  hash_vectors();
  hash_other_calls();
  hash_flushed();
  end_report();
}
