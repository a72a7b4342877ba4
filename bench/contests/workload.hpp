// What the contests share: the four standard jobs, and the arrays they fill.
#pragma once

#include "harness/contest.hpp"
#include "rivals/rivals.hpp"

#include <grand/generator.hpp>

#include <cstddef>
#include <string>
#include <type_traits>

namespace grand::bench {

inline constexpr std::size_t mebibyte = std::size_t{1} << 20;

/// The format of every contender of ours but those named grand-1.
inline constexpr format_version leading_format = format_2;

/// A page-aligned array that everyone writes to, so that no contender has luckier addresses.
template <class Real>
Real* scratch() {
  alignas(4096) static Real array[long_call_size];
  return array;
}

template <class Distribution, class Real>
struct workload {
  using distribution = Distribution;
  using real = Real;
  static constexpr bool is_normal = std::is_same_v<Distribution, normal>;
  static constexpr bool is_double = std::is_same_v<Real, double>;

  static std::string type_name() { return is_double ? "double" : "float"; }
  static request job() { return {is_normal ? shape::normal : shape::exponential, scratch<Real>()}; }

  static contest new_contest(const std::string& kind, const std::string& title) {
    contest made;
    made.name = kind + (is_normal ? "/normal/" : "/exponential/") + type_name();
    made.title = title;
    made.item_bytes = sizeof(Real);
    return made;
  }
};

template <class Visit>
void for_each_workload(Visit visit) {
  visit(workload<normal, double>{});
  visit(workload<exponential, double>{});
  visit(workload<normal, float>{});
  visit(workload<exponential, float>{});
}

template <class Real, class Distribution>
runner timed_fill(Real* out, std::size_t n, const Distribution& distribution, isa width = default_isa(),
                  format_version format = leading_format) {
  generator gen{1, format};
  gen.set_isa(width);
  return timed([=]() mutable { gen.fill(out, n, distribution); });
}

/// A contender that fills n samples of the scratch array, from `offset` on.
template <class Workload>
contender grand_fill(const std::string& name, std::size_t n, std::size_t offset = 0,
                     isa width = default_isa(), format_version format = leading_format) {
  return {name, static_cast<double>(n), [=] {
            return timed_fill(scratch<typename Workload::real>() + offset, n,
                              typename Workload::distribution{}, width, format);
          }};
}

}  // namespace grand::bench
