#include "bindings/python/families.hpp"

#include "bindings/python/conventions.hpp"
#include "bindings/python/listed_laws.hpp"
#include "bindings/python/numpy_rules.hpp"
#include "core/errors.hpp"
#include "samplers/each_sampler.hpp"

namespace grand::python {
namespace {

using namespace detail;  // NOLINT(google-build-using-namespace)

template <class Law, class = void>
constexpr bool converts = false;
template <class Law>
constexpr bool converts<Law, std::void_t<decltype(convention<Law>::convert)>> = true;

template <class Law, class = void>
constexpr bool has_last_step = false;
template <class Law>
constexpr bool has_last_step<Law, std::void_t<decltype(convention<Law>::with_last_step)>> = true;

template <class Law, class = void>
constexpr bool has_other_law = false;
template <class Law>
constexpr bool has_other_law<Law, std::void_t<typename convention<Law>::other_law>> = true;

/// Arguments that are all numbers, as a constructor takes them.
struct numbers {
  [[nodiscard]] double real(std::size_t which) const { return number_of(given.at[which]); }

  [[nodiscard]] any_integer whole(std::size_t which) const {
    const each_argument& number = given.at[which];
    if (number.type == element::u64) return number.bits;
    if (number.type == element::i64) return static_cast<std::int64_t>(number.bits);
    const double x = real(which);
    if (!(std::abs(x) < 0x1p63) || std::floor(x) != x)
      reject((std::string(form.law) + ": " + form.names[which]).c_str(), "a whole number of 64 bits", x);
    return static_cast<std::int64_t>(x);
  }

  const each_form& form;
  const each_arguments& given;
};

[[noreturn, gnu::noinline]] void reject_numbers(const each_form& form, const each_arguments& given,
                                                const char* fault) {
  parameters v{};
  for (std::size_t which = 0; which < form.count; ++which) v[which] = number_of(given.at[which]);
  reject(std::string(form.law) + " has " + text_of(form, v.data()) + ", but " + fault);
}

template <class Law>
const law_type& each_type_of() {
  static const law_type& type = *erased_each(each_traits<Law>::kind, {}).type;
  return type;
}

void make_constant(void* samples, std::size_t i, element type, double value) {
  with_real_type(type, [&](auto zero) {
    auto& x = static_cast<decltype(zero)*>(samples)[i];
    x = static_cast<decltype(zero)>(value) + zero * x;
  });
}

/// The library's parameters for NumPy's, of which read(which) gives one.
template <class Law>
struct converted {
  template <class Read>
  explicit converted(const Read& read) {
    for (std::size_t which = 0; which < listed<Law>::form.count; ++which) v[which] = read(which);
    if constexpr (converts<Law>) only = convention<Law>::convert(v);
  }

  [[nodiscard]] double real(std::size_t which) const { return v[which]; }

  [[nodiscard]] const char* fault(element type) const {
    const char* const found = each_type_of<Law>().each->fault(v.data(), type);
    return found == nullptr && only.exists ? unless_held(std::abs(only.value), type) : found;
  }

  parameters v = form_of<Law>.defaults;
  constant only;
};

/// The library's each(), for arrays of parameters that must be converted.
template <class Law>
struct converting_each {
  static converted<Law> at(const parameter_chunk& given, std::size_t i) {
    return converted<Law>([&](std::size_t which) { return given[which][i]; });
  }

  /// A corner that gives a constant says nothing of its neighbours, and so is refused.
  template <bool IsCorner>
  static const char* fault(const double* given, element type) {
    const converted<Law> own([&](std::size_t which) { return given[which]; });
    return IsCorner && own.only.exists ? "it gives a constant" : own.fault(type);
  }

  /// Arrays with zeros are common, so they too are spared the slower search for a fault.
  static bool all_fit(const chunk_to_check& chunk) {
    static constexpr each_method at_corners{listed<Law>::form, fault<true>, nullptr};
    if (corners_fit({at_corners, chunk.arguments, chunk.parameters, chunk.request})) return true;
    std::size_t i = 0;
    while (i < chunk.parameters.n && at(chunk.parameters, i).fault(chunk.request.type) == nullptr) ++i;
    return i == chunk.parameters.n;
  }

