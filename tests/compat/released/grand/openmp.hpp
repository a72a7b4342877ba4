// Fills on the caller's own OpenMP runtime. The library links none; without OpenMP these fills are serial.
#pragma once

#include <grand/generator.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <iterator>

#ifdef _OPENMP
#include <omp.h>
#endif

namespace grand {
namespace detail {

/// A shorter fill takes about as long as waking a team of threads.
inline constexpr std::size_t least_parallel_fill = 32768;

/// Where a thread's share of n samples starts: where schedule(static) would start it, moved back to the
/// edge of a block so that no thread makes words only to skip them.
inline std::size_t share_start(std::uint64_t position, std::size_t n, std::size_t thread,
                               std::size_t threads) noexcept {
  constexpr std::uint64_t block = 4096;
  if (thread == threads) return n;
  const std::size_t even = thread * (n / threads) + std::min(thread, n % threads);
  return even - std::min(even, static_cast<std::size_t>((position + even) % block));
}

}  // namespace detail

// Two names, or a program with files of both kinds would get whichever version the linker met first.
#ifdef _OPENMP
inline namespace with_openmp {
#else
inline namespace without_openmp {
#endif

/// gen.fill(out, n, distribution) on a team of threads: the same bytes and the same final position.
///
/// Thread t writes the t-th of equal shares, to within a block of 4096 samples, so pages are first touched
/// by the thread that a schedule(static) loop gives them to. Fewer than 32768 samples are filled serially.
/// Inside a parallel region it is one thread's call, like any nested region, and gen must be that thread's.
///
/// Throws what the serial fill would throw, once every thread has ended; the position is then untouched.
/// Bad arguments leave the output untouched too. A density's G is called from several threads at once.
template <class Real, class Distribution>
void parallel_fill(generator& gen, Real* out, std::size_t n, const Distribution& distribution) {
#ifdef _OPENMP
  const std::uint64_t position = gen.position();
  // The serial fill reports the bad arguments that some shares would not notice.
  if (n >= detail::least_parallel_fill && out != nullptr && n <= ~position) {
    std::exception_ptr error;
    std::size_t error_start = n;
#pragma omp parallel default(shared)
    {
      const auto thread = static_cast<std::size_t>(omp_get_thread_num());
      const auto threads = static_cast<std::size_t>(omp_get_num_threads());
      const std::size_t start = detail::share_start(position, n, thread, threads);
      const std::size_t end = detail::share_start(position, n, thread + 1, threads);
      try {
        generator own = gen;
        own.seek(position + start);
        if (start < end) own.fill(out + start, end - start, distribution);
      } catch (...) {
#pragma omp critical(grand_parallel_fill)
        if (start < error_start) {
          error_start = start;
          error = std::current_exception();
        }
      }
    }
    if (error) std::rethrow_exception(error);
    gen.seek(position + n);
    return;
  }
#endif
  gen.fill(out, n, distribution);
}

/// Fills a contiguous range of float or double.
template <class Range, class Distribution>
void parallel_fill(generator& gen, Range&& out, const Distribution& distribution) {
  parallel_fill(gen, std::data(out), std::size(out), distribution);
}

}  // namespace with_openmp, without_openmp
}  // namespace grand
