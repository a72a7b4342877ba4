// grand-classic: the figures of Brent's paper beside measured ones, for docs/design/classic-methods.md.
#include <grand/classic.hpp>
#include <grand/generator.hpp>
#include <grand/wallace.hpp>

#include "classic/engines.hpp"
#include "classic/large_table_normal.hpp"
#include "classic/pool_echo.hpp"
#include "harness/machine.hpp"
#include "harness/median.hpp"
#include "harness/runner.hpp"
#include "methods/comparison.hpp"
#include "rivals/xoshiro.hpp"
#include "support/statistics.hpp"

#include <array>
#include <cmath>
#include <exception>
#include <iomanip>
#include <iostream>
#include <random>
#include <sstream>
#include <string>
#include <variant>
#include <vector>

namespace grand::bench {
namespace {

constexpr std::size_t per_call = 4096;

/// Shared by all the contenders, so that none is luckier than another in its alignment.
template <class Real>
alignas(64) std::array<Real, per_call> output;

struct effort {
  int rounds;
  double seconds_per_turn;
  std::size_t counted_samples;
  std::uint64_t echo_samples;
};

constexpr effort full{21, 0.002, 20000000, 10000000000};
constexpr effort quick{3, 0.0001, 100000, 10000000};

std::string fixed(double x, int decimals) {
  std::ostringstream text;
  text << std::fixed << std::setprecision(decimals) << x;
  return text.str();
}

std::string with_error(double x, double standard_error, int decimals) {
  return fixed(x, decimals) + " ± " + fixed(standard_error, decimals);
}

/// Text, or a call of per_call samples whose time is to stand there.
using cell = std::variant<std::string, runner>;

struct table {
  std::vector<std::string> headings;
  std::vector<std::vector<cell>> rows;
};

/// Replaces each runner by its median time per sample. All of them take a turn in every round.
void take_times(std::vector<table>& tables, const effort& how) {
  struct timing {
    cell* at;
    double calls;
    std::vector<double> ns;
  };
  std::vector<timing> timings;
  for (table& each : tables) {
    for (std::vector<cell>& row : each.rows) {
      for (cell& at : row) {
        if (const runner* call = std::get_if<runner>(&at)) {
          call->time(8);  // the first calls pay for set-up
          timings.push_back({&at, std::ceil(how.seconds_per_turn / (call->time(8) / 8)), {}});
        }
      }
    }
  }
  for (int round = 0; round < how.rounds; ++round) {
    for (timing& each : timings) {
      const runner& call = std::get<runner>(*each.at);
      const auto calls = static_cast<std::int64_t>(each.calls);
      call.time(calls / 2);  // to warm the caches and the vector units after the turn before
      const double seconds = call.time(calls);
      each.ns.push_back(1e9 * seconds / (each.calls * per_call));
    }
  }
  for (const timing& each : timings) {
    const double ns = median(each.ns);
    *each.at = fixed(ns, ns < 10 ? 2 : 1);
  }
}

void print(const table& each) {
  std::cout << "\n|";
  for (const std::string& heading : each.headings) std::cout << ' ' << heading << " |";
  std::cout << "\n|---|";
  for (std::size_t i = 1; i < each.headings.size(); ++i) std::cout << "--:|";
  for (const std::vector<cell>& row : each.rows) {
    std::cout << "\n|";
    for (const cell& at : row) std::cout << ' ' << std::get<std::string>(at) << " |";
  }
  std::cout << std::endl;
}

/// The engine and the method are copied in and out, so that they can stay in registers, as in a user's loop.
template <class Engine, class Method>
runner scalar_loop(Method method) {
  return timed([method, engine = Engine{1}]() mutable {
    Engine local_engine = engine;
    Method local_method = std::move(method);
    for (double& x : output<double>) x = local_method(local_engine);
    keep(output<double>.data());
    engine = local_engine;
    method = std::move(local_method);
  });
}

template <class Real, class Source>
runner array_fill(const Source& prototype, isa which = default_isa()) {
  Source source = prototype;
  source.set_isa(which);
  return timed([source]() mutable { source.fill(output<Real>, normal{}); });
}

template <class Method>
std::string count_uniforms(Method method, const effort& how) {
  constexpr std::size_t batch = 100;  // even, so that no pair of samples is split
  test::counting_engine<xoshiro> engine{1};
  test::running_mean uniforms;
  for (std::size_t done = 0; done < how.counted_samples; done += batch) {
    for (std::size_t i = 0; i < batch; ++i) method(engine);
    uniforms.add(engine.take_calls() / batch);
  }
  if (uniforms.standard_error() == 0) return fixed(uniforms.mean(), 0);
  return with_error(uniforms.mean(), uniforms.standard_error(), 5);
}

/// The words that the finish takes for the sample at this position: none unless its lane is marked.
int extra_words_of(const generator& source, std::uint64_t position, std::uint64_t word) {
  const detail::table& from = detail::normal_table;
  if (!detail::is_marked(from.wide.slots[detail::slot_of(word)], word)) return 0;

  const auto block = detail::name_block<std::uint64_t>(source.seed(), source.stream(), position);
  detail::extra_words replay{detail::finish_key(block), position % detail::block_size};
  detail::running_lane lane{};
  bool running = detail::start<double>(lane, from, word, replay);
  const auto g_at = [&](double x) { return from.g(from.context, x); };
  while (running) running = detail::trial(lane, g_at, detail::never_strays);

  // No extra word comes twice, so the first that the lane left unused shows how far it got.
  const std::uint64_t unused = lane.extra.next();
  int count = 0;
  while (replay.next() != unused) ++count;
  return count;
}

std::string count_vector_path(const effort& how) {
  generator source{1};
  test::running_mean words;
  for (std::size_t position = 0; position < how.counted_samples; ++position) {
    words.add(1 + extra_words_of(source, position, source()));
  }
  return with_error(words.mean(), words.standard_error(), 5);
}

table methods_table(const effort& how) {
  const double e = std::exp(1.0);
  table result{{"Method", "Uniforms: paper", "theory", "measured", "ns, xoshiro256++", "ns, mt19937_64"}, {}};
  const auto add = [&](const char* name, const char* paper, const std::string& theory, auto method) {
    result.rows.push_back({name, paper, theory, count_uniforms(method, how), scalar_loop<xoshiro>(method),
                           scalar_loop<std::mt19937_64>(method)});
  };
  add("exponential, von Neumann", "5.88", fixed(e / (1 - 1 / e), 5), classic::von_neumann_exponential{});
  add("exponential, intervals of ln 2", "", fixed(2 + 2 * std::log(2.0), 5), classic::brent_exponential{});
  add("exponential, -ln(u)", "1", "1", classic::inversion_exponential{});
  add("normal, Forsythe", "4.04", "4.03585", classic::forsythe_normal{});
  add("normal, Ahrens and Dieter", "2.54", "2.53947", classic::ahrens_dieter_normal{});
  add("normal, GRAND", "1.38", "1.37746", classic::brent_normal{});
  add("normal, Box-Muller", "", "1", classic::box_muller_normal{});
  add("normal, polar", "", fixed(1 / std::atan(1.0), 5), classic::polar_normal{});

  const std::string on = std::string(" (") + name(default_isa()) + ")";
  const double per_pool = 2 * wallace::default_factor + 1;  // two for each pass, and one for the norm
  result.rows.push_back({"normal, Wallace" + on, "0", fixed(per_pool / wallace::pool_size<double>, 5), "",
                         array_fill<double>(wallace{1}), ""});
  result.rows.push_back({"normal, the vector path" + on, "1 + ε", "", count_vector_path(how),
                         array_fill<double>(generator{1}), ""});
  return result;
}

table growth_table(const effort& how) {
  table result{{"Slots", "Uniforms: theory", "measured", "ns, xoshiro256++"}, {}};
  for (int slot_bits = 1; slot_bits <= 11; slot_bits += 2) {
    const large_table_normal method{slot_bits};
    result.rows.push_back({std::to_string(1 << slot_bits), fixed(method.expected_uniforms(), 5),
                           count_uniforms(method, how), scalar_loop<xoshiro>(method)});
  }
  return result;
}

table wallace_table() {
  const std::string usual = "Wallace, factor " + std::to_string(wallace::default_factor);
  table result{{"ns per sample", "Wallace, factor 1", usual, "the vector path"}, {}};
  const auto add = [&](auto real, const char* type, isa which) {
    using Real = decltype(real);
    result.rows.push_back({std::string(name(which)) + ", " + type, array_fill<Real>(wallace{1, 0, 1}, which),
                           array_fill<Real>(wallace{1}, which), array_fill<Real>(generator{1}, which)});
  };
  for (const isa which : available_isas()) {
    if (which == isa::scalar && available_isas().size() > 1) continue;
    add(0.0, "double", which);
    add(0.0F, "float", which);
  }
  return result;
}

void print_figures(const effort& how) {
  std::cout << cpu_name() << ", " << compiler_name() << ". Counts are means of " << how.counted_samples
            << " samples, ± one standard error.\nTimes are ns per sample, " << per_call
            << " samples at a time: medians of " << how.rounds << " interleaved rounds." << std::endl;
  std::vector<table> tables{methods_table(how), growth_table(how), wallace_table()};
  take_times(tables, how);
  for (const table& each : tables) print(each);
}

void print_echo(const effort& how) {
  std::cout << "Correlations between successive pools, from " << how.echo_samples
            << " doubles a row; z is in standard errors." << std::endl;
  table result{{"Factor", "Count beyond ±3", "z", "Fourth powers", "z"}, {}};
  const auto add = [&](const std::string& label, auto&& source) {
    std::cerr << "measuring " << label << std::endl;
    const auto pools = static_cast<std::size_t>(how.echo_samples / wallace::pool_size<double>);
    const auto [large, fourth] = test::measure_echo<double>(source, pools);
    result.rows.push_back({label, fixed(large.value(), 4), fixed(large.z(), 1), fixed(fourth.value(), 4),
                           fixed(fourth.z(), 1)});
  };
  for (int factor = 1; factor <= wallace::default_factor + 1; ++factor) {
    add(std::to_string(factor), wallace{1, 0, factor});
  }
  add("the vector path", generator{1});
  print(result);
}

constexpr const char* usage = R"(Usage: grand-classic [--echo] [--quick]
Prints the figures of Brent's paper beside measured counts and times, as Markdown.
  --echo   instead, measure how Wallace's pools depend on each other (about three minutes)
  --quick  take far fewer samples
)";

int run(const std::vector<std::string>& arguments) {
  bool echo = false;
  effort how = full;
  for (const std::string& argument : arguments) {
    if (argument == "--echo") {
      echo = true;
    } else if (argument == "--quick") {
      how = quick;
    } else if (argument == "--help" || argument == "-h") {
      std::cout << usage;
      return 0;
    } else {
      std::cerr << "grand-classic: unknown option " << argument << '\n' << usage;
      return 2;
    }
  }
  (echo ? print_echo : print_figures)(how);
  return 0;
}

}  // namespace
}  // namespace grand::bench

int main(int argc, char** argv) {
  try {
    return grand::bench::run({argv + 1, argv + argc});
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