  static void draw(const chunk_to_draw& chunk) {
    alignas(64) std::array<stage_array, form_of<Law>.count> rows;  // written before they are read
    const parameter_chunk given = chunk.parameters;
    std::size_t constants = 0;
    for (std::size_t i = 0; i < given.in_whole_rows(); ++i) {
      const converted<Law> own = at(given, i);
      for (std::size_t which = 0; which < rows.size(); ++which) rows[which][i] = own.v[which];
      constants += own.only.exists ? 1 : 0;
    }
    parameter_chunk theirs{{}, given.n};
    for (std::size_t which = 0; which < rows.size(); ++which) theirs.at[which] = rows[which].data();
    each_type_of<Law>().each->draw({chunk.from, chunk.offset, theirs, chunk.request, chunk.out});
    for (std::size_t i = 0; constants != 0 && i < given.n; ++i) {
      const constant only = at(given, i).only;
      if (only.exists) make_constant(chunk.out, i, chunk.request.type, only.value);
    }
  }

  static void with(const each_arguments& given, law_user use) {
    static constexpr each_method method{listed<Law>::form, fault<false>, draw, stage_chunk, all_fit};
    law_type type{
        [](const void* law, const sampler_request& request, function_ref<void(const sampler&)> ready) {
          prepare_each(method, *static_cast<const each_arguments*>(law), request, ready);
        },
        each_type_of<Law>().draw_one};  // which refuses arrays
    type.rounds = true;                 // draw() passes the request on
    use({&type, &given});
  }
};

/// Converts numbers, and checks them as each() would. An error has Python's names and values.
template <class Law>
[[gnu::always_inline]] inline converted<Law> checked(const each_arguments& given, element type) {
  const converted<Law> own([&](std::size_t which) { return number_of(given.at[which]); });
  if (const char* const fault = own.fault(type)) reject_numbers(listed<Law>::form, given, fault);
  return own;
}

template <class Law>
void with_converted_class(const each_arguments& given, element type, law_user use) {
  const converted<Law> own = checked<Law>(given, type);
  own.only.exists ? use(erased(normal{own.only.value, 0})) : use(erased(listed<Law>::made_from(own)));
}

template <class Law>
void with_converted_each(const each_arguments& given, element type, law_user use) {
  const auto own = made_in_default_environment<converted<Law>>([&] { return checked<Law>(given, type); });
  each_arguments theirs{given.count, {}};
  for (std::size_t which = 0; which < given.count; ++which) theirs.at[which] = argument_holding(own.v[which]);
  const law_ref law = erased_each(each_traits<Law>::kind, theirs);
  const auto make_all_constant = [&](void* samples, std::size_t n, element stored) {
    for (std::size_t i = 0; i < n; ++i) make_constant(samples, i, stored, own.only.value);
  };
  own.only.exists ? with_adjusted(law, make_all_constant, use) : use(law);
}

template <class Law>
void with_parameters(const each_arguments& given, bool each, [[maybe_unused]] element type, law_user use) {
  bool has_arrays = false;
  for (std::size_t which = 0; which < listed<Law>::form.count; ++which)
    has_arrays = has_arrays || given.at[which].array != nullptr;
  if constexpr (converts<Law>) {
    if (has_arrays) return converting_each<Law>::with(given, use);
  }
  if constexpr (converts<Law> || has_limits_of_each<Law>) {
    if (!has_arrays)
      return each ? with_converted_each<Law>(given, type, use) : with_converted_class<Law>(given, type, use);
  }
  each || has_arrays ? use(erased_each(each_traits<Law>::kind, given))
                     : use(erased(listed<Law>::made_from(numbers{listed<Law>::form, given})));
}

template <class Law>
void make(const each_arguments& given, bool each, element type, law_user use) {
  if constexpr (has_other_law<Law>) {
    use({&each_type<typename convention<Law>::other_law>(), &given});
  } else if constexpr (has_last_step<Law>) {
    with_parameters<Law>(given, each, type, [&](law_ref law) { convention<Law>::with_last_step(law, use); });
  } else {
    with_parameters<Law>(given, each, type, use);
  }
}

}  // namespace

const std::vector<family>& families() {
  // It is never destroyed, since a daemon thread may be in a fill while the process exits.
  static const auto& all = *[] {
    auto* const result = new std::vector<family>;
    for_each_listed_law([&](auto* tag) {
      using law = std::remove_pointer_t<decltype(tag)>;
      result->push_back(
          {listed<law>::form, listed<law>::counts, make<law>, numpy_rule_for(listed<law>::form.law)});
    });
    return result;
  }();
  return all;
}

void with_law(const family& of, const each_arguments& given, bool each, element type, law_user use) {
  if (given.count != of.form.count)
    reject(std::string(of.form.law) + " takes " + std::to_string(of.form.count) + " parameters");
  if (!of.counts && !is_real_type(type)) reject_element_type(of.form.law, "float32 and float64");
  of.make(given, each, type, use);
}

}  // namespace grand::python
