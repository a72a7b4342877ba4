// grand-stream's sources that take one sample at a time.
#include <grand/draws.hpp>
#include <grand/keyed.hpp>

#include "quality/mapped_bits.hpp"

namespace grand::test {
namespace {

mapping uniform_mapping() {
  return {0, 1 - 0x1p-33, [](double x) { return mapping::cubic{x, 1, 0, 0}; }};
}

/// Of shape 2.
mapping gamma_mapping() {
  return {0, 26, [](double x) {
            const double e = std::exp(-x);
            return mapping::cubic{1 - e * (1 + x), e * x, e * (1 - x) / 2, e * (x - 2) / 6};
          }};
}

/// Of the standard normal cut to [-1, 2].
mapping truncated_mapping() {
  return {-1, 2 - 2e-9, [](double x) {
            mapping::cubic terms = normal_taylor(x);
            terms[0] -= normal_cdf(-1);
            for (double& term : terms) term /= normal_cdf(2) - normal_cdf(-1);
            return terms;
          }};
}

/// next() gives an array with a sample of each of the laws.
template <class Next>
void stream_in_turn(const std::vector<mapping>& laws, Next next) {
  constexpr std::size_t turns = 1024;
  std::vector<std::vector<double>> samples(laws.size(), std::vector<double>(turns));
  std::vector<std::uint32_t> of_one_law(turns);
  std::vector<std::uint32_t> words(turns * laws.size());
  do {
    for (std::size_t turn = 0; turn < turns; ++turn) {
      const auto drawn = next();
      for (std::size_t k = 0; k < drawn.size(); ++k) samples[k][turn] = drawn[k];
    }
    for (std::size_t k = 0; k < laws.size(); ++k) {
      laws[k].apply(samples[k], of_one_law);
      for (std::size_t turn = 0; turn < turns; ++turn) words[turn * laws.size() + k] = of_one_law[turn];
    }
  } while (write(words));
}

/// Visits each owner before its two children, and then starts the tree of the next id.
class tree_walk {
public:
  explicit tree_walk(std::uint64_t seed) : noise_(seed) {}

  std::array<double, 3> operator()() {
    if (waiting_.empty()) waiting_.push_back({noise_.at(0, id_++), 0});
    auto [rng, depth] = waiting_.back();
    waiting_.pop_back();
    const std::array samples{rng.uniform(), rng.normal(), rng.exponential()};
    for (int child = 0; child < 2 && depth < 30; ++child) waiting_.push_back({rng.spawn(), depth + 1});
    return samples;
  }

private:
  struct owner {
    keyed_draws rng;
    int depth;
  };

  keyed noise_;
  std::uint64_t id_ = 0;
  std::vector<owner> waiting_;
};

}  // namespace

bool stream_draws(std::uint64_t seed, std::string_view kind) {
  const mapping u = uniform_mapping();
  const mapping n = normal_mapping();
  const mapping e = exponential_mapping();
  if (kind == "laws") {
    draws rng{seed};
    stream_in_turn({u, n, e, gamma_mapping(), u, n, e, truncated_mapping()}, [&] {
      return std::array{rng.uniform(), rng.normal(), rng.exponential(), rng.gamma(2, 1),
                        rng.uniform(), rng.normal(), rng.exponential(), rng.truncated_normal(0, 1, -1, 2)};
    });
  } else if (kind == "streams") {
    std::uint64_t stream = 0;
    stream_in_turn({u, n, e, u, n, e}, [&] {
      draws rng{seed, stream++};
      return std::array{rng.uniform(), rng.normal(), rng.exponential(),
                        rng.uniform(), rng.normal(), rng.exponential()};
    });
  } else if (kind == "tree") {
    stream_in_turn({u, n, e}, tree_walk(seed));
  } else {
    return false;
  }
  return true;
}

}  // namespace grand::test
