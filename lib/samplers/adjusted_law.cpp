#include "samplers/adjusted_law.hpp"

#include <grand/rounded.hpp>

#include <algorithm>
#include <cstring>

namespace grand::detail {
namespace {

struct adjusted_law {
  law_ref inner;
  adjustment adjust;
  extremes support;
};

class adjusted_sampler final : public sampler {
public:
  adjusted_sampler(const sampler& inner, element type, adjustment adjust)
      : inner_(inner), type_(type), adjust_(adjust) {}

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t index) const override {
    constexpr std::size_t piece = std::size_t{1} << 18;
    for (std::size_t done = 0; done < n; done += piece) {
      const std::size_t count = std::min(n - done, piece);
      void* const samples = static_cast<char*>(out) + done * width_of(type_);
      inner_.draw(from, offset + done, samples, count, index + done);
      adjust_(samples, count, type_);
    }
  }

  [[nodiscard]] std::size_t staging_bytes() const override { return inner_.staging_bytes(); }

private:
  const sampler& inner_;
  element type_;
  adjustment adjust_;
};

void prepare_adjusted(const void* given, const sampler_request& request,
                      function_ref<void(const sampler&)> use) {
  const auto& law = *static_cast<const adjusted_law*>(given);
  law.inner.type->prepare(law.inner.law, request, [&](const sampler& ready) {
    use(adjusted_sampler(ready, request.type, law.adjust));
  });
}

void draw_one_adjusted(const void* given, single_source& from, element type, void* out) {
  const auto& law = *static_cast<const adjusted_law*>(given);
  law.inner.type->draw_one(law.inner.law, from, type, out);
  law.adjust(out, 1, type);
}

template <class T>
void add_as(std::int64_t constant, void* out, std::size_t n) {
  const auto shift = static_cast<T>(constant);
  for (std::size_t i = 0; i < n; ++i) {
    char* const place = static_cast<char*>(out) + i * sizeof(T);
    T x = 0;
    std::memcpy(&x, place, sizeof x);
    x = static_cast<T>(x + shift);
    std::memcpy(place, &x, sizeof x);
  }
}

}  // namespace

void with_adjusted(law_ref law, adjustment adjust, law_user use, const extremes& support) {
  static constexpr law_type type = [] {
    law_type made{prepare_adjusted, draw_one_adjusted};
    made.support = [](const void* given) { return static_cast<const adjusted_law*>(given)->support; };
    return made;
  }();
  const adjusted_law adjusted{law, adjust, support};
  use({&type, &adjusted});
}

void with_rounded(law_ref law, law_user use) { use(erased_rounded(law)); }

void with_shifted(law_ref counts, std::int64_t shift, law_user use) {
  const auto add = [shift](void* samples, std::size_t n, element type) {
    if (type == element::f64) return add_as<double>(shift, samples, n);
    if (type == element::f32) return add_as<float>(shift, samples, n);
    if (width_of(type) == 8) return add_as<std::uint64_t>(shift, samples, n);
    if (width_of(type) == 4) return add_as<std::uint32_t>(shift, samples, n);
    add_as<std::uint8_t>(shift, samples, n);
  };
  with_adjusted(counts, add, use);
}

}  // namespace grand::detail
