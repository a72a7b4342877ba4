// Densities that have broken other samplers, judged by their samples against values from high precision.
#include "builder/checks.hpp"

namespace grand::test {
namespace {

double itself(double x) { return x; }
double half_square(double x) { return x * x / 2; }

TEST_CASE("a normal cut far out has the right mean in every form") {
  struct window {
    double lo, hi, mean;
  };
  for (const auto& [lo, hi, mean] :
       {window{10, 11, 10.0980684}, {-11, -10, -10.0980684}, {38, inf, 38.0262795}}) {
    for (const density& cut : {density{truncated_normal{0, 1, lo, hi}}, density{half_square, lo, hi},
                               density::polynomial({0, 0, 0.5}, lo, hi)}) {
      check_mean(cut, itself, mean);
      check_support(cut, lo, hi);
      check_support<float>(cut, lo, hi);
    }
  }
}

TEST_CASE("a normal cut to [5.5, 1e6] has the right mean in float") {
  check_mean<float>(truncated_normal{0, 1, 5.5, 1e6}, itself, 5.6714103);
  check_mean<float>(density{half_square, 5.5, 1e6}, itself, 5.6714103);
}

TEST_CASE("a tilted double well has the right share in each well") {
  const auto g = [](double x) { return 8 * (x * x - 1) * (x * x - 1) + x / 2; };
  for (const density& well : {density{g, -inf, inf}, density::polynomial({8, 0.5, -16, 0, 8}, -inf, inf)}) {
    check_share(well, [](double x) { return x > 0; }, 0.2743786);
    check_mean(well, itself, -0.4480668);
    check_mean<float>(well, itself, -0.4480668);
    CHECK(well.table_bytes() <= 128 * 1024);
    CHECK(well.marked_share() < 0.015);
  }
}

TEST_CASE("two normals 100 apart get half each") {
  const auto pdf = [](double x) { return normal_pdf(x, -50, 1) + normal_pdf(x, 50, 1); };
  const auto g = [&](double x) { return -std::log(pdf(x)); };
  for (const density& mixture :
       {density::from_pdf(pdf, -inf, inf), density{g, -inf, inf}, density{g, -inf, inf, {-50, 50}}}) {
    check_share(mixture, [](double x) { return x > 0; }, 0.5);
    check_mean(mixture, [](double x) { return (std::abs(x) - 50) * (std::abs(x) - 50); }, 1);
  }
}

TEST_CASE("a needle in a wide interval is found") {
  const auto tail = [](long double x, bool upper) { return normal_tail((x - 0.7) / 1e-6, upper); };
  check_samples<double>(density{[](double x) { return half_square((x - 0.7) / 1e-6); }, 0, 1000}, tail,
                        100000);
  check_samples<double>(density::from_pdf([](double x) { return normal_pdf(x, 0.7, 1e-6); }, 0, 1000), tail,
                        100000);
}

TEST_CASE("a constant is uniform") {
  const density flat{[](double) { return 3.0; }, 0, 1};
  const auto tail = tails_of([](long double x) { return x; });
  check_table(flat, tail);
  check_samples<double>(flat, tail, 1000000);
  check_samples<float>(flat, tail, 1000000);
}

TEST_CASE("the arcsine density has its mass at both poles") {
  const density arcsine = density::from_pdf([](double x) { return 1 / std::sqrt(x * (1 - x)); }, 0, 1);
  check_share(arcsine, [](double x) { return x < 1e-6; }, 6.3662e-4, 4000000);
  check_share(arcsine, [](double x) { return x > 1 - 1e-6; }, 6.3662e-4, 4000000);
  check_support<float>(arcsine, 1e-300, 1 - 1e-16, 1000000);
}

TEST_CASE("Cauchy's tails are whole") {
  const density heavy{[](double x) { return std::log(1 + x * x); }, -inf, inf};
  generator gen{1};
  std::vector<double> samples(100000);
  constexpr int rounds = 1000;
  double hits = 0;
  for (int round = 0; round < rounds; ++round) {
    gen.fill(samples, heavy);
    for (const double x : samples) hits += std::abs(x) > 1e6 ? 1 : 0;
  }
  CHECK(std::abs(count_z(hits, 1e5 * rounds, 6.3662e-7)) < z_limit);
}

TEST_CASE("tiny shapes put their mass at the ends") {
  const auto below = [](double x) { return x < 1e-300; };
  check_share(gamma{1e-3}, below, 0.501476);
  check_share(density{[](double x) { return x + 0.999 * std::log(x); }, 0, inf}, below, 0.501476);
  check_support(gamma{1e-15}, detail::least_double, 1e-300);
  check_support<float>(gamma{1e-15}, detail::least_double, 1e-40);
  check_support(beta{1e-4, 1e-4}, detail::least_double, 1 - 1e-16);
  check_share(beta{1e-4, 1e-4}, [](double x) { return x < 0.5; }, 0.5);
}

TEST_CASE("Maxwell-Juttner has the right kinetic energy from cold to hot") {
  const auto kinetic = [](double u) { return u * u / (1 + std::sqrt(1 + u * u)); };
  check_mean(maxwell_juttner{1e-4}, kinetic, 1.5001875e-4);
  check_mean(maxwell_juttner{0.05}, kinetic, 0.07946006);
  check_mean(maxwell_juttner{1}, kinetic, 2.3704412);
  check_mean<float>(maxwell_juttner{1}, kinetic, 2.3704412);
  check_mean(maxwell_juttner{100}, kinetic, 299.005);
}

}  // namespace
}  // namespace grand::test
