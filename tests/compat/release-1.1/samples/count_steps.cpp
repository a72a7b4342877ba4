// The ways of the counts that few samples take: the far tails, and the choice between two neighbouring
// counts.
#include "cases.hpp"

namespace samples {

using namespace grand;

namespace {

using count_draw = std::function<std::int64_t(source& from, std::size_t i, double parameter)>;
using count_fill = std::function<void(source& from, std::vector<std::int64_t>& out, double parameter)>;

/// Finds by bisection two neighbouring parameters in [lo, hi] that give an element different counts. No pass
/// can settle that element, and where it steps shows every digit of the finish's arithmetic.
void hash_steps(const std::string& name, double lo, double hi, const count_draw& draw,
                const count_fill& fill) {
  digests hashes;
  std::vector<std::int64_t> out(fill_length);
  for (std::size_t kind = 0; kind < hashes.size(); ++kind) {
    source from(kind, stream_of(name), 1);
    for (std::size_t i = 0; i < rounds_for(8); ++i) {
      std::array ends{to_bits(lo), to_bits(hi)};
      const std::int64_t at_lo = draw(from, i, lo);
      while (ends[1] - ends[0] > 1) {
        const std::uint64_t middle = ends[0] + (ends[1] - ends[0]) / 2;
        ends[draw(from, i, from_bits(middle)) == at_lo ? 0 : 1] = middle;
      }
      hashes[kind].add(ends);
      if (i % 4 != 0) continue;
      for (const std::uint64_t end : ends) {
        fill(from, out, from_bits(end));
        hashes[kind].add(out);
      }
    }
  }
  report(name, hashes);
}

/// law(x) is the law with the parameter x.
template <class LawOf>
void steps_of(const std::string& name, double lo, double hi, const LawOf& law) {
  hash_steps(
      name, lo, hi, [&](source& from, std::size_t i, double x) { return from.draw<std::int64_t>(i, law(x)); },
      [&](source& from, std::vector<std::int64_t>& out, double x) { from.fill(out, law(x)); });
}

#define STEPS(lo, hi, ...) \
  steps_of("steps of " #__VA_ARGS__ ", x from " #lo " to " #hi, lo, hi, [&](double x) { return __VA_ARGS__; })

/// In the stream 0 of each format, the 32-bit words at these positions are 0 and 2^32 - 1.
constexpr std::uint64_t extreme_positions[2][2] = {{2137507472, 7886600675}, {2170399429, 14567876867}};

template <class Law>
void tails_of(const std::string& name, const Law& law) {
  digests hashes;
  std::vector<std::int64_t> out(fill_length);
  for (std::size_t kind = 0; kind < 2; ++kind) {
    source from(kind, 0, 0);
    for (const std::uint64_t position : extreme_positions[kind]) {
      from.start_at(position);
      from.fill(out, law);
      hashes[kind].add(out);
      hashes[kind].add(std::array{from.draw<std::int64_t>(0, law)});
    }
  }
  report("tails of " + name, hashes);
}

#define TAILS(...) tails_of(#__VA_ARGS__, __VA_ARGS__)

}  // namespace

void hash_count_steps() {
  STEPS(0, 1, bernoulli{x});
  STEPS(0, 1, each<bernoulli>(x));
  STEPS(0, 9, poisson{x});
  STEPS(10, 14, poisson{x});
  STEPS(300, 302, poisson{x});
  STEPS(16777000, 16777002, poisson{x});
  STEPS(16777216, 16777218, poisson{x});
  STEPS(0, 9, each<poisson>(x));
  STEPS(30, 32, each<poisson>(x));
  STEPS(0, 0.5, binomial{20, x});
  STEPS(0.3, 0.4, binomial{100, x});
  STEPS(0.9, 0.91, binomial{100000, x});
  STEPS(0.3, 0.4, binomial{1000000000000, x});
  STEPS(0.5, 1, each<binomial>(20, x));
  STEPS(0.3, 0.4, each<binomial>(100, x));
  STEPS(0.01, 0.1, geometric{x});
  STEPS(1e-9, 1.1e-9, geometric{x});
  STEPS(0.1, 0.2, negative_binomial{2.5, x});
  STEPS(0, 1, discrete{x, 1 - x});
  STEPS(0, 1, discrete{1 - x, 0.2, x});

  TAILS(poisson{1e-9});
  TAILS(poisson{4.5});
  TAILS(poisson{10});
  TAILS(poisson{1000.5});
  TAILS(poisson{1e15});
  TAILS(each<poisson>(4.5));
  TAILS(each<poisson>(12));
  TAILS(binomial{5, 0.9});
  TAILS(binomial{39, 0.5});
  TAILS(binomial{40, 0.5});
  TAILS(binomial{1000, 0.97});
  TAILS(each<binomial>(40, 0.5));
  TAILS(bernoulli{1e-10});
  TAILS(bernoulli{1 - 1e-10});
  TAILS(uniform_int{1, 6});
}

}  // namespace samples
