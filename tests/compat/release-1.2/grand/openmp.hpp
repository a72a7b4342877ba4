// Fills on the caller's own OpenMP runtime. The library links none; without OpenMP these fills are serial.
#pragma once

#include <grand/generator.hpp>
#include <grand/keyed.hpp>
#include <grand/sobol.hpp>

#include <cstddef>

#ifdef _OPENMP
#include <omp.h>
#endif

namespace grand {

// Code with OpenMP and code without get different names here, or a program with files of both kinds would get
// whichever version the linker met first.
#ifdef _OPENMP
namespace detail {
inline namespace with_openmp {

inline void callers_team(share_function share, void* work) {
#pragma omp parallel default(shared)
  share(work, static_cast<std::size_t>(omp_get_thread_num()),
        static_cast<std::size_t>(omp_get_num_threads()));
}

}  // namespace with_openmp
}  // namespace detail

inline namespace with_openmp {
#else
namespace detail {
inline namespace without_openmp {

inline constexpr team_function callers_team = nullptr;

}  // namespace without_openmp
}  // namespace detail

inline namespace without_openmp {
#endif

/// gen.fill(out, law) on a team of threads: the same bytes and the same final position.
///
/// Thread t writes the t-th of equal shares, to within a block of 4096 samples, so pages are first touched
/// by the thread that a schedule(static) loop gives them to. Fewer than 32768 samples are filled serially,
/// and so is any number in the child of a process that forked after it had started threads. Inside a parallel
/// region it is one thread's call, like any nested region, and gen must be that thread's.
///
/// Throws what the serial fill would throw, once every thread has ended; the position is then untouched.
/// Bad arguments leave the output untouched too. A density's G is called from several threads at once.
template <class Range, class Law>
void parallel_fill(generator& gen, Range&& out, const Law& law) {
  const auto cells = detail::sample_cells<Law>(out);
  if constexpr (detail::has_plain_fill<Law>) {
    if (cells.is_dense() && cells.size() < detail::least_parallel_fill)
      return gen.fill(cells.data(), cells.size(), law);
  }
  detail::fill_array(gen, cells.erased(), nullptr, detail::erased(law), detail::callers_team);
}

/// The same for gen.fill(out, where, law). The threads share the piece.
template <class Range, class Law>
void parallel_fill(generator& gen, Range&& out, const part& where, const Law& law) {
  detail::fill_array(gen, detail::sample_cells<Law>(out).erased(), place_of(where), detail::erased(law),
                     detail::callers_team);
}

/// The same for gen.fill(out, n, law).
template <class T, class Law>
void parallel_fill(generator& gen, T* out, std::size_t n, const Law& law) {
  if (n < detail::least_parallel_fill) {
    gen.fill(out, n, law);
  } else {
    parallel_fill(gen, view{out, {n}}, law);
  }
}

/// The same for noise.fill().
template <class Range, class Ids, class Law>
void parallel_fill(const keyed& noise, Range&& out, detail::any_integer step, const Ids& ids, const Law& law,
                   detail::any_integer first_component = 0) {
  detail::fill_keyed(noise, detail::sample_cells<Law>(out).erased(), step.value, detail::erased_ids(ids),
                     nullptr, first_component.value, detail::erased(law), detail::callers_team);
}

/// The same for noise.fill_pairs().
template <class Range, class FirstIds, class SecondIds, class Law>
void parallel_fill_pairs(const keyed& noise, Range&& out, detail::any_integer step, const FirstIds& first_ids,
                         const SecondIds& second_ids, const Law& law,
                         detail::any_integer first_component = 0) {
  const detail::array_ref seconds = detail::erased_ids(second_ids);
  detail::fill_keyed(noise, detail::sample_cells<Law>(out).erased(), step.value,
                     detail::erased_ids(first_ids), &seconds, first_component.value, detail::erased(law),
                     detail::callers_team);
}

/// The same for points.fill().
template <class Range, class Law>
void parallel_fill(sobol& points, Range&& out, const Law& law) {
  detail::fill_points(points, detail::sample_cells<Law>(out).erased(), nullptr, detail::quantile_law_of(law),
                      detail::callers_team);
}

template <class Range, class Law>
void parallel_fill(sobol& points, Range&& out, const part& where, const Law& law) {
  detail::fill_points(points, detail::sample_cells<Law>(out).erased(), place_of(where),
                      detail::quantile_law_of(law), detail::callers_team);
}

}  // namespace with_openmp, without_openmp
}  // namespace grand
