// For fortran_calls.f90: C++ objects that make the same calls as its own.
#include <algorithm>
#include <string_view>

#include <grand/draws.hpp>

#include "members.hpp"

namespace {

grand::draws sequence;
grand::keyed_draws keyed;
bool is_keyed = false;

}  // namespace

/// The objects are a draws, an id, a pair and a child, from 1.
extern "C" void start_mirror(int object) {
  const grand::keyed noise{1, 2};
  sequence = grand::draws{1, 2};
  keyed = object == 2 ? noise.at(3, 4) : object == 3 ? noise.at_pair(3, 4, 9, 5) : noise.at(3, 4).spawn();
  is_keyed = object != 1;
}

extern "C" void mirror_call(const char* name, const double* v, int as_float, std::uint64_t* bits) {
  using namespace grand::test;  // NOLINT(google-build-using-namespace)
  const auto found = std::find(std::begin(member_names), std::end(member_names), std::string_view(name));
  const call made{static_cast<member>(found - member_names), {v[0], v[1], v[2], v[3]}, as_float != 0};
  const sample_bits sample = is_keyed ? make_call(keyed, made) : make_call(sequence, made);
  std::copy(sample.begin(), sample.end(), bits);
}
