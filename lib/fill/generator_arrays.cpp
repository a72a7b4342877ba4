// A generator's fills of arrays of any layout.
#include <grand/vector_distributions.hpp>

#include "core/errors.hpp"
#include "core/fp_environment.hpp"
#include "core/overlap.hpp"
#include "fill/fill_destination.hpp"
#include "laws/direction/fill.hpp"
#include "laws/normal/fill.hpp"
#include "methods/direction.hpp"
#include "sources/position_source.hpp"
#include "sources/word_cache.hpp"

#include <algorithm>
#include <functional>

namespace grand {
namespace detail {
namespace {

template <class Real>
void check_dense_parameters(const char* name, const Real* values, const Real* out, std::size_t n) {
  if (values == nullptr) reject(std::string(name) + " is a null pointer, but n is not 0");
  const std::less<const Real*> before;
  if (values != out && before(values, out + n) && before(out, values + n)) reject_overlap_with_out(name);
}

/// Plain arrays skip the destination and the sampler, whose set-up takes several times as long as a short
/// fill.
template <class Real>
void fill_dense_normals(generator& gen, Real* out, std::size_t n, const Real* means, const Real* stddevs) {
  check_fill(gen, out, n);
  if (n == 0) return;
  check_dense_parameters("fill_normal: means", means, out, n);
  check_dense_parameters("fill_normal: stddevs", stddevs, out, n);
  const default_environment environment;
  const kernels& kernel = generator_access::kernels_of(gen);
  check_normals(kernel, means, stddevs, n);

  alignas(64) std::array<Real, 1024> z;
  for (std::size_t done = 0; done < n;) {
    const std::size_t count =
        std::min(n - done, z.size() - static_cast<std::size_t>(gen.position() % z.size()));
    gen.fill(z.data(), count, normal{});
    set_of<Real>(kernel).place_each(out + done, z.data(), means + done, stddevs + done, count);
    done += count;
  }
}

/// One direction on a circle or a sphere, which needs no vector pass. It is false for any other output.
template <class Real>
bool fill_one_direction(generator& gen, const array_ref& out, std::size_t d) {
  const bool is_cell = out.components == d && (out.rank == 0 || (out.rank == 1 && out.extents[0] == 1));
  const bool is_row =
      out.components == 1 && out.rank == 1 && out.extents[0] == d && out.strides[0] == sizeof(Real);
  if (d > 3 || !(is_cell || is_row) || out.first == nullptr ||
      reinterpret_cast<std::uintptr_t>(out.first) % sizeof(Real) != 0 || !rounds_to_nearest())
    return false;
  check_room(gen, d);
  cached_words<word_of<Real>> words(gen);
  const word_of<Real> turn = *words.at(gen.position());
  if (d == 2) write_direction<2>(turn, 0, static_cast<Real*>(out.first));
  if (d == 3) write_direction<3>(turn, *words.at(gen.position() + 1), static_cast<Real*>(out.first));
  gen.seek(gen.position() + d);
  return true;
}

/// It is not inlined, so that one direction does not pay for its frame.
[[gnu::noinline]] void fill_any_array(generator& gen, const array_ref& out, const part_ref* part, law_ref law,
                                      team_function team) {
  const destination to(out, part);
  check_room(gen, to.offsets());
  position_source from(gen);
  fill_destination(to, from, gen.position(), law, team, [&](function_ref<void(word_source&)> use) {
    generator copy = gen;
    position_source own(copy);
    own.join_team(to.size() * to.elements().width);
    use(own);
  });
  gen.seek(gen.position() + to.offsets());
}

}  // namespace

void fill_array(generator& gen, const array_ref& out, const part_ref* part, law_ref law, team_function team) {
  if (part == nullptr && law.type == &direction_type) {
    const std::size_t d = static_cast<const direction*>(law.law)->dimension();
    if (out.type == element::f64 ? fill_one_direction<double>(gen, out, d)
                                 : out.type == element::f32 && fill_one_direction<float>(gen, out, d))
      return;
  }
  fill_any_array(gen, out, part, law, team);
}

void fill_normal_array(generator& gen, const array_ref& out, const part_ref* part, const array_ref& means,
                       const array_ref& stddevs) {
  if (means.type != out.type || stddevs.type != out.type)
    reject("fill_normal: means and stddevs must have the type of out");
  const each_arguments arguments{2, {{{&means, out.type, 0}, {&stddevs, out.type, 0}}}};
  fill_array(gen, out, part, erased_fill_normal(arguments));
}

}  // namespace detail

void generator::fill_normal(double* out, std::size_t n, const double* means, const double* stddevs) {
  detail::fill_dense_normals(*this, out, n, means, stddevs);
}

void generator::fill_normal(float* out, std::size_t n, const float* means, const float* stddevs) {
  detail::fill_dense_normals(*this, out, n, means, stddevs);
}

}  // namespace grand
