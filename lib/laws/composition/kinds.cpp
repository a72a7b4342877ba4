// The classes and the each() of the three compositions.
#include "laws/composition/kinds.hpp"

#include "core/fp_environment.hpp"
#include "laws/composition/sampler.hpp"
#include "samplers/each_arguments.hpp"
#include "samplers/whole_vectors.hpp"

namespace grand::detail {

/// It refers to itself, so it stays where it was made.
struct held_composition {
  held_composition(composition_kind its_kind, std::vector<double> given, any_integer its_total)
      : kind(its_kind),
        entries(std::move(given)),
        total(integer_argument(its_total)),
        array(cells_of(entries).erased()),
        arguments(arguments_for(kind, array, total)) {}
  held_composition(const held_composition&) = delete;
  held_composition& operator=(const held_composition&) = delete;
  ~held_composition() = default;

  composition_kind kind;
  std::vector<double> entries;
  each_argument total;
  array_ref array;
  each_arguments arguments;
};

namespace {

template <const composition_method& Method>
constexpr law_type make_type() {
  law_type type{[](const void* law, const sampler_request& request, function_ref<void(const sampler&)> use) {
                  prepare_composition(Method, *static_cast<const each_arguments*>(law), request, use);
                },
                reject_single_draw};
  type.rounds = true;  // a float is always the double sample, rounded
  return type;
}

/// In the order of composition_kind.
constexpr law_type composition_types[] = {make_type<dirichlet_method>(), make_type<multinomial_method>(),
                                          make_type<multivariate_hypergeometric_method>()};

}  // namespace

law_ref erased_each(composition_kind kind, const each_arguments& arguments) noexcept {
  return {&composition_types[static_cast<std::size_t>(kind)], &arguments};
}

std::size_t entries_in(law_ref each_composition) {
  const composition_method& method =
      method_of(static_cast<composition_kind>(each_composition.type - composition_types));
  const auto& given = *static_cast<const each_arguments*>(each_composition.law);
  return in_order(method.entries_name, entries_among(method, given)).size;
}

law_ref erased(const composition& law) noexcept { return erased_each(law.held_->kind, law.held_->arguments); }

composition::composition(composition_kind kind, const std::vector<double>& entries, any_integer total)
    : held_(std::make_shared<const held_composition>(kind, entries, total)) {
  const composition_method& method = method_of(kind);
  const default_environment scope;
  check_total(method, checked_entries(method, entries.data(), entries.size(), every_vector),
              number_of(held_->total), element::f64, every_vector);
}

const std::vector<double>& composition::entries() const noexcept { return held_->entries; }

std::uint64_t composition::total() const noexcept { return held_->total.bits; }

}  // namespace grand::detail
