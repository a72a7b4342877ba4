// What the C handles hold, and the one place where exceptions become statuses.
#pragma once

#include <grand/grand.h>
#include <grand/counts.hpp>
#include <grand/density.hpp>
#include <grand/generator.hpp>
#include <grand/vector_distributions.hpp>

#include <memory>
#include <string>
#include <vector>

#include "core/errors.hpp"

struct grand_generator {
  grand::generator generator;
  grand_error error;
};

struct grand_density {
  grand::density density;
  std::shared_ptr<void> user = nullptr;  // the callbacks' data, where the Fortran module has handed it over
};

struct grand_discrete {
  grand::discrete law;
};

struct grand_multivariate_normal {
  grand::multivariate_normal law;
};

namespace grand::detail {

/// The status of the exception being handled. Its message goes to error, unless that is null.
grand_status report_exception(grand_error* error) noexcept;

[[noreturn]] void reject_null(const char* argument);

/// Throws std::invalid_argument, naming the argument, unless `given`.
inline void require_pointer(bool given, const char* argument) {
  if (!given) reject_null(argument);
}

/// A copy of the caller's array. Throws, naming the argument, if there can be no such array.
std::vector<double> vector_of(const double* values, std::size_t n, const char* argument);

/// Writes saved text, and then NULs. Throws if there is no room.
void write_saved(const std::string& saved, char* text, std::size_t size);

/// Runs action(), and lets no exception out.
template <class Action>
grand_status guarded(grand_error* error, const Action& action) noexcept {
  try {
    action();
    return GRAND_OK;
  } catch (...) {
    return report_exception(error);
  }
}

/// Runs action(generator), and keeps any message in g.
template <class Action>
grand_status with_generator(grand_generator* g, const Action& action) noexcept {
  if (g == nullptr) return GRAND_INVALID_ARGUMENT;
  return guarded(&g->error, [&] { action(g->generator); });
}

/// For a call that has no generator to keep its message: that is "" on success.
template <class Action>
grand_status with_error(grand_error* error, const Action& action) noexcept {
  if (error != nullptr) error->message[0] = '\0';
  return guarded(error, action);
}

/// Sets *place to a handle for build(), or to null if that throws.
template <class Handle, class Build>
grand_status create_handle(Handle** place, grand_error* error, const Build& build) {
  std::unique_ptr<Handle> created;
  const grand_status status = with_error(error, [&] {
    require_pointer(place != nullptr, "the place for the result");
    created = std::make_unique<Handle>(Handle{build()});
  });
  if (place != nullptr) *place = created.release();
  return status;
}

}  // namespace grand::detail
