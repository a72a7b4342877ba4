// Single keyed draws.
#include <grand/keyed.hpp>

#include "samplers/single_draw.hpp"
#include "words/keyed_words.hpp"

namespace grand::detail {

void draw_keyed(const keyed_root& root, std::uint64_t step, const keyed_owner& owner, std::uint64_t component,
                law_ref law, element type, void* out) {
  const single_source::key at{root, step, owner, component};
  single_source from(at);
  law.type->draw_one(law.law, from, type, out);
}

template <class Real, class Law>
Real keyed_curve<Real, Law>::draw(std::uint64_t low, std::uint64_t high, std::uint64_t key, std::size_t index,
                                  const Law& law) {
  const word_place at{low, high, key, index};
  const auto extra = [&] { return extra_at(at); };
  const single_source::given words{word_at<word_of<Real>>(at), extra};
  single_source from(words);
  Real x = 0;
  erased(law).type->draw_one(&law, from, element_of_real<Real>, &x);
  return x;
}

template struct keyed_curve<double, normal>;
template struct keyed_curve<float, normal>;
template struct keyed_curve<double, exponential>;
template struct keyed_curve<float, exponential>;

}  // namespace grand::detail
