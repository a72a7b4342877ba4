#include "properties/fill_call.hpp"

#include "fill/fill_destination.hpp"
#include "kernel/isa/dispatch.hpp"
#include "sources/keyed_source.hpp"

#include <algorithm>
#include <cstring>

namespace grand::test {
namespace {

/// An integer of 32 or 64 bits, modulo 2^64.
std::uint64_t integer_at(const test_array& array, std::size_t i) {
  const long double value = load(array.type(), array.at(i));
  return value < 0 ? 0 - static_cast<std::uint64_t>(-value) : static_cast<std::uint64_t>(value);
}

detail::each_argument number_at(const test_array& array, std::size_t i) {
  const element type = array.type();
  if (is_real(type))
    return {nullptr, element::f64, detail::bits_of(static_cast<double>(load(type, array.at(i))))};
  return {nullptr, type == element::i32 || type == element::i64 ? element::i64 : element::u64,
          integer_at(array, i)};
}

/// The law of the whole call, or of one element.
class erased_law {
public:
  explicit erased_law(fill_call& call, std::optional<std::size_t> only = std::nullopt)
      : is_rounded_(call.is_rounded) {
    for (argument& given : call.arguments) {
      const std::size_t k = arguments_.count++;
      if (given.is_number || only) {
        arguments_.at[k] = number_at(given.values, given.is_number ? 0 : *only);
      } else {
        arrays_[k] = given.values.ref();
        arguments_.at[k] = {&arrays_[k], given.values.type(), 0};
      }
    }
    plain_ = arguments_.count == 0 ? call.fixed : detail::erased_each(call.kind, arguments_);
  }

  [[nodiscard]] detail::law_ref ref() const { return is_rounded_ ? detail::erased_rounded(plain_) : plain_; }

private:
  bool is_rounded_;
  detail::law_ref plain_{};
  detail::each_arguments arguments_{};
  std::array<detail::array_ref, 4> arrays_;  // set where arguments_ points to them
};

}  // namespace

void fill_call::run() {
  const erased_law law(*this);
  if (ids.empty()) return detail::fill_array(gen, out.ref(), part ? &*part : nullptr, law.ref(), team);
  const detail::array_ref seconds = ids.back().ref();
  detail::fill_keyed(keyed{gen.seed(), gen.stream()}, out.ref(), step, ids[0].ref(),
                     ids.size() == 2 ? &seconds : nullptr, first_component, law.ref(), team);
}

void fill_call::draw(std::size_t i) {
  const erased_law law(*this, i);
  alignas(8) unsigned char sample[8] = {};
  if (ids.empty()) {
    gen.seek(gen.position() + i);
    detail::draw_one(gen, law.ref(), out.type(), sample);
    gen.seek(gen.position() - i - 1);
  } else {
    const std::size_t k = out.size() / ids[0].size();
    const std::uint64_t a = integer_at(ids[0], i / k);
    const std::uint64_t b = integer_at(ids.back(), i / k);
    const detail::keyed_owner owner{std::min(a, b), ids.size() == 2 ? std::max(a, b) : 0, ids.size() == 2};
    detail::draw_keyed(detail::root_of(gen.seed(), gen.stream()), step, owner, first_component + i % k,
                       law.ref(), out.type(), sample);
  }
  std::memcpy(out.at(i), sample, detail::width_of(out.type()));
}

void fill_call::run_keyed_on(isa which) {
  const detail::id_array firsts{detail::in_order("ids", ids[0].ref()), ids[0].type()};
  const detail::id_array seconds{detail::in_order("ids", ids.back().ref()), ids.back().type()};
  detail::keyed_source from(detail::kernels_for(which), {detail::root_of(gen.seed(), gen.stream()), step,
                                                         firsts, ids.size() == 2 ? &seconds : nullptr,
                                                         first_component, out.size() / ids[0].size()});
  const detail::array_ref array = out.ref();
  detail::fill_destination(detail::destination(array, nullptr), from, 0, erased_law(*this).ref(), nullptr,
                           [](auto /*use*/) {});
}

}  // namespace grand::test
