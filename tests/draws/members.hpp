// A call of any member of draws or keyed_draws, as data. Only members.cpp compiles the members, which is
// slow.
#pragma once

#include <grand/grand.hpp>

#include <array>
#include <cstdint>
#include <cstring>
#include <stdexcept>
#include <string>
#include <vector>

#include "listed_members.hpp"

// pick takes the four parameters as its weights, and direction takes the first as its dimension.
#define GRAND_MEMBERS(X) \
  GRAND_REAL_MEMBERS(X) GRAND_COUNT_MEMBERS(X) X(pick, ) X(discrete, ) X(bits, ) X(density, ) X(direction, )

namespace grand {

class draws;

namespace test {

#define GRAND_AS_ENUMERATOR(name, ...) name,
#define GRAND_AS_TEXT(name, ...) #name,
enum class member : unsigned char { GRAND_MEMBERS(GRAND_AS_ENUMERATOR) };
inline constexpr const char* member_names[] = {GRAND_MEMBERS(GRAND_AS_TEXT)};

constexpr const char* name_of(member which) { return member_names[static_cast<int>(which)]; }
constexpr bool is_law(member which) { return which < member::pick; }
constexpr bool gives_reals(member which) { return which < member::poisson || which >= member::density; }

struct call {
  member which;
  double v[4];
  bool as_float = false;
};

/// The bits of a sample's components, with zeros after the last.
using sample_bits = std::array<std::uint64_t, 3>;

template <class T>
static std::uint64_t pattern_of(T x) {
  std::uint64_t bits = 0;
  std::memcpy(&bits, &x, sizeof x);
  return bits;
}

template <class T>
static T value_of(std::uint64_t bits) {
  T x;
  std::memcpy(&x, &bits, sizeof x);
  return x;
}

// members.cpp

sample_bits make_call(draws& rng, const call& made);
sample_bits make_call(keyed_draws& rng, const call& made);

/// A hash of samples whose parameters the compiler can see, and with which the caller goes on to compute.
std::uint64_t hash_with_literals(std::uint64_t seed);

// calls.cpp

/// The laws that the members `density` and `discrete` sample.
inline constexpr double test_weights[] = {1, 0, 2.5, 4};
const density& test_density();
const discrete& test_discrete();

/// Each member several times, as double and as float.
const std::vector<call>& ordinary_calls();

/// Those, and calls at the ends of the parameters' ranges. Some are refused for floats.
const std::vector<call>& all_calls();

struct bad_call {
  call made;
  const char* cause;  // a part of the message
};
const std::vector<bad_call>& bad_calls();

std::string text_of(const call& made);

/// What refusable() gives for a call that throws std::invalid_argument.
inline constexpr sample_bits refused{1, 2, 3};

template <class Make>
sample_bits refusable(const Make& make) {
  try {
    return make();
  } catch (const std::invalid_argument&) {
    return refused;
  }
}

}  // namespace test
}  // namespace grand
