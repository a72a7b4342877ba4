// Usage: compat-samples-1.2 usual|light|long|isas
//
// Prints hashes of the samples that are new in release 1.2.0, as the program of release 1.1.0 does for its
// own. The lines of draws and of Sobol points have other columns, which their files explain.
#include "groups.hpp"

#include <cstdio>
#include <map>

int main(int count, char** arguments) {
  using namespace samples;
  const std::map<std::string, run_length> lengths{
      {"usual", run_length::usual}, {"light", run_length::light}, {"long", run_length::long_}};
  const std::string asked = count == 2 ? arguments[1] : "";
  if (asked == "isas") {
    for (const grand::isa which : grand::available_isas()) std::puts(grand::name(which));
    return 0;
  }
  if (lengths.count(asked) == 0) {
    std::fputs("usage: compat-samples-1.2 usual|light|long|isas\n", stderr);
    return 2;
  }
  this_run = lengths.at(asked);
  std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);  // so that the last line shows where a crash came

  hash_new_laws();
  hash_compositions();
  hash_rounded();
  hash_members();
  hash_other_members();
  hash_points();
  end_report();
}
