#include "comparison.hpp"

#include <algorithm>
#include <iomanip>
#include <limits>
#include <numeric>
#include <ostream>

#include "cases.hpp"

namespace grand::test {
namespace {

constexpr std::size_t components = 6;
constexpr std::size_t most_ids = std::size_t{1} << 21;  // of one launch, whose samples then take 96 MiB
constexpr std::size_t most_parameter_sets = 200;

template <class Case>
std::vector<std::uint64_t> expected_of(const job& work) {
  std::vector<std::uint64_t> bits(work.ids * work.components);
  if constexpr (Case::has_fill) {
    id_list ids(work.ids);
    std::iota(ids.begin(), ids.end(), work.first_id);
    std::vector<typename Case::type> samples(bits.size());
    Case::fill(work, ids, samples);
    for (std::size_t c = 0; c < work.components; ++c) {
      for (std::size_t i = 0; i < work.ids; ++i)
        bits[c * work.ids + i] = bits_of_sample(samples[i * work.components + c]);
    }
  } else {
    for (std::size_t i = 0; i < work.ids; ++i) Case::draw(work, i, bits.data());
  }
  return bits;
}

/// Tries tuples from one list of numbers, in a scattered order, so that a new law needs no list of its own.
known_case with_parameters(known_case one, std::size_t count) {
  constexpr double inf = std::numeric_limits<double>::infinity();
  constexpr double numbers[] = {1,   0,    0.3,  2.5,   30,    0.02,   0.9,   -3,  7,   1000,
                                1e6, 1e12, 1e-9, 1e-38, 1e-40, 1e-310, 1e300, inf, -inf};
  constexpr std::size_t choices = std::size(numbers);
  constexpr std::size_t stride = 100'003;  // a prime, so the walk meets every tuple once
  std::size_t tuples = 1;
  for (std::size_t k = 0; k < count; ++k) tuples *= choices;

  for (std::size_t turn = 0; turn < tuples && one.good.size() < most_parameter_sets; ++turn) {
    parameters law{};
    for (std::size_t k = 0, digits = turn * stride % tuples; k < count; ++k, digits /= choices)
      law.at[k] = numbers[digits % choices];
    try {
      one.expected(job_for(law, 0, 0, 1));
      one.good.push_back(law);
    } catch (const std::invalid_argument&) {
      one.bad.push_back(law);
    }
  }
  if (one.good.empty()) throw std::logic_error(one.name + " takes none of the parameters in " __FILE__);
  return one;
}

void describe_difference(const job& work, std::size_t at, std::uint64_t got, std::uint64_t wanted,
                         std::ostream& report) {
  report << "DIFFERS at step " << work.step << ", id " << work.first_id + at % work.ids << ", component "
         << at / work.ids << ", parameters" << std::defaultfloat;
  for (const double x : work.law.at) report << ' ' << x;
  report << std::hex << ": 0x" << got << " for 0x" << wanted << std::dec << std::endl;
}

bool compare_case(const known_case& one, const device& run, std::uint64_t samples, std::ostream& report) {
  report << std::left << std::setw(26) << one.name << std::right << std::flush;
  const std::uint64_t ids = (samples - 1) / (components * one.good.size()) + 1;
  std::vector<std::uint64_t> got;
  std::uint64_t step = 0;
  double seconds = 0;
  for (const parameters& law : one.good) {
    for (std::uint64_t done = 0; done < ids; done += most_ids) {
      // The ids cross 2^32, where a GPU's 64-bit sums carry.
      const job work = job_for(law, step++, 0xffffff00 + done, std::min<std::uint64_t>(most_ids, ids - done));
      const std::vector<std::uint64_t> wanted = one.expected(work);
      got.resize(wanted.size());
      seconds += run(one.name, work, got.data());
      const auto [theirs, ours] = std::mismatch(got.begin(), got.end(), wanted.begin());
      if (theirs == got.end()) continue;
      describe_difference(work, static_cast<std::size_t>(theirs - got.begin()), *theirs, *ours, report);
      return false;
    }
  }
  const std::uint64_t compared = ids * components * one.good.size();
  report << std::setw(12) << compared << std::setw(12) << one.good.size() << std::fixed
         << std::setprecision(4) << std::setw(12) << 1e9 * seconds / static_cast<double>(compared)
         << "  same bits" << std::endl;
  return true;
}

/// The best of five runs of 2^28 samples. The first also loads the kernel.
double ns_per_sample(const timed_kernel& kernel, int each) {
  constexpr std::size_t samples = std::size_t{1} << 28;
  double best = std::numeric_limits<double>::infinity();
  for (int turn = 0; turn < 5; ++turn)
    best = std::min(best, kernel(samples / static_cast<std::size_t>(each), each));
  return 1e9 * best / samples;
}

}  // namespace

job job_for(const parameters& law, std::uint64_t step, std::uint64_t first_id, std::size_t ids) {
  return {keyed{2024, 7}, step, first_id, ids, components, law};
}

const std::vector<known_case>& known_cases() {
#define GRAND_ENTRY(name) with_parameters({#name, expected_of<name>, {}, {}}, name::count),  // NOLINT
  static const std::vector<known_case> all{GRAND_GPU_CASES(GRAND_ENTRY)};
#undef GRAND_ENTRY
  return all;
}

bool compare_cases(const device& run, std::uint64_t samples, std::ostream& report) {
  if (samples == 0) throw std::invalid_argument("the number of samples must be at least 1");
  report << "case                           samples  parameters   ns/sample\n";
  bool all_agree = true;
  for (const known_case& one : known_cases())
    all_agree = compare_case(one, run, samples, report) && all_agree;
  return all_agree;
}

void time_contests(const std::vector<contest>& contests, std::ostream& report) {
  report << "ns per sample             per thread       grand      cuRAND       ratio\n";
  for (const contest& one : contests) {
    for (const int each : {4, 256}) {
      const double ours = ns_per_sample(one.ours, each);
      const double curand = ns_per_sample(one.curand, each);
      report << std::left << std::setw(26) << one.name << std::right << std::setw(10) << each << std::fixed
             << std::setprecision(5) << std::setw(12) << ours << std::setw(12) << curand
             << std::setprecision(2) << std::setw(12) << ours / curand << std::endl;
    }
  }
}

}  // namespace grand::test
