// A generator's fills of arrays of any layout.
#include "core/errors.hpp"
#include "core/overlap.hpp"
#include "fill/fill_destination.hpp"
#include "fill/position_source.hpp"
#include "laws/each_normal.hpp"

namespace grand {
namespace detail {
namespace {

void check_parameters(const strided_array& means, const strided_array& stddevs, const strided_array& out) {
  check_same_or_apart("fill_normal: means", means, out);
  check_same_or_apart("fill_normal: stddevs", stddevs, out);
}

template <class Real>
void fill_dense_normals(generator& gen, Real* out, std::size_t n, const Real* means, const Real* stddevs) {
  check_fill(gen, out, n);
  if (n == 0) return;
  if (means == nullptr) reject("fill_normal: means is a null pointer, but n is not 0");
  if (stddevs == nullptr) reject("fill_normal: stddevs is a null pointer, but n is not 0");
  const strided_array each_mean = dense_array(means, n);
  const strided_array each_stddev = dense_array(stddevs, n);
  check_parameters(each_mean, each_stddev, dense_array(out, n));
  position_source from(gen);
  with_each_normal(each_mean, each_stddev, from, element_of_real<Real>,
                   [&](const sampler& normals) { normals.draw(from, 0, out, n, 0); });
  gen.seek(gen.position() + n);
}

}  // namespace

void fill_array(generator& gen, const array_ref& out, const part_ref* part, law_ref law, team_function team) {
  const destination to(out, part);
  check_room(gen, to.offsets());
  position_source from(gen);
  fill_destination(to, from, gen.position(), law, team, [&](function_ref<void(word_source&)> use) {
    generator copy = gen;
    position_source own(copy);
    use(own);
  });
  gen.seek(gen.position() + to.offsets());
}

void fill_normal_array(generator& gen, const array_ref& out, const part_ref* part, const array_ref& means,
                       const array_ref& stddevs) {
  if (means.type != out.type || stddevs.type != out.type)
    reject("fill_normal: means and stddevs must have the type of out");
  const destination to(out, part);
  check_room(gen, to.offsets());

  // A flat output says nothing of how two matrices pair up, so then the means do.
  const strided_array each_mean = paired_with("out", out, "means", means);
  const bool means_lead = is_flat(out) && !is_flat(means);
  const strided_array each_stddev = means_lead ? paired_with("means", means, "stddevs", stddevs)
                                               : paired_with("out", out, "stddevs", stddevs);
  check_parameters(each_mean, each_stddev, to.elements());

  position_source from(gen);
  with_each_normal(each_mean, each_stddev, from, out.type,
                   [&](const sampler& normals) { fill_destination(to, from, gen.position(), normals); });
  gen.seek(gen.position() + to.offsets());
}

}  // namespace detail

void generator::fill_normal(double* out, std::size_t n, const double* means, const double* stddevs) {
  detail::fill_dense_normals(*this, out, n, means, stddevs);
}

void generator::fill_normal(float* out, std::size_t n, const float* means, const float* stddevs) {
  detail::fill_dense_normals(*this, out, n, means, stddevs);
}

}  // namespace grand
