#include "fill/fill_destination.hpp"

#include "core/fp_environment.hpp"
#include "core/spin_lock.hpp"
#include "core/system.hpp"

#include <cfenv>
#include <exception>
#include <numeric>

namespace grand::detail {
namespace {

void fill_range(const destination& out, std::size_t first, std::size_t last, word_source& from,
                std::uint64_t phase, const sampler& law) {
  out.write(first, last, phase, from.kernel().copy_rows, law.staging_bytes(),
            [&](std::uint64_t offset, void* samples, std::size_t n, std::size_t index) {
              law.draw(from, offset, samples, n, index);
            });
}

/// Keeps the exception of the thread with the lowest number.
class earliest_error {
public:
  void keep_current(std::size_t thread) {
    const std::lock_guard<spin_lock> held(lock_);
    if (!error_ || thread < thread_) {
      error_ = std::current_exception();
      thread_ = thread;
    }
  }

  void rethrow_any() const {
    if (error_) std::rethrow_exception(error_);
  }

private:
  spin_lock lock_;
  std::exception_ptr error_;
  std::size_t thread_ = 0;
};

template <class Share>
void run_on(team_function team, Share share) {
  team([](void* work, std::size_t thread,
          std::size_t threads) noexcept { (*static_cast<Share*>(work))(thread, threads); },
       &share);
}

}  // namespace

void fill_destination(const destination& out, word_source& from, std::uint64_t phase, law_ref law,
                      team_function team, source_lender lend_source) {
  const output_layout output{out.array(), out.elements(), std::gcd(out.grain(), from.grain())};
  if (team == nullptr || out.size() < least_parallel_fill || !team_is_safe()) {
    with_sampler(
        law, from, out.type(),
        [&](const sampler& ready) { fill_range(out, 0, out.size(), from, phase, ready); }, &output);
    return;
  }

  // Threads that the team starts inherit the floating-point modes of this one, and go on to run the caller's
  // own loops. So it is started in the caller's modes.
  std::fenv_t callers;
  std::fegetenv(&callers);
  earliest_error error;
  with_sampler(
      law, from, out.type(),
      [&](const sampler& ready) {
        std::fenv_t ours;
        std::fegetenv(&ours);
        std::fesetenv(&callers);
        run_on(team, [&](std::size_t thread, std::size_t threads) {
          const default_environment environment;
          try {
            lend_source([&](word_source& own) {
              fill_range(out, out.share_start(thread, threads, phase),
                         out.share_start(thread + 1, threads, phase), own, phase, ready);
            });
          } catch (...) {
            error.keep_current(thread);
          }
        });
        std::fesetenv(&ours);
      },
      &output);
  error.rethrow_any();
}

}  // namespace grand::detail
