// Uses every public header under -fno-exceptions, with min and max defined as macros.
// With an argument it makes an error, which must end the program with its message.

#include <unistd.h>
#include <csignal>
#include <cstdio>  // libstdc++'s first header would undefine the macros

#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) < (b) ? (b) : (a))

#include "every_header.hpp"

static_assert(min(1, 2) == 1 && max(1, 2) == 2, "the caller's macros must survive");
#undef min
#undef max

#include <sstream>

namespace {

int failures = 0;

void check(bool holds, const char* what) {
  if (holds) return;
  std::printf("FAILED: %s\n", what);
  ++failures;
}

void fills() {
  std::vector<double> serial(40000), parallel(40000);
  const std::vector<double> ones(40000, 1);
  grand::generator gen{1};
  grand::generator copy = gen;
  gen.fill(serial, grand::gamma{2.5});
  grand::parallel_fill(copy, parallel, grand::gamma{2.5});
  check(serial == parallel && gen == copy, "parallel_fill");

  gen.fill_normal(serial, ones, ones);
  copy.fill(parallel, grand::normal{1, 1});
  check(serial == parallel, "fill_normal");

  grand::wallace{1}.fill(serial, grand::normal{});
  check(serial[0] == grand::wallace{1}(grand::normal{}), "wallace");
  check(gen.draw<double>(grand::density{[](double x) { return x; }, 2, 3}) >= 2, "density");
}

void views() {
  std::array<double, 6> whole{}, strided{};
  grand::generator{4}.fill(whole, grand::normal{});
  grand::generator{4}.fill(grand::view{strided.data(), {2}, {3}}, grand::part{{6}, {4}}, grand::normal{});
  check(strided[0] == whole[4] && strided[1] == 0 && strided[3] == whole[5], "a part in a view");
}

void keyed_noise() {
  const grand::keyed noise{5};
  const std::array<int, 2> ids{7, 3}, others{1, 9};
  std::array<float, 2> x{};
  noise.fill(x, 11, ids, grand::normal{});
  check(x[1] == noise.draw<float>(11, 3, 0, grand::normal{}), "noise by id");
  noise.fill_pairs(x, 11, ids, others, grand::uniform{});
  check(x[1] == noise.draw_pair<float>(11, 9, 3, 0, grand::uniform{}), "noise by pair");
}

template <class Distribution>
void reads_back(const Distribution& written, const char* bad_parameters) {
  Distribution read;
  std::stringstream good;
  good << written;
  check(good >> read && read == written, "good parameters are read");
  std::stringstream bad{bad_parameters};
  check(!(bad >> read) && read == written, "bad parameters set failbit");

  grand::generator gen{2};
  const auto x = read(gen);
  check(read.min() < x && x < read.max(), "a sample is inside its bounds");
}

void classic_methods() {
  grand::generator gen{3};
  check(std::abs(grand::classic::brent_normal{}(gen)) < 10, "brent_normal");
  check(grand::classic::comparison_sampler{[](double x) { return x; }, 0, 1}(gen) <= 1, "comparison_sampler");
}

// CTest counts a death by a signal as a failure, whatever was printed.
void exit_instead(int /*signal*/) { _exit(write(STDERR_FILENO, "aborted\n", 8) < 0 ? 2 : 1); }

}  // namespace

int main(int argc, char** /*argv*/) {
  if (argc > 1) {
    std::signal(SIGABRT, exit_instead);
    grand::generator{}(grand::normal{0, -1});
  }
  fills();
  views();
  keyed_noise();
  reads_back(grand::normal_distribution<float>{1, 2}, "0000000000000000 bff0000000000000");
  reads_back(grand::exponential_distribution<double>{3}, "0000000000000000");
  classic_methods();
  return failures;
}
