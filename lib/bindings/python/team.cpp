#include "bindings/python/team.hpp"

#include <algorithm>
#include <exception>
#include <thread>
#include <vector>

namespace grand::python {
namespace {

constexpr std::size_t most_threads = 1024;

/// A team_function takes no argument that could say this.
thread_local std::size_t next_size = 1;

void run_team(detail::share_function share, void* work) {
  const std::size_t size = next_size;
  std::vector<std::thread> others;
  others.reserve(size - 1);
  try {
    while (others.size() < size - 1) others.emplace_back(share, work, others.size() + 1, size);
  } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch)
    // The caller takes the shares that are left.
  }
  share(work, 0, size);
  for (std::size_t left = others.size() + 1; left < size; ++left) share(work, left, size);
  for (std::thread& other : others) other.join();
}

}  // namespace

detail::team_function team_for(std::size_t threads, std::size_t samples) {
  next_size = std::min({threads, most_threads, samples / detail::least_parallel_fill});
  return next_size > 1 ? run_team : nullptr;
}

}  // namespace grand::python
