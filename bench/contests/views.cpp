#include "contests/contests.hpp"
#include "contests/workload.hpp"

#include <grand/view.hpp>

#include <complex>

namespace grand::bench {
namespace {

constexpr std::size_t side = 64;
constexpr std::size_t cube = side * side * side;

/// An array for every layout of a cube, as scratch() is for the smaller fills.
template <class Real>
Real* grid() {
  alignas(4096) static Real array[3 * cube];
  return array;
}

template <class Fill>
contender filler(const std::string& name, std::size_t samples, Fill fill) {
  return {name, static_cast<double>(samples),
          [fill] { return timed([fill, gen = generator{1, leading_format}]() mutable { fill(gen); }); }};
}

template <class Cell>
contender view_filler(const std::string& name, std::size_t samples, const view<Cell>& out) {
  return filler(name, samples, [out](generator& gen) { gen.fill(out, normal{}); });
}

/// The first contender is the contiguous fill that the rest are held to.
template <class Real>
contest layout_contest(const std::string& size, const std::string& title, std::vector<contender> contenders) {
  const std::string type = workload<normal, Real>::type_name();
  contest made;
  made.name = "view/" + size + "/" + type;
  made.title = title;
  made.item_bytes = sizeof(Real);
  made.contenders = std::move(contenders);
  made.baselines = {"contiguous"};
  for (std::size_t i = 1; i < made.contenders.size(); ++i) {
    const std::string& name = made.contenders[i].name;
    std::string heading = type;
    heading.append(": ").append(name).append(" / contiguous");
    made.goals.push_back({heading, {name}, "contiguous", bound::at_most, name == "part" ? 5 : 1.3});
  }
  return made;
}

template <class Real>
void add_for_type(std::vector<contest>& contests) {
  Real* const out = grid<Real>();
  const auto plain_layouts = [out](std::size_t n) {
    return std::vector<contender>{
        filler("contiguous", n, [=](generator& gen) { gen.fill(out, n, normal{}); }),
        view_filler("complex", n, view{reinterpret_cast<std::complex<Real>*>(out), {n / 2}}),
        view_filler("stride-3", n, view{out, {n}, {3}})};
  };
  contests.push_back(layout_contest<Real>("4096", "4096 normals per call", plain_layouts(call_size)));

  constexpr std::size_t row = side + 2;
  constexpr std::size_t plane = row * row;
  std::vector<contender> layouts = plain_layouts(cube);
  layouts.push_back(
      view_filler("interior", cube, view{out + plane + row + 1, {side, side, side}, {plane, row, 1}}));
  layouts.push_back(filler("part", cube, [out](generator& gen) {
    gen.fill(view{out, {side, side, side}}, part{{1024, 1024, 1024}, {320, 448, 576}}, normal{});
  }));
  contests.push_back(layout_contest<Real>("64x64x64", "64^3 normals per call", layouts));
}

}  // namespace

void add_view_contests(std::vector<contest>& contests) {
  add_for_type<double>(contests);
  add_for_type<float>(contests);
}

}  // namespace grand::bench
