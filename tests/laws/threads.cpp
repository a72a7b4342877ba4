// Densities are made and shared by several threads at once.
#include "builder/checks.hpp"

#include <thread>

namespace grand::test {
namespace {

TEST_CASE("threads share a density, and make named laws side by side") {
  const density shared = density::polynomial({0, 1, -4, 0, 1}, -inf, inf);
  const auto work = [&] {
    std::vector<std::uint64_t> hashes;
    for (const density& of :
         std::vector<density>{shared, shared.placed(1, 2), gamma{2.5}, maxwell{}, cauchy{},
                              density{[](double x) { return x * x; }, -inf, inf}}) {
      hashes.push_back(hash_of(samples_of(of, 20000)));
    }
    return hashes;
  };
  std::vector<std::vector<std::uint64_t>> results(4);
  std::vector<std::thread> threads;
  threads.reserve(results.size());
  for (auto& result : results) threads.emplace_back([&work, out = &result] { *out = work(); });
  for (std::thread& thread : threads) thread.join();
  for (const auto& result : results) CHECK(result == work());
}

TEST_CASE("a distribution can be made while its thread is ending") {
  static double late = 0;  // not a member, which MinGW's GCC would free too soon
  struct last_words {
    ~last_words() { late = generator{1}(gamma{3.5}); }
  };
  double early = -1;
  std::thread([&] {
    thread_local const last_words made_first;
    early = generator{1}(gamma{3.5});
  }).join();
  CHECK(late == early);
}

}  // namespace
}  // namespace grand::test
