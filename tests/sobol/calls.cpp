// A sobol's state, and what it refuses.
#include <doctest/doctest.h>

#include "fill/saved_text.hpp"
#include "sobol/points.hpp"
#include "support/refusals.hpp"

#include <array>
#include <complex>
#include <sstream>

namespace grand::test {
namespace {

TEST_CASE("saved points go on where they were") {
  const std::string text =
      "grand-sobol:1:0000000000000005:0000000000000001:000000000000002a:0000000000000007:00000000000003e9:"
      "dae68482";
  sobol points{5, 42, 7};
  points.seek(1001);
  CHECK(points.save() == text);
  CHECK(sobol::restore(" " + text + "\r\n") == points);
  CHECK(sobol::restore(sobol{5}.save()) == sobol{5});
  CHECK(sobol{5} != sobol{5, 0});

  std::stringstream file;
  sobol read{1};
  read.set_isa(isa::scalar);
  file << points << ' ' << text.substr(1);
  CHECK((file >> read).good());
  CHECK(read.active_isa() == isa::scalar);
  CHECK(points_from(read, read.position(), 9) == points_from(points, 1001, 9));
  CHECK(!(file >> read));
  CHECK(read == points);

  points.seek(sobol::max_points - 1);
  CHECK(sobol::restore(points.save()) == points);
}

TEST_CASE("damaged or foreign text is refused") {
  std::string text = sobol{5, 42, 7}.save();
  text[40] ^= 1;
  CHECK_REFUSED(sobol::restore(text), "checksum");
  CHECK_REFUSED(sobol::restore(generator{1}.save()), "must start with");
  CHECK_REFUSED(generator::restore(sobol{1}.save()), "must start with");
  const auto forged = [](const detail::saved_state& state) {
    return sobol::restore(detail::format_state({"grand-sobol:", 5, 1}, state));
  };
  CHECK_REFUSED(forged({{0x100000001, 1, 0, 0, 0}, 1}), "dimension");
  CHECK_REFUSED(forged({{1, 1, 0, 0, ~0ULL}, 1}), "at most 2^53");
  CHECK_REFUSED(forged({{1, 0, 5, 0, 0}, 1}), "describes no Sobol points");
  CHECK_REFUSED(forged({{1, 1, 0, 0, 0}, 2}), "describes no Sobol points");
}

TEST_CASE("a refused call leaves the output and the position alone") {
  CHECK_REFUSED(sobol{0}, "from 1 to 21201");
  CHECK_REFUSED(sobol{21202}, "from 1 to 21201");
  CHECK_REFUSED(sobol{-1}, "dimension");

  sobol points{3, 1};
  points.seek(sobol::max_points - 4);
  std::vector<float> x(15, 7);
  CHECK_REFUSED(points.seek(sobol::max_points + 1), "at most 2^53");
  CHECK_REFUSED(points.fill(x, normal{}), "would pass the last");
  CHECK_REFUSED(points.fill(x.data(), 10, normal{}), "whole points");
  CHECK_REFUSED(points.fill(view{x.data(), {3, 4}}, normal{}), "fastest dimensions");
  CHECK_REFUSED(points.fill(view{x.data(), {1, 3}}, part{{3, 4}, {0, 0}}, normal{}), "fastest dimensions");
  CHECK_REFUSED(points.fill(x.data(), 3, normal{1e39, 1}), "could not hold");
  CHECK_REFUSED(points.fill(static_cast<float*>(nullptr), 3, normal{}), "null");
  points.fill(x.data(), 0, normal{});
  CHECK(x == std::vector<float>(15, 7));
  CHECK(points.position() == sobol::max_points - 4);

  points.fill(x.data(), 12, normal{});
  CHECK(points.position() == sobol::max_points);
}

TEST_CASE("a point may span several dimensions of out, or its cells") {
  const std::vector<double> flat = points_from(sobol{6, 1}, 0, 4);
  std::vector<double> x(flat.size());
  sobol{6, 1}.fill(view{x.data(), {4, 2, 3}}, uniform{});
  CHECK(x == flat);
  std::vector<std::array<double, 6>> cells(4);
  sobol{6, 1}.fill(cells, uniform{});
  CHECK(cells[3][5] == flat[23]);
  std::vector<std::complex<double>> pairs(12);
  sobol{6, 1}.fill(pairs, uniform{});
  CHECK(pairs[11].imag() == flat[23]);
}

TEST_CASE("fewer dimensions are the first coordinates of more") {
  const std::vector<double> many = points_from(sobol{1500, 8, 2}, 12345, 3);
  for (const std::size_t dimension : {1U, 5U, 8U, 9U, 16U, 17U, 1024U, 1025U}) {
    const std::vector<double> few = points_from(sobol{dimension, 8, 2}, 12347, 1);
    CHECK(std::equal(few.begin(), few.end(), &many[3000]));
  }
}

}  // namespace
}  // namespace grand::test
