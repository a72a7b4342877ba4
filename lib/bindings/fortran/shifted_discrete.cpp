#include "bindings/fortran/shifted_discrete.hpp"

#include <cstring>
#include <string>

#include "laws/counts/count_output.hpp"

namespace grand::detail {
namespace {

void check_held(const shifted_discrete& law, element type) {
  std::int64_t last = 0;
  if (__builtin_add_overflow(law.first, law.from_zero.size() - 1, &last) ||
      !range_of(type).holds(law.first) || !range_of(type).holds(last)) {
    reject_unheld("discrete with " + std::to_string(law.from_zero.size()) + " weights, counted from " +
                      std::to_string(law.first) + ",",
                  type);
  }
}

/// The sums are exact, since the type holds them all.
template <class T>
void add_as(std::int64_t first, void* out, std::size_t n) {
  const auto shift = static_cast<T>(first);
  for (std::size_t i = 0; i < n; ++i) {
    char* const place = static_cast<char*>(out) + i * sizeof(T);
    T x = 0;
    std::memcpy(&x, place, sizeof x);
    x = static_cast<T>(x + shift);
    std::memcpy(place, &x, sizeof x);
  }
}

class shifter final : public sampler {
public:
  shifter(const sampler& from_zero, std::int64_t first, element type)
      : from_zero_(from_zero), first_(first), type_(type) {}

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t index) const override {
    from_zero_.draw(from, offset, out, n, index);
    if (type_ == element::f64) return add_as<double>(first_, out, n);
    if (type_ == element::f32) return add_as<float>(first_, out, n);
    if (width_of(type_) == 8) return add_as<std::uint64_t>(first_, out, n);
    if (width_of(type_) == 4) return add_as<std::uint32_t>(first_, out, n);
    add_as<std::uint8_t>(first_, out, n);
  }

private:
  const sampler& from_zero_;
  std::int64_t first_;
  element type_;
};

void prepare_shifted(const void* given, const sampler_request& request,
                     function_ref<void(const sampler&)> use) {
  const auto& law = *static_cast<const shifted_discrete*>(given);
  check_held(law, request.type);
  const law_ref inner = erased(law.from_zero);
  inner.type->prepare(inner.law, request,
                      [&](const sampler& from_zero) { use(shifter(from_zero, law.first, request.type)); });
}

void draw_one_shifted(const void* given, single_source& from, element type, void* out) {
  const auto& law = *static_cast<const shifted_discrete*>(given);
  check_held(law, type);
  const law_ref inner = erased(law.from_zero);
  std::uint64_t index = 0;
  inner.type->draw_one(inner.law, from, element::u64, &index);
  store_count(out, 0, type, index + static_cast<std::uint64_t>(law.first));
}

}  // namespace

law_ref erased(const shifted_discrete& law) noexcept {
  static constexpr law_type type{prepare_shifted, draw_one_shifted};
  return {&type, &law};
}

}  // namespace grand::detail
