#include "samplers/each_arguments.hpp"

#include "core/array_walker.hpp"
#include "core/errors.hpp"
#include "core/overlap.hpp"

#include <algorithm>

namespace grand::detail {
namespace {

std::string title_of(const each_form& form) { return std::string("each<") + form.law + ">"; }

template <class From, class T>
void convert(array_walker& walker, std::size_t n, T* out) {
  std::array<From, 256> buffer;
  for (std::size_t count = 0; n != 0; n -= count, out += count) {
    count = std::min(n, buffer.size());
    const From* const values = walker.read(buffer.data(), count);
    // A parameter is a double, also on its way to a float.
    using exact = std::conditional_t<std::is_integral_v<T>, T, double>;
    for (std::size_t i = 0; i < count; ++i) out[i] = static_cast<T>(static_cast<exact>(values[i]));
  }
}

}  // namespace

void reject_array_in_draw(const each_form& form, std::size_t which) {
  reject(title_of(form) + ": a single draw takes numbers, but " + form.names[which] + " is an array");
}

argument_set::argument_set(const each_form& form, const each_arguments& given, const output_layout* out)
    : form_(form) {
  // A flat output says nothing of how two matrices pair up, so then the first of them does.
  const array_ref* model = out == nullptr ? nullptr : &out->array;
  const char* model_name = "out";
  for (std::size_t which = 0; which < form.count; ++which) {
    given_[which] = which < given.count ? given.at[which] : argument_holding(form.defaults[which]);
    const array_ref* const array = given_[which].array;
    if (array == nullptr) continue;
    const char* const name = form.names[which];
    if (out == nullptr) reject_array_in_draw(form, which);
    if (width_of(array->type) == 1) reject(title_of(form) + ": " + name + " must be of 32 or 64 bits");
    arrays_[which] = paired_with(model_name, *model, name, *array);
    check_same_or_apart(name, *arrays_[which], out->elements);
    if (is_flat(*model) && !is_flat(*array)) {
      model = array;
      model_name = name;
    }
    size_ = out->elements.size;
    out_first_ = out->elements.first;
    has_arrays_ = true;
  }
}

template <class T>
const T* argument_set::read_as(std::size_t which, std::size_t index, std::size_t n, T* buffer) const {
  const std::size_t padded = in_whole_rows(n);
  if (!arrays_[which]) {
    std::fill_n(buffer, padded,
                std::is_integral_v<T> ? static_cast<T>(given_[which].bits)
                                      : static_cast<T>(number_of(given_[which])));
    return buffer;
  }
  array_walker walker(*arrays_[which], index);
  const element type = type_of(which);
  if (std::is_integral_v<T> ? width_of(type) == 8 : type == element_of_real<T>) {
    const bool is_out = arrays_[which]->first == out_first_;
    if (padded == n && !is_out) return walker.read(buffer, n);
    walker.gather(buffer, n);
  } else if (type == element::i32) {
    convert<std::int32_t>(walker, n, buffer);
  } else if (type == element::u32) {
    convert<std::uint32_t>(walker, n, buffer);
  } else if constexpr (!std::is_integral_v<T>) {
    if (type == element::f64) convert<double>(walker, n, buffer);
    if (type == element::f32) convert<float>(walker, n, buffer);
    if (type == element::i64) convert<std::int64_t>(walker, n, buffer);
    if (type == element::u64) convert<std::uint64_t>(walker, n, buffer);
  }
  std::fill(buffer + n, buffer + padded, buffer[n - 1]);
  return buffer;
}

const double* argument_set::read(std::size_t which, std::size_t index, std::size_t n, double* buffer) const {
  return read_as(which, index, n, buffer);
}

const float* argument_set::read(std::size_t which, std::size_t index, std::size_t n, float* buffer) const {
  return read_as(which, index, n, buffer);
}

const std::uint64_t* argument_set::read(std::size_t which, std::size_t index, std::size_t n,
                                        std::uint64_t* buffer) const {
  return read_as(which, index, n, buffer);
}

void argument_set::reject_element(std::size_t index, const std::string& values,
                                  const std::string& fault) const {
  reject((has_arrays_ ? title_of(form_) + ": element " + std::to_string(index) : form_.law) + " has " +
         values + ", but " + fault);
}

void reject_values(const each_form& form, const double* values, const char* fault) {
  reject(form.law + (" has " + text_of(form, values)) + ", but " + fault);
}

void refuse_draw(decltype(law_type::prepare) prepare, const void* law, element type, const each_form& form,
                 const double* values, const char* fault) {
  prepare(law, {type, 2, false}, [](const sampler& /*ready*/) {});
  reject_values(form, values, fault);
}

std::string text_of(const each_form& form, const double* values) {
  std::string text;
  for (std::size_t which = 0; which < form.count; ++which) {
    text += which == 0 ? "" : which + 1 == form.count ? " and " : ", ";
    text.append(form.names[which]).append(" = ").append(text_of(values[which]));
  }
  return text;
}

}  // namespace grand::detail
