// The vector rivals against long double arithmetic on the same words.
#include "rivals/rivals.hpp"
#include "rivals/xoshiro.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <limits>

namespace grand::bench {
namespace {

using state = std::array<std::uint64_t, vector_state_words>;

constexpr long double pi = 3.14159265358979323846264338L;
constexpr int states_tried = 12;

/// In units of epsilon, relative to -log(u) or to the pair's radius.
constexpr long double error_limit = 4;

std::size_t lanes_of(isa width) { return width == isa::avx512 ? 8 : width == isa::avx2 ? 4 : 2; }

/// The first two states make the extreme words: lanes begin with rotl(a + d, 23) + a.
state state_number(int number, isa width) {
  state made{};
  std::generate(made.begin(), made.end(), xoshiro(static_cast<std::uint64_t>(number)));
  if (number < 2) {
    std::fill_n(made.data(), lanes_of(width), 0);
    std::fill_n(made.data() + 3 * lanes_of(width), lanes_of(width), number == 0 ? 0 : ~std::uint64_t{0});
  }
  return made;
}

long double minus_log_of(std::uint64_t word) {
  return -std::log((static_cast<long double>(word << 12 >> 12) + 0.5L) * 0x1p-52L);
}

long double minus_log_of(std::uint32_t word) {
  return -std::log(static_cast<float>(word >> 1 | 1) * 0x1p-31L);
}

long double angle_of(std::uint64_t word) { return pi * ((word << 12) * 0x1p-64L - 0.5L + (word >> 63)); }
long double angle_of(std::uint32_t word) { return pi * ((word << 9) * 0x1p-32L - 0.5L + (word >> 31)); }

/// Where a pair of vectors takes its words from and where it goes, all counted in vectors.
struct route {
  std::size_t radius, angle, x, y;
};

route staged_route(std::size_t pair, std::size_t vector_size) {
  const std::size_t half = piece_size / 2 / vector_size;
  const std::size_t x = pair / half * 2 * half + pair % half;
  return {2 * pair, 2 * pair + 1, x, x + half};
}

route pipelined_route(std::size_t pair, std::size_t) {
  return {pair < 2 ? pair : 2 * pair - 2, 2 * pair + 3, 2 * pair, 2 * pair + 1};
}

template <class Real>
class trial {
  using word = std::conditional_t<sizeof(Real) == 8, std::uint64_t, std::uint32_t>;

public:
  trial(const vector_fills<Real>& fills, isa width, int number)
      : start_(state_number(number, width)),
        vector_size_(lanes_of(width) * 8 / sizeof(Real)),
        words_(2 * call_size) {
    state running = start_;
    std::vector<Real> raw(words_.size());
    fills.words(running.data(), raw.data());
    fills.words(running.data(), raw.data() + call_size);
    std::memcpy(words_.data(), raw.data(), raw.size() * sizeof(Real));
  }

  [[nodiscard]] int bad_exponentials(vector_fill<Real> fill) const {
    const std::vector<Real> out = output_of(fill);
    int bad = 0;
    for (std::size_t i = 0; i < call_size; ++i) {
      const long double exact = minus_log_of(words_[i]);
      bad += !close(out[i], exact, exact);
    }
    return bad;
  }

  [[nodiscard]] int bad_normals(vector_fill<Real> fill, route (*route_of)(std::size_t, std::size_t)) const {
    const std::vector<Real> out = output_of(fill);
    int bad = 0;
    for (std::size_t i = 0; i < call_size / 2; ++i) {
      const route way = route_of(i / vector_size_, vector_size_);
      const auto at = [&](std::size_t vector) { return vector * vector_size_ + i % vector_size_; };
      const long double radius = std::sqrt(2 * minus_log_of(words_[at(way.radius)]));
      const long double angle = angle_of(words_[at(way.angle)]);
      bad += !close(out[at(way.x)], radius * std::sin(angle), radius);
      bad += !close(out[at(way.y)], radius * std::cos(angle), radius);
    }
    return bad;
  }

private:
  static bool close(Real value, long double exact, long double scale) {
    return std::abs(value - exact) <= error_limit * std::numeric_limits<Real>::epsilon() * scale;
  }

  [[nodiscard]] std::vector<Real> output_of(vector_fill<Real> fill) const {
    state running = start_;
    std::vector<Real> out(call_size);
    fill(running.data(), out.data());
    return out;
  }

  state start_;
  std::size_t vector_size_;
  std::vector<word> words_;
};

template <class Real>
void check_accuracy(const vector_fills<Real>& fills, isa width) {
  for (int number = 0; number < states_tried; ++number) {
    CAPTURE(number);
    const trial<Real> against(fills, width, number);
    const auto check = [&](vector_loops<Real> normals, vector_loops<Real> exponentials) {
      CHECK(against.bad_normals(normals.staged, staged_route) == 0);
      CHECK(against.bad_normals(normals.pipelined, pipelined_route) == 0);
      CHECK(against.bad_exponentials(exponentials.staged) == 0);
      CHECK(against.bad_exponentials(exponentials.pipelined) == 0);
    };
    check(fills.inlined_normal, fills.inlined_exponential);
    if (fills.libmvec_normal.staged != nullptr) check(fills.libmvec_normal, fills.libmvec_exponential);
  }
}

TEST_CASE("the vector rivals are accurate to 4 epsilon, from the extreme words too") {
  for (const isa width : available_isas()) {
    const vector_kernels* kernels = vector_kernels_for(width);
    if (kernels == nullptr) continue;
    INFO(std::string(name(width)));
    check_accuracy(kernels->doubles, width);
    check_accuracy(kernels->floats, width);
  }
}

TEST_CASE("each lane of the vector rivals is the scalar xoshiro256++") {
  for (const isa width : available_isas()) {
    const vector_kernels* kernels = vector_kernels_for(width);
    if (kernels == nullptr) continue;
    const std::size_t lanes = lanes_of(width);
    state start{};
    for (std::size_t lane = 0; lane < lanes; ++lane) {
      std::uint64_t seed = lane;
      for (std::size_t i = 0; i < 4; ++i) start[i * lanes + lane] = split_mix(seed);
    }
    std::vector<double> out(call_size);
    kernels->doubles.words(start.data(), out.data());
    std::vector<std::uint64_t> words(call_size);
    std::memcpy(words.data(), out.data(), call_size * sizeof(double));
    std::vector<std::uint64_t> expected(call_size);
    for (std::size_t lane = 0; lane < lanes; ++lane) {
      xoshiro engine(lane);
      for (std::size_t i = lane; i < call_size; i += lanes) expected[i] = engine();
    }
    CHECK((words == expected));
  }
}

}  // namespace
}  // namespace grand::bench
