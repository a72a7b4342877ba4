// The other members of draws and keyed_draws, and generate_random.
#include "draws.hpp"

namespace samples {
namespace {

using doubles = std::vector<double>;

/// The words of a generator are in the first two columns, and those of a draws in the second.
void hash_words() {
  draws_case("draws.operator()", {[](auto& rng, digest& hash) { add_sample(hash, rng()); }, 20000});
  const auto add_words = [](auto&& rng, digest& hash) {
    for (const std::size_t n : {1U, 9U, 700U, 15000U}) {
      std::vector<std::uint64_t> words(n);
      rng.generate_random(words);
      hash.add(words);
    }
  };
  report_of("draws.generate_random", [&](digests& hashes) { add_words(grand::draws{the_seed}, hashes[1]); });
  report_of("generator.generate_random", [&](digests& hashes) {
    add_words(grand::generator{the_seed, grand::format_1}, hashes[0]);
    add_words(grand::generator{the_seed, grand::format_2}, hashes[1]);
  });
}

/// The three sequences of a draws, in an order that one of them decides, and over several blocks.
void hash_laws_in_turn() {
  draws_case("draws in turn", {[](auto& rng, digest& hash) {
                                 const std::uint64_t word = rng();
                                 if ((word & 1) != 0) add_sample(hash, rng.normal());
                                 if ((word & 2) != 0) add_sample(hash, rng.exponential());
                                 if ((word & 4) != 0) add_sample(hash, rng.template normal<float>());
                                 if ((word & 8) != 0) add_sample(hash, rng.template exponential<float>());
                                 if ((word & 16) != 0) add_sample(hash, rng.uniform());
                               },
                               20000});
}

template <class Weights>
void pick_case(const std::string& text, const Weights& weights) {
  draws_case("draws.pick(" + text + ")", [&](auto& rng, digest& hash) {
    add_sample(hash, static_cast<std::uint64_t>(rng.pick(weights)));
  });
}

#define PICK(...) pick_case(#__VA_ARGS__, __VA_ARGS__)

void hash_picks() {
  PICK(doubles{0.1, 0.2, 0.3, 0.4});
  PICK(doubles{7});
  PICK(doubles{0, 0.1, -0.0, 0.7, 0});
  PICK(spread(1e-3, 1e3, 100));
  PICK(as<float>(spread(1e-3, 1e3, 9)));
  PICK(std::vector<int>{3, 0, 1, 2});

  // These are scaled.
  PICK(doubles{1.7e308, 1e308, 0, 1.7e308});
  PICK(doubles{1e-320, 0, 3e-320});
  PICK(doubles{1e-300, 5e-324, 2e-300});
  PICK(as<float>(spread(1e-44, 1e-40, 9)));
}

template <std::size_t D>
void direction_case() {
  draws_case("draws.direction(" + std::to_string(D) + ")", [](auto& rng, digest& hash) {
    hash.add(rng.template direction<D>());
    hash.add(rng.template direction<D, float>());
    add_sample(hash, rng());  // so that a keyed_draws must skip to its next vector
  });
}

void density_case(const std::string& text, const grand::density& law) {
  draws_case("draws.sample(" + text + ")", [&](auto& rng, digest& hash) {
    add_sample(hash, rng.sample(law));
    add_sample(hash, rng.template sample<float>(law));
    add_sample(hash, rng.sample(grand::rounded(law)));
  });
}

template <class Law>
void sample_case(const std::string& text, const Law& law) {
  draws_case("draws.sample(" + text + ")",
             [&](auto& rng, digest& hash) { add_sample(hash, static_cast<double>(rng.sample(law))); });
}

#define DENSITY(...) density_case(#__VA_ARGS__, __VA_ARGS__)
#define SAMPLE(...) sample_case(#__VA_ARGS__, __VA_ARGS__)

void hash_built_laws() {
  using namespace grand;
  DENSITY(grand::gamma{2.5, 0.3});
  DENSITY(grand::beta{0.01, 0.01});
  DENSITY(density::histogram({0.1, 0.1000001, 0.1000003}, {1, 2}));
  DENSITY(density::tabulated({1, 2, 8}, {4, 1, 2}, interpolation::log_log));
  DENSITY(density::mixture({{1, normal{0.1, 1.7}}, {2, density::point(0.1)}}));
  DENSITY(density::point(0.1));
  SAMPLE(discrete{1, 0, 2, 3});
  SAMPLE(discrete{spread(1e-3, 1e3)});
  SAMPLE(rounded(normal{0.1, 1.7}));
  SAMPLE(rounded(exponential{8e37}));
  SAMPLE(rounded(uniform{0.1, 0.1000001}));
  SAMPLE(rounded(each<grand::beta>(0.002, 0.001)));
}

void hash_single_vectors() {
  for (const std::size_t d : {1U, 3U, 21U, 513U}) {
    const doubles weights = spread(1e-3, 100, d);
    const std::vector<int> counts = as<int>(spread(50, 1e4, d));
    doubles shares(d);
    std::vector<float> floats(d);
    std::vector<std::int64_t> k(d);
    const auto add = [&](auto& rng, digest& hash) {
      rng.dirichlet(shares, weights);
      rng.dirichlet(floats, weights);
      hash.add(shares);
      hash.add(floats);
      add_sample(hash, rng());
      rng.multinomial(k, 1000, weights);
      hash.add(k);
      rng.multivariate_hypergeometric(k, counts, 45);
      hash.add(k);
    };
    draws_case("draws of compositions (" + std::to_string(d) + " components)", {add, d < 100 ? 160U : 16U});
  }
}

/// A node draws before its children and between them.
void add_tree(grand::keyed_draws node, int depth, digest& hash) {
  add_sample(hash, node());
  for (int i = 0; depth > 0 && i < 3; ++i) {
    add_tree(node.spawn(), depth - 1, hash);
    if (i == 1) add_sample(hash, node.uniform<float>());
  }
  add_sample(hash, node.component());
}

void add_chain(grand::keyed_draws node, int depth, digest& hash) {
  for (int i = 0; i < depth; ++i) node = node.spawn();
  add_sample(hash, node());
}

void spawn_case(const std::string& name, void (*add)(grand::keyed_draws, int, digest&), int depth) {
  report_of(name, [&](digests& hashes) {
    for (const std::size_t column : {2U, 3U}) {
      for (std::size_t root = 0; root < rounds_for(4); ++root)
        add(owner_of(name, column == 3, root), depth, hashes[column]);
    }
  });
}

}  // namespace

void hash_other_members() {
  hash_words();
  hash_laws_in_turn();
  hash_picks();
  direction_case<2>();
  direction_case<3>();
  hash_built_laws();
  hash_single_vectors();
  spawn_case("spawn (trees)", add_tree, 5);
  spawn_case("spawn (chains)", add_chain, 1000);
}

}  // namespace samples
