// Fills that let other threads run and that a signal can end. They are called with the GIL.
#pragma once

#include <grand/keyed.hpp>

#include "bindings/python/stream.hpp"
#include "core/function_ref.hpp"
#include "samplers/adjusted_law.hpp"

namespace grand::python {

struct fill_request {
  const detail::array_ref& out;
  std::size_t size;
  std::size_t threads;
  bool calls_python;  // whether the law may
};

using detail::team_fill;

/// Calls run() with a law that gives the same samples, and with a team or null.
void run_fill(const fill_request& request, detail::law_ref law, team_fill run);

/// `part` may be null.
void fill(stream& from, const fill_request& request, const detail::part_ref* part, detail::law_ref law);

struct keys {
  std::uint64_t step, first_component;
  const detail::array_ref& ids;
  const detail::array_ref* second_ids;
};

void fill(const keyed& noise, const fill_request& request, const keys& where, detail::law_ref law);

/// Told of the samples that a thread has just written. It ends the work by throwing.
using progress_report = detail::function_ref<void(std::size_t samples)>;

/// Calls use() with a law that gives the same samples, and reports them.
void with_reports(detail::law_ref law, progress_report report, detail::law_user use);

/// Takes n positions, and calls work() with a generator at the first. It must report its progress.
void run_interruptibly(stream& from, std::uint64_t n,
                       detail::function_ref<void(generator&, progress_report)> work);

}  // namespace grand::python
