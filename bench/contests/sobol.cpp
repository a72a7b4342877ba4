#include "contests/contests.hpp"
#include "contests/workload.hpp"
#include "rivals/sobol_rivals.hpp"

#include <grand/sobol.hpp>

namespace grand::bench {
namespace {

/// 64 points of the greatest dimension.
constexpr std::size_t long_call = 16 * call_size;

template <class Real, class Law>
contender point_fill(const std::string& name, sobol points, std::size_t n, std::uint64_t first = 0) {
  return {name, static_cast<double>(n), [=] {
            sobol own = points;
            own.seek(first);
            return timed([=]() mutable {
              if (own.position() >= first + points_in_a_run) own.seek(first);
              own.fill(scratch<Real>(), n, Law{});
            });
          }};
}

template <class Real>
contest new_contest(const std::string& name, const std::string& title) {
  contest made;
  made.name = name + "/" + workload<normal, Real>::type_name();
  made.title = title;
  made.item_bytes = sizeof(Real);
  made.baselines = {"grand"};
  return made;
}

/// Those whose names end in -4096 take that many samples in a call, and the others 65536.
template <class Real, class Law>
contest point_contest(std::size_t dimension) {
  constexpr bool normals = std::is_same_v<Law, normal>;
  const std::string d = std::to_string(dimension);
  contest made =
      new_contest<Real>((normals ? "sobol/normal-" : "sobol/uniform-") + d,
                        (normals ? "scrambled normals in " : "plain uniforms in ") + d + " dimensions");
  const sobol points = normals ? sobol{dimension, 1} : sobol{dimension};
  made.contenders = {point_fill<Real, Law>("grand", points, long_call),
                     point_fill<Real, Law>("grand-4096", points, call_size),
                     point_fill<Real, Law>("grand-one-point", points, dimension),
                     point_fill<Real, Law>("grand-from-2^30", points, long_call, 1 << 30),
                     normals ? point_fill<Real, Law>("grand-plain", sobol{dimension}, long_call)
                             : point_fill<Real, Law>("grand-scrambled", sobol{dimension, 1}, long_call)};
#if defined(GRAND_BENCH_MKL)
  for (const std::size_t n : {long_call, call_size}) {
    made.contenders.push_back({n == long_call ? "mkl" : "mkl-4096", static_cast<double>(n),
                               [=] { return mkl_sobol(dimension, normals, n, scratch<Real>()); }});
  }
#endif
#if defined(GRAND_BENCH_SCIPY)
  if (normals)
    made.contenders.push_back(
        {"scipy", long_call, [=] { return scipy_sobol_normals(dimension, long_call); }});
#endif
  const std::string subject = "Sobol, " + d + " dimensions, " + workload<normal, Real>::type_name();
  made.goals = {{subject + ": MKL / grand", {"mkl"}, "grand", bound::at_least, normals ? 0.5 : 1}};
  if (normals) made.goals.push_back({subject + ": SciPy / grand", {"scipy"}, "grand", bound::at_least, 10});
  return made;
}

template <class Real>
const Real* uniforms() {
  static const std::vector<Real> u = [] {
    std::vector<Real> made(uniforms_in_turn);
    generator{1}.fill(made, uniform{1e-9, 1});
    return made;
  }();
  return u.data();
}

template <class Real>
contest quantile_contest() {
  contest made = new_contest<Real>("quantile/normal", "the normal's quantile of 4096 uniforms");
  made.contenders = {{"grand", call_size, [] {
                        return timed([u = uniforms<Real>(), first = std::size_t{0}]() mutable {
                          quantile(normal{}, view{u + first, {call_size}},
                                   view{scratch<Real>(), {call_size}});
                          first = (first + call_size) % uniforms_in_turn;
                        });
                      }}};
#if defined(GRAND_BENCH_MKL)
  made.contenders.push_back(
      {"mkl", call_size, [] { return mkl_quantile(uniforms<Real>(), scratch<Real>()); }});
#endif
  if (sizeof(Real) == 8)
    made.goals = {{"quantile, double: MKL / grand", {"mkl"}, "grand", bound::at_least, 1.5}};
  return made;
}

template <class Real>
void add_point_contests(std::vector<contest>& contests) {
  contests.push_back(quantile_contest<Real>());
  for (const std::size_t dimension : {4U, 32U, 1024U}) {
    contests.push_back(point_contest<Real, uniform>(dimension));
    contests.push_back(point_contest<Real, normal>(dimension));
  }
}

}  // namespace

void add_sobol_contests(std::vector<contest>& contests) {
  add_point_contests<double>(contests);
  add_point_contests<float>(contests);
}

}  // namespace grand::bench
