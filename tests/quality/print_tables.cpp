// Prints the committed tables and curves, as the library has them, for audit.py and audit_curves.py.
#include "methods/residual.hpp"
#include "quality/laws.hpp"

#include <cinttypes>
#include <cstdio>

namespace grand::detail {
namespace {

void print_format_1() {
  for (const test::law& each : {test::normal_law, test::exponential_law}) {
    const table& from = each.from;
    const fork& tail = from.forks[0];
    std::printf("%s fork %u %u %d %d\n", each.name, tail.first, tail.count, int{tail.cut != 0},
                int{from.symmetric});
    for (std::size_t i = 0; i < tail.first + tail.count; ++i) {
      const piece& in = from.pieces[i];
      std::printf("%s piece %a %a %a %a %u\n", each.name, in.a, in.d, in.g0, double{in.t}, in.fork);
    }
    for (std::size_t i = 0; i < slot_count; ++i) {
      const entry<double>& wide = from.wide.slots[i];
      const entry<float>& narrow = from.narrow.slots[i];
      std::printf("%s double %a %a\n", each.name, wide.base, wide.step);
      std::printf("%s float %a %a\n", each.name, double{narrow.base}, double{narrow.step});
    }
  }
}

template <std::size_t N>
void print_constant(const char* law, const char* name, const double (&terms)[N]) {
  std::printf("%s-curve %s", law, name);
  for (const double term : terms) std::printf(" %a", term);
  std::printf("\n");
}

/// Each piece comes with what the finish computes at its ends.
template <class Fit>
void print_residual(const char* law) {
  const residual& from = std::is_same_v<Fit, normal_fit> ? normal_residual : exponential_residual;
  std::size_t pieces = slot_count;
  std::size_t forks = 0;
  for (std::size_t i = 0; i < pieces; ++i) {
    const piece& in = from.pieces[i];
    std::printf("%s-residual piece %a %a %a %a %u", law, in.a, in.d, in.g0, double{in.t}, in.fork);
    if (in.fork == 0) {
      std::printf(" %a %a %a\n", residual_g<Fit>(in.a), residual_g<Fit>(in.a + in.d), residual_x<Fit>(in.a));
    } else {
      std::printf(" 0 0 0\n");
      const fork& into = from.forks[in.fork - 1];
      pieces = std::max<std::size_t>(pieces, into.first + into.count);
      forks = std::max<std::size_t>(forks, in.fork);
    }
  }
  for (std::size_t i = 0; i < forks; ++i) {
    const fork& each = from.forks[i];
    std::printf("%s-residual fork %u %u %" PRIu64 "\n", law, each.first, each.count, each.cut);
  }
}

void print_format_2() {
  print_constant("normal", "c", {normal_fit::c});
  print_constant("normal", "p", normal_fit::p);
  print_constant("normal", "q", normal_fit::q);
  print_residual<normal_fit>("normal");
  print_constant("exponential", "least", {exponential_fit::least});
  print_constant("exponential", "span", {exponential_fit::span});
  print_constant("exponential", "step", {exponential_fit::step});
  print_constant("exponential", "p", exponential_fit::p);
  print_residual<exponential_fit>("exponential");
}

}  // namespace
}  // namespace grand::detail

int main() {
  grand::detail::print_format_1();
  grand::detail::print_format_2();
}
