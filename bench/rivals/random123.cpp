#include "rivals/random123.hpp"

#include "rivals/philox_words.hpp"
#include "rivals/scalar_loop.hpp"

#include <Random123/boxmuller.hpp>
#include <algorithm>

namespace grand::bench {
namespace {

template <class Philox, std::size_t Components, class Real>
runner keyed_loop(const keyed_request& job, Real* out, const std::string& label) {
  using word = std::conditional_t<std::is_same_v<Real, double>, std::uint64_t, std::uint32_t>;
  return best_build(
      [job, out, step = std::uint32_t{0}]() mutable {
        ++step;
        for (std::size_t i = 0; i < job.count; ++i) {
          const auto id = static_cast<std::uint32_t>(job.ids[i]);
          const auto partner =
              Components == 1 && job.partners ? static_cast<std::uint32_t>(job.partners[i]) : 0;
          const auto words =
              words_of<Philox, word, Components + 1>(std::max(id, partner), std::min(id, partner), step);
          const auto two = r123::boxmuller(words[0], words[1]);
          out[Components * i] = two.x;
          if constexpr (Components == 3) {
            out[3 * i + 1] = two.y;
            out[3 * i + 2] = r123::boxmuller(words[2], words[3]).x;
          }
        }
      },
      label);
}

template <class Philox>
runner on_engine(const keyed_request& job, const std::string& label) {
  return std::visit(
      [&](auto* out) {
        return job.components == 3 ? keyed_loop<Philox, 3>(job, out, label)
                                   : keyed_loop<Philox, 1>(job, out, label);
      },
      job.out);
}

}  // namespace

runner random123_usual(const keyed_request& job) { return on_engine<r123::Philox4x32>(job, "Philox4x32-10"); }

runner random123_words(const std::int32_t* ids, double* out) {
  return best_build(
      [ids, out, step = std::uint32_t{0}]() mutable {
        ++step;
        for (std::size_t i = 0; i < call_size; ++i) {
          const auto id = static_cast<std::uint32_t>(ids[i]);
          std::memcpy(&out[i], words_of<r123::Philox4x32, std::uint64_t, 1>(id, 0, step).data(), sizeof *out);
        }
      },
      "Philox4x32-10");
}

runner random123_fastest(const keyed_request& job) {
  std::vector<runner> engines = {on_engine<r123::Philox4x32_R<7>>(job, "Philox4x32-7")};
#if R123_USE_PHILOX_64BIT
  engines.push_back(on_engine<r123::Philox2x64_R<7>>(job, "Philox2x64-7"));
#endif
  return fastest(engines);
}

}  // namespace grand::bench
