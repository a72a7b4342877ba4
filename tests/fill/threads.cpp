// What threads may share. Plain std::thread, so that ThreadSanitizer sees every synchronisation.
#include <doctest/doctest.h>
#include <grand/grand.h>
#include <grand/grand.hpp>
#include <grand/random.hpp>

#include <thread>
#include <vector>

namespace {

/// Runs work(0..3) on four threads, then serially, and checks that both give the same.
template <class Work>
void check_threads_agree(const Work& work) {
  std::vector<decltype(work(0))> results(4);
  std::vector<std::thread> threads;
  threads.reserve(results.size());
  for (std::size_t t = 0; t < results.size(); ++t) threads.emplace_back([&, t] { results[t] = work(t); });
  for (std::thread& thread : threads) thread.join();
  for (std::size_t t = 0; t < results.size(); ++t) CHECK(results[t] == work(t));
}

}  // namespace

// First, so that the threads race to choose the default instruction set.
TEST_CASE("threads may make generators and named laws at once") {
  check_threads_agree([](std::size_t t) {
    std::vector<double> out(20000);
    grand::generator{1, t}.fill(out, grand::gamma{2.5, 1 + static_cast<double>(t)});
    return out;
  });
}

TEST_CASE_TEMPLATE("threads may share distributions, and copy one generator", Real, float, double) {
  const grand::generator shared{2};
  const grand::normal normal{1, 2};
  const grand::normal_distribution<Real> standard;
  const grand::density well{[](double x) { return 8 * (x * x - 1) * (x * x - 1); }, -5, 5};
  const grand::student_t student{3};
  check_threads_agree([&](std::size_t t) {
    constexpr std::size_t n = 30000;
    grand::generator gen = t % 2 == 0 ? shared : grand::generator::restore(shared.save());
    gen.seek(4 * n * t);
    std::vector<Real> out(4 * n);
    gen.fill(&out[0], n, normal);
    gen.fill(&out[n], n, well);
    gen.fill(&out[2 * n], n, well.placed(1, 2));
    gen.fill(&out[3 * n], n, student);
    out.push_back(standard(gen));
    return out;
  });
}

TEST_CASE("threads may share a C density, and each keeps its own error message") {
  grand_generator* shared = grand_create(3, 0);
  grand_density* d = nullptr;
  REQUIRE(grand_density_beta(&d, 2, 5, nullptr) == GRAND_OK);
  check_threads_agree([&](std::size_t t) {
    grand_generator* own = grand_copy(shared);
    std::vector<double> out(30000);
    grand_seek(own, out.size() * t);
    grand_density_f64(own, out.data(), out.size(), d);
    grand_normal_f64(own, out.data(), 1, 0, -1 - static_cast<double>(t));
    const std::string message = grand_last_error(own);
    grand_destroy(own);
    return std::make_pair(out, message);
  });
  grand_density_destroy(d);
  grand_destroy(shared);
}
