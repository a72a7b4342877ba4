#include "bindings/python/adapted_laws.hpp"

#include "core/elementary.hpp"
#include "laws/real_law.hpp"

#include <algorithm>

namespace grand::python {
namespace {

using namespace detail;  // NOLINT(google-build-using-namespace)

/// Draws from another sampler in pieces, and calls after(samples, n) for each.
template <class After>
class followed_sampler final : public sampler {
public:
  followed_sampler(const sampler& inner, element type, const After& after)
      : inner_(inner), width_(width_of(type)), after_(after) {}

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t index) const override {
    constexpr std::size_t piece = std::size_t{1} << 18;
    for (std::size_t done = 0; done < n; done += piece) {
      const std::size_t count = std::min(n - done, piece);
      void* const samples = static_cast<char*>(out) + done * width_;
      inner_.draw(from, offset + done, samples, count, index + done);
      after_(samples, count);
    }
  }

private:
  const sampler& inner_;
  std::size_t width_;
  const After& after_;
};

template <class After>
struct followed_law {
  law_ref inner;
  After after;

  static void prepare(const void* law, const sampler_request& request,
                      function_ref<void(const sampler&)> use) {
    const auto& self = *static_cast<const followed_law*>(law);
    const auto after = [&](void* samples, std::size_t n) { self.after(samples, n, request.type); };
    self.inner.type->prepare(self.inner.law, request, [&](const sampler& ready) {
      use(followed_sampler(ready, request.type, after));
    });
  }

  static void draw_one(const void* law, single_source& from, element type, void* out) {
    const auto& self = *static_cast<const followed_law*>(law);
    self.inner.type->draw_one(self.inner.law, from, type, out);
    self.after(out, 1, type);
  }

  static constexpr law_type table{prepare, draw_one};
};

template <class After>
void with_followed(law_ref law, After after, law_user use) {
  const followed_law<After> followed{law, after};
  use({&followed.table, &followed});
}

template <class T>
void add_one_to(void* samples, std::size_t n) {
  for (std::size_t i = 0; i < n; ++i) ++static_cast<T*>(samples)[i];
}

template <class Real>
void wrap(void* samples, std::size_t n) {
  constexpr auto pi = static_cast<Real>(elementary::pi);
  const Real least = at_or_above<Real>(-elementary::pi);  // the float nearest to pi lies beyond it
  auto* const x = static_cast<Real*>(samples);
  for (std::size_t i = 0; i < n; ++i) {
    const Real turn = (x[i] < -pi ? 2 * pi : 0) - (x[i] > pi ? 2 * pi : 0);
    x[i] = std::min(std::max(x[i] + turn, least), -least);
  }
}

}  // namespace

void with_adjusted(law_ref law, adjustment adjust, law_user use) { with_followed(law, adjust, use); }

void with_reports(law_ref law, progress_report report, law_user use) {
  with_followed(law, [&](void* /*samples*/, std::size_t n, element /*type*/) { report(n); }, use);
}

void add_one(void* samples, std::size_t n, element type) {
  if (type == element::f64) return add_one_to<double>(samples, n);
  if (type == element::f32) return add_one_to<float>(samples, n);
  if (width_of(type) == 8) return add_one_to<std::uint64_t>(samples, n);
  if (width_of(type) == 4) return add_one_to<std::uint32_t>(samples, n);
  add_one_to<std::uint8_t>(samples, n);
}

void wrap_angles(void* samples, std::size_t n, element type) {
  type == element::f64 ? wrap<double>(samples, n) : wrap<float>(samples, n);
}

}  // namespace grand::python
