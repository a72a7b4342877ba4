// Prints what a compiled program knows about the types that it shares with the library: their size and
// alignment, how they are copied and passed, and the place and type of each member that inline code touches.
// The released headers and today's must give the same text. Compiled with -fno-access-control.

#include <grand/grand.h>
#include <grand/grand.hpp>
#include <grand/wallace.hpp>

#include <cstddef>
#include <cstdio>
#include <type_traits>
#include <typeinfo>
#include <utility>

namespace {

template <class Type>
void print_type(const char* name) {
  std::printf("%s: size %zu, alignment %zu, trivial copy %d, trivial destructor %d\n", name, sizeof(Type),
              alignof(Type), std::is_trivially_copyable_v<Type>, std::is_trivially_destructible_v<Type>);
}

}  // namespace

#define TYPE(type) print_type<type>(#type)
#define MEMBER(type, member)                                                    \
  std::printf(#type "::" #member ": at %zu, type %s\n", offsetof(type, member), \
              typeid(decltype(std::declval<type>().member)).name())

int main() {
  TYPE(grand::isa);
  TYPE(grand_status);
  TYPE(grand_error);
  MEMBER(grand_error, message);

  TYPE(grand::normal);
  MEMBER(grand::normal, mean_);
  MEMBER(grand::normal, stddev_);
  TYPE(grand::exponential);
  MEMBER(grand::exponential, rate_);
  TYPE(grand::uniform);
  MEMBER(grand::uniform, lo_);
  MEMBER(grand::uniform, hi_);

  TYPE(grand::generator);
  MEMBER(grand::generator, seed_);
  MEMBER(grand::generator, stream_);
  MEMBER(grand::generator, position_);

  TYPE(grand::wallace);
  MEMBER(grand::wallace, wide_.source);
  MEMBER(grand::wallace, factor_);

  TYPE(grand::density);
  MEMBER(grand::density, table_);
  MEMBER(grand::density, placement_.lo);
  MEMBER(grand::density, placement_.hi);
  MEMBER(grand::density, log_normalizer_);
  TYPE(grand::truncated_normal);
  TYPE(grand::gamma);
  TYPE(grand::chi_squared);
  TYPE(grand::beta);
  TYPE(grand::student_t);
  TYPE(grand::lognormal);
  TYPE(grand::laplace);
  TYPE(grand::cauchy);
  TYPE(grand::weibull);
  TYPE(grand::rayleigh);
  TYPE(grand::von_mises);
  TYPE(grand::maxwell);
  TYPE(grand::maxwell_juttner);

  TYPE(grand::normal_distribution<float>);
  TYPE(grand::normal_distribution<double>);
  TYPE(grand::exponential_distribution<float>);
  TYPE(grand::exponential_distribution<double>);
  TYPE(grand::detail::erased_engine);
  MEMBER(grand::detail::erased_engine, draw);
  MEMBER(grand::detail::erased_engine, engine);
}
