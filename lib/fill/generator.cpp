#include <grand/generator.hpp>

#include "fill/short_fill.hpp"

#include <string>

namespace grand {
namespace detail {

void reject_end_of_stream(std::uint64_t position, std::uint64_t n) {
  reject("the stream ends at position 2^64 - 1, so it does not hold " + std::to_string(n) +
         " more samples from position " + std::to_string(position));
}

namespace {

template <class Distribution>
[[gnu::noinline]] double draw_any(generator& gen, const Distribution& distribution) {
  double x = 0;
  fill_any(gen, &x, 1, distribution);
  return x;
}

template <class Distribution>
double draw(generator& gen, const Distribution& distribution) {
  double x = 0;
  return fill_from_kept(gen, &x, 1, distribution) ? x : draw_any(gen, distribution);
}

template <class Word>
void fill_words(generator& gen, Word* out, std::size_t n) {
  using real = real_of<Word>;
  check_fill(gen, out, n);
  job<real> work{};
  work.out = out;
  run_pass(gen, gen.position(), set_of<real>(generator_access::kernels_of(gen)).bits, work, n,
           [](auto&&...) {});
  gen.seek(gen.position() + n);
}

}  // namespace
}  // namespace detail

generator::generator(std::uint64_t seed, std::uint64_t stream)
    : seed_(seed), stream_(stream), kernels_(&detail::default_kernels()) {}

void generator::fill(double* out, std::size_t n, const normal& distribution) {
  detail::fill_with(*this, out, n, distribution);
}
void generator::fill(float* out, std::size_t n, const normal& distribution) {
  detail::fill_with(*this, out, n, distribution);
}
void generator::fill(double* out, std::size_t n, const exponential& distribution) {
  detail::fill_with(*this, out, n, distribution);
}
void generator::fill(float* out, std::size_t n, const exponential& distribution) {
  detail::fill_with(*this, out, n, distribution);
}
void generator::fill(double* out, std::size_t n, const uniform& distribution) {
  detail::fill_with(*this, out, n, distribution);
}
void generator::fill(float* out, std::size_t n, const uniform& distribution) {
  detail::fill_with(*this, out, n, distribution);
}
void generator::fill(double* out, std::size_t n, const density& distribution) {
  detail::fill_with(*this, out, n, distribution);
}
void generator::fill(float* out, std::size_t n, const density& distribution) {
  detail::fill_with(*this, out, n, distribution);
}

double generator::operator()(const normal& distribution) { return detail::draw(*this, distribution); }
double generator::operator()(const exponential& distribution) { return detail::draw(*this, distribution); }
double generator::operator()(const uniform& distribution) { return detail::draw(*this, distribution); }
double generator::operator()(const density& distribution) { return detail::draw(*this, distribution); }

void generator::fill_bits(std::uint64_t* out, std::size_t n) { detail::fill_words(*this, out, n); }
void generator::fill_bits(std::uint32_t* out, std::size_t n) { detail::fill_words(*this, out, n); }

generator::result_type generator::operator()() {
  if (position_ == detail::end_of_stream) detail::reject_end_of_stream(position_, 1);
  const std::uint64_t word = *detail::word_source<double>(*this).at(position_);
  ++position_;
  return word;
}

void generator::set_isa(isa which) { kernels_ = &detail::kernels_for(which); }
isa generator::active_isa() const noexcept { return kernels_->id; }

}  // namespace grand
