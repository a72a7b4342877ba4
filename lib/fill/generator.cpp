#include <grand/generator.hpp>

#include "fill/short_fill.hpp"

namespace grand {
namespace detail {

namespace {

template <class Law>
[[gnu::noinline]] double draw_any(generator& gen, const Law& law) {
  double x = 0;
  fill_any(gen, &x, 1, law);
  return x;
}

template <class Law>
double draw(generator& gen, const Law& law) {
  double x = 0;
  return fill_from_kept(gen, &x, 1, law) ? x : draw_any(gen, law);
}

template <class Word>
void fill_words(generator& gen, Word* out, std::size_t n) {
  check_fill(gen, out, n);
  position_source(gen).write_words<Word>(0, out, n);
  gen.seek(gen.position() + n);
}

}  // namespace
}  // namespace detail

generator::generator(std::uint64_t seed, std::uint64_t stream) : generator(seed, stream, format_1) {}

generator::generator(std::uint64_t seed, std::uint64_t stream, format_version format)
    : seed_(seed), stream_(stream), is_format_2_(format == format_2 ? 1 : 0) {
  if (format != format_1 && format != format_2)
    detail::reject("the format", "1 or 2", static_cast<int>(format));
  static_cast<void>(default_isa());  // reports a wrong GRAND_ISA
}

void generator::fill(double* out, std::size_t n, const normal& law) { detail::fill_with(*this, out, n, law); }
void generator::fill(float* out, std::size_t n, const normal& law) { detail::fill_with(*this, out, n, law); }
void generator::fill(double* out, std::size_t n, const exponential& law) {
  detail::fill_with(*this, out, n, law);
}
void generator::fill(float* out, std::size_t n, const exponential& law) {
  detail::fill_with(*this, out, n, law);
}
void generator::fill(double* out, std::size_t n, const uniform& law) {
  detail::fill_with(*this, out, n, law);
}
void generator::fill(float* out, std::size_t n, const uniform& law) { detail::fill_with(*this, out, n, law); }
void generator::fill(double* out, std::size_t n, const density& law) {
  detail::fill_with(*this, out, n, law);
}
void generator::fill(float* out, std::size_t n, const density& law) { detail::fill_with(*this, out, n, law); }

double generator::operator()(const normal& law) { return detail::draw(*this, law); }
double generator::operator()(const exponential& law) { return detail::draw(*this, law); }
double generator::operator()(const uniform& law) { return detail::draw(*this, law); }
double generator::operator()(const density& law) { return detail::draw(*this, law); }

void generator::fill_bits(std::uint64_t* out, std::size_t n) { detail::fill_words(*this, out, n); }
void generator::fill_bits(std::uint32_t* out, std::size_t n) { detail::fill_words(*this, out, n); }

generator::result_type generator::operator()() {
  if (position_ == detail::end_of_stream) detail::reject_end_of_stream(position_, 1);
  const std::uint64_t word = *detail::cached_words<std::uint64_t>(*this).at(position_);
  ++position_;
  return word;
}

void generator::set_isa(isa which) { isa_choice_ = detail::choose(which); }
isa generator::active_isa() const noexcept { return detail::isa_of(isa_choice_); }

}  // namespace grand
