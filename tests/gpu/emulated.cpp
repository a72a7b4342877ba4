// The comparison that gpu-comparison makes on a GPU, here with the emulation.
#include <doctest/doctest.h>
#include <grand/grand.hpp>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <iostream>
#include <numeric>
#include <sstream>

#include "comparison.hpp"

using namespace grand::test;  // NOLINT(google-build-using-namespace)

namespace {

bool has(const std::string& text, const std::string& part) { return text.find(part) != std::string::npos; }

/// Searches 2^24 ids for those whose first sample is beyond `far`, and compares the device at each.
template <class T, class Law>
void check_far_tail(const char* name, const parameters& given, const Law& law, double far) {
  INFO(name);
  std::vector<std::uint64_t> ids(1 << 16);
  std::vector<T> samples(ids.size());
  int found = 0;
  for (std::uint64_t step = 0; step < 256; ++step) {
    job work = job_for(given, step, 0, 1);
    std::iota(ids.begin(), ids.end(), 0);
    work.noise.fill(samples, step, ids, law);
    for (const std::uint64_t id : ids) {
      if (std::abs(static_cast<double>(samples[id])) < far) continue;
      work.first_id = id;
      std::vector<std::uint64_t> got(work.components);
      run_emulated(name, work, got.data());
      std::uint64_t wanted = 0;
      std::memcpy(&wanted, &samples[id], sizeof(T));
      CHECK(got[0] == wanted);
      ++found;
    }
  }
  CHECK(found >= 10);
}

}  // namespace

TEST_CASE("every case has the bits of a keyed fill") {
  CHECK(compare_cases(run_emulated, 400'000, std::cout));
}

TEST_CASE("so have many more samples" * doctest::test_suite("long")) {
  CHECK(compare_cases(run_emulated, 50'000'000, std::cout));
}

TEST_CASE("so have the far tails, which only marked lanes reach") {
  using grand::each;
  check_far_tail<double>("normal_double", {{0, 1}}, grand::normal{}, 4.6);
  check_far_tail<float>("normal_float", {{0, 1}}, grand::normal{}, 4.6);
  check_far_tail<double>("exponential_double", {{1}}, grand::exponential{}, 12);
  check_far_tail<float>("exponential_float", {{1}}, grand::exponential{}, 12);
  check_far_tail<std::int64_t>("poisson_count", {{2}}, each<grand::poisson>(2.0), 11);
  check_far_tail<std::int64_t>("poisson_count", {{30}}, each<grand::poisson>(30.0), 58);
}

TEST_CASE("what the library refuses stops a kernel, with the member's name") {
  for (const known_case& one : known_cases()) {
    const std::string member = one.name.substr(0, one.name.rfind('_'));
    for (const parameters& law : one.bad) {
      const job work = job_for(law, 0, 0, 1);
      std::vector<std::uint64_t> out(work.components);
      std::string message = "it did not stop";
      try {
        run_emulated(one.name, work, out.data());
      } catch (const kernel_stopped& stopped) {
        message = stopped.what();
      }
      INFO(one.name, " ", law.at[0], " ", law.at[1], " ", law.at[2], " ", law.at[3], ": ", message);
      CHECK(message.rfind(member, 0) == 0);
    }
  }
  CHECK_FALSE(known_cases().front().bad.empty());
}

TEST_CASE("the comparison reports one wrong bit, in the last sample of a launch") {
  const device faulty = [](const std::string& name, const job& work, std::uint64_t* out) {
    const double seconds = run_emulated(name, work, out);
    if (name == "sphere_float") out[work.ids * work.components - 1] ^= 1;
    return seconds;
  };
  std::ostringstream report;
  CHECK_FALSE(compare_cases(faulty, 60, report));
  CHECK(has(report.str(), "sphere_float              DIFFERS at step 0, id 4294967049, component 5"));
  CHECK(has(report.str(), "word_bits                           60           1"));
}

TEST_CASE("a contest reports the best run of each side") {
  int runs = 0;
  const timed_kernel ours = [&](std::size_t threads, int each) {
    return static_cast<double>(threads) * each * (runs++ % 5 == 2 ? 3e-12 : 9e-12);
  };
  const timed_kernel theirs = [](std::size_t threads, int each) {
    return static_cast<double>(threads) * each * 2e-12;
  };
  std::ostringstream report;
  time_contests({{"normal", ours, theirs}}, report);
  CHECK(has(report.str(), "  4     0.00300     0.00200        1.50\n"));
  CHECK(has(report.str(), "256     0.00300     0.00200        1.50\n"));
}
