// Picks among the objects built from vector/kernels.cpp. This file is built for the baseline CPU.
#include "rivals/rivals.hpp"
#include "rivals/xoshiro.hpp"

#include <algorithm>
#include <array>

namespace grand::bench {
namespace {

template <class Real>
runner timed_fill(vector_fill<Real> fill, Real* out, const std::string& label, std::size_t n = call_size) {
  std::array<std::uint64_t, vector_state_words> state{};
  std::generate(state.begin(), state.end(), xoshiro{});
  return timed(
      [=]() mutable {
        for (std::size_t i = 0; i < n; i += call_size) fill(state.data(), out + i);
      },
      label);
}

template <class Real>
std::function<runner()> best_loop(vector_loops<Real> loops, Real* out, const std::string& label,
                                  std::size_t n = call_size) {
  return [=] {
    return fastest({timed_fill(loops.staged, out, label, n), timed_fill(loops.pipelined, out, label, n)});
  };
}

const vector_fills<double>& fills_of(const vector_kernels& kernels, double*) { return kernels.doubles; }
const vector_fills<float>& fills_of(const vector_kernels& kernels, float*) { return kernels.floats; }

template <class Real>
void add_width(isa width, shape distribution, Real* out, std::vector<rival>& rivals) {
  const vector_fills<Real>& fills = fills_of(*vector_kernels_for(width), out);
  const bool normal = distribution == shape::normal;
  const std::string method = normal ? "Box-Muller" : "-log(u)";
  const vector_loops<Real> inlined = normal ? fills.inlined_normal : fills.inlined_exponential;
  const vector_loops<Real> libmvec = normal ? fills.libmvec_normal : fills.libmvec_exponential;
  rivals.push_back(
      {"inlined", width, origin::inlined, best_loop(inlined, out, method + " on minimax polynomials")});
  if (libmvec.staged != nullptr) {
    rivals.push_back(
        {"libmvec", width, origin::library, best_loop(libmvec, out, method + " on glibc's libmvec")});
  }
  rivals.push_back({"words", width, origin::floor, [words = fills.words, out] {
                      return timed_fill(words, out, "floor: xoshiro256++ alone");
                    }});
}

}  // namespace

const vector_kernels* vector_kernels_for(isa which) {
  const std::vector<isa> available = available_isas();
  if (std::find(available.begin(), available.end(), which) == available.end()) return nullptr;
#if defined(GRAND_BENCH_SSE2)
  // The rivals use extensions that grand itself may not ask for.
  const bool has_fma = __builtin_cpu_supports("fma");
  const bool has_avx512 = __builtin_cpu_supports("avx512cd") && __builtin_cpu_supports("avx512dq") &&
                          __builtin_cpu_supports("avx512bw");
  if (which == isa::sse2) return &sse2_kernels;
  if (which == isa::avx2 && has_fma) return &avx2_kernels;
  if (which == isa::avx512 && has_fma && has_avx512) return &avx512_kernels;
#elif defined(GRAND_BENCH_NEON)
  if (which == isa::neon) return &neon_kernels;
#endif
  return nullptr;
}

void add_long_inlined(const request& job, std::vector<rival>& rivals) {
  const vector_kernels* const kernels = vector_kernels_for(default_isa());
  if (kernels == nullptr) return;
  const auto add = [&](auto* out) {
    const auto& fills = fills_of(*kernels, out);
    const auto loops = job.distribution == shape::normal ? fills.inlined_normal : fills.inlined_exponential;
    rivals.push_back({"inlined", default_isa(), origin::inlined,
                      best_loop(loops, out, "minimax polynomials", long_call_size)});
  };
  std::visit(add, job.out);
}

void add_vector_rivals(const request& job, std::vector<rival>& rivals) {
  for (const isa width : available_isas()) {
    if (vector_kernels_for(width) == nullptr) continue;
    std::visit([&](auto* out) { add_width(width, job.distribution, out, rivals); }, job.out);
  }
}

}  // namespace grand::bench
