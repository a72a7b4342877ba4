// Threads share a fill, and the making of the direction numbers' tables.
#include <doctest/doctest.h>

#include <grand/openmp.hpp>

#include "sobol/points.hpp"

#include <thread>

namespace grand::test {
namespace {

void team_of_three(detail::share_function share, void* work) {
  std::vector<std::thread> team;
  team.reserve(3);
  for (std::size_t t = 0; t < 3; ++t) team.emplace_back(share, work, t, 3);
  for (std::thread& member : team) member.join();
}

TEST_CASE("threads may be the first to ask for a dimension, all at once") {
  struct results {
    std::vector<double> of[3];
  } found;
  team_of_three(
      [](void* work, std::size_t t, std::size_t /*threads*/) noexcept {
        static_cast<results*>(work)->of[t] = points_from(sobol{4000, 1}, 1000, 2);
      },
      &found);
  for (const std::vector<double>& each : found.of) CHECK(each == points_from(sobol{4000, 1}, 1000, 2));
}

TEST_CASE("a team gives the points of one thread") {
  for (const std::size_t dimension : {3U, 37U, 5000U}) {
    sobol points{dimension, 1};
    std::vector<double> x((60000 / dimension + 1) * dimension);
    const std::size_t count = x.size() / dimension;
    detail::fill_points(points, detail::cells_of(x).erased(), nullptr, detail::quantile_law_of(normal{}),
                        team_of_three);
    CHECK(x == points_from(sobol{dimension, 1}, 0, count, normal{}));
    parallel_fill(points, x, normal{});
    CHECK(x == points_from(sobol{dimension, 1}, count, count, normal{}));
    parallel_fill(points, view{x.data(), {count, dimension}}, part{{3 * count, dimension}, {count, 0}},
                  normal{});
    CHECK(x == points_from(sobol{dimension, 1}, 3 * count, count, normal{}));
    CHECK(points.position() == 5 * count);
  }
}

}  // namespace
}  // namespace grand::test
