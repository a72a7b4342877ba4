#include "bindings/python/gil.hpp"  // Python.h comes first

#include "bindings/python/fills.hpp"
#include "bindings/python/team.hpp"
#include "fill/destination.hpp"

#include <chrono>
#include <exception>
#include <thread>

namespace grand::python {
namespace {

namespace nb = nanobind;

/// A shorter fill ends in microseconds, and to get the GIL back can take milliseconds.
constexpr std::size_t least_released = 1024;

/// Runs Python's signal handlers now and then, on the thread that made it. When one raises an exception,
/// every thread stops at its next report.
class signal_watch {
public:
  void report(std::size_t samples) {
    if (is_stopped_.load(std::memory_order_acquire)) std::rethrow_exception(raised_);
    if (std::this_thread::get_id() != owner_) return;
    unseen_ += samples;
    if (unseen_ < samples_per_look) return;
    unseen_ = 0;
    if (clock::now() < next_check_) return;
    const held_gil gil;
    next_check_ = clock::now() + interval;
    if (PyErr_CheckSignals() == 0) return;
    raised_ = std::make_exception_ptr(nb::python_error());
    is_stopped_ = true;
    std::rethrow_exception(raised_);
  }

private:
  using clock = std::chrono::steady_clock;
  static constexpr std::size_t samples_per_look = 16384;
  static constexpr std::chrono::milliseconds interval{50};

  std::atomic<bool> is_stopped_{false};
  std::exception_ptr raised_;
  std::thread::id owner_ = std::this_thread::get_id();
  alignas(64) std::size_t unseen_ = 0;  // apart from what the other threads read
  clock::time_point next_check_ = clock::now() + interval;
};

void without_gil(detail::function_ref<void(progress_report)> work) {
  signal_watch watch;
  const released_gil others_may_run;
  work([&](std::size_t samples) { watch.report(samples); });
}

void fill_without_gil(const fill_request& request, detail::law_ref law, team_fill run) {
  // While the interpreter exits, no other thread can call into it.
  const std::size_t threads = Py_IsInitialized() != 0 ? request.threads : 1;
  without_gil([&](progress_report report) {
    with_reports(law, report,
                 [&](detail::law_ref watched) { run(watched, team_for(threads, request.size)); });
  });
}

/// A call into Python may hand the GIL to another thread at any time.
bool keeps_gil(const fill_request& request) { return request.size < least_released && !request.calls_python; }

}  // namespace

void run_fill(const fill_request& request, detail::law_ref law, team_fill run) {
  keeps_gil(request) ? run(law, nullptr) : fill_without_gil(request, law, run);
}

void fill(stream& from, const fill_request& request, const detail::part_ref* part, detail::law_ref law) {
  const std::uint64_t positions =
      part == nullptr ? request.size : detail::destination(request.out, part).offsets();
  from.take(positions, [&](generator& shared) {
    if (keeps_gil(request)) {
      const bool is_single = request.out.rank == 0 && part == nullptr;
      return is_single ? detail::draw_one(shared, law, request.out.type, request.out.first)
                       : detail::fill_array(shared, request.out, part, law);
    }
    generator own = shared;
    fill_without_gil(request, law, [&](detail::law_ref watched, detail::team_function team) {
      detail::fill_array(own, request.out, part, watched, team);
    });
  });
}

void fill(const keyed& noise, const fill_request& request, const keys& where, detail::law_ref law) {
  run_fill(request, law, [&](detail::law_ref chosen, detail::team_function team) {
    detail::fill_keyed(noise, request.out, where.step, where.ids, where.second_ids, where.first_component,
                       chosen, team);
  });
}

void with_reports(detail::law_ref law, progress_report report, detail::law_user use) {
  detail::with_adjusted(
      law, [&](void* /*samples*/, std::size_t n, detail::element /*type*/) { report(n); }, use);
}

void run_interruptibly(stream& from, std::uint64_t n,
                       detail::function_ref<void(generator&, progress_report)> work) {
  from.take(n, [&](generator& shared) {
    if (n < least_released) return work(shared, [](std::size_t /*samples*/) {});
    generator own = shared;
    without_gil([&](progress_report report) { work(own, report); });
  });
}

}  // namespace grand::python
