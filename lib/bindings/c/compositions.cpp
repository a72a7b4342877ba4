// The C functions that make the laws of <grand/compositions.hpp>.
#include "bindings/c/compositions.hpp"

#include "laws/composition/kinds.hpp"

namespace grand::detail {

unpacked_composition::unpacked_composition(const grand_law& law)
    : kind_(parameter_of<composition_kind>(law, 0)),
      entries_{parameter_of<void*>(law, 1),
               parameter_of<element>(law, 2),
               index_order::last_fastest,
               false,
               1,
               1,
               {parameter_of<std::size_t>(law, 3)},
               {8}},
      arguments_(
          arguments_for(kind_, entries_, {nullptr, element::i64, parameter_of<std::uint64_t>(law, 4)})) {}

}  // namespace grand::detail

using grand::detail::composition_kind;
using grand::detail::each_number_of;
using grand::detail::packed_composition;
using grand::detail::packed_each_law;

grand_law grand_law_dirichlet(const double* alphas, size_t d) {
  return packed_composition(composition_kind::dirichlet, alphas, d, 1);
}

grand_law grand_law_multinomial(int64_t trials, const double* weights, size_t d) {
  return packed_composition(composition_kind::multinomial, weights, d, trials);
}

grand_law grand_law_multivariate_hypergeometric(const int64_t* counts, size_t d, int64_t taken) {
  return packed_composition(composition_kind::multivariate_hypergeometric, counts, d, taken);
}

grand_law grand_law_each_dirichlet(grand_argument alphas) {
  return packed_each_law(each_number_of(composition_kind::dirichlet), alphas);
}

grand_law grand_law_each_multinomial(grand_argument trials, grand_argument weights) {
  return packed_each_law(each_number_of(composition_kind::multinomial), trials, weights);
}

grand_law grand_law_each_multivariate_hypergeometric(grand_argument counts, grand_argument taken) {
  return packed_each_law(each_number_of(composition_kind::multivariate_hypergeometric), counts, taken);
}
