// The excerpts of docs/guide/loops.md.
#include <grand/draws.hpp>

#include <algorithm>
#include <cinttypes>
#include <cstdio>
#include <string>
#include <vector>

int main() {
  grand::draws rng{42};
  const double sigma = 2, shape = 2.5, scale = 3;
  std::vector<double> weights{1, 0, 2.5, 4};
  const grand::density spectrum = grand::maxwell{3};

  // clang-format off
  const double step = rng.normal(0, sigma);
  const float speed = rng.maxwell<float>(sigma);    // any real law, as a float
  const double precision = rng.gamma(shape, scale);
  const std::int64_t photons = rng.poisson(precision);
  const std::int64_t face = rng.uniform_int(1, 6);  // both bounds included
  const std::size_t channel = rng.pick(weights);    // an index, from 0
  const auto [x, y, z] = rng.direction<3>();
  const double energy = rng.sample(spectrum);       // a density or a discrete that was built before
  std::shuffle(weights.begin(), weights.end(), rng);
  // clang-format on
  std::printf("%g %g %g (%g, %g, %g) %" PRId64 " %" PRId64 " %zu\n", step, static_cast<double>(speed), energy,
              x, y, z, photons, face, channel);

  const std::string checkpoint = rng.save();  // one line of text
  grand::draws resumed = grand::draws::restore(checkpoint);
  return resumed.normal() == rng.normal() ? 0 : 1;
}
