// The arguments of each(), paired with the output.
#pragma once

#include <grand/each.hpp>
#include <grand/table_free_distributions.hpp>

#include "core/strided_array.hpp"
#include "samplers/sampler.hpp"

#include <array>
#include <optional>
#include <string>

namespace grand::detail {

/// A law's name, and its parameters' names and defaults.
struct each_form {
  const char* law;
  std::size_t count;
  std::array<const char*, 4> names;
  std::array<double, 4> defaults{};
};

/// The value of an argument that is a number.
inline double number_of(const each_argument& given) {
  if (__builtin_expect(given.type == element::f64, 1)) return bits_as<double>(given.bits);
  return given.type == element::i64 ? static_cast<double>(static_cast<std::int64_t>(given.bits))
                                    : static_cast<double>(given.bits);
}

inline each_argument argument_holding(double x) { return {nullptr, element::f64, bits_of(x)}; }

inline each_argument argument_holding(any_number n) { return argument_holding(n.value); }

/// Unlike argument_holding(), this keeps an integer exact.
inline each_argument integer_argument(any_integer k) {
  return {nullptr, k.negative ? element::i64 : element::u64, k.value};
}

/// An integer of that type, from its two's complement in 64 bits.
inline any_integer integer_of(element type, std::uint64_t bits) {
  return type == element::i64 || type == element::i32 ? any_integer(static_cast<std::int64_t>(bits))
                                                      : any_integer(bits);
}

template <class... Numbers>
each_arguments arguments_holding(Numbers... numbers) {
  return {sizeof...(numbers), {argument_holding(numbers)...}};
}

[[noreturn]] void reject_array_in_draw(const each_form& form, std::size_t which);

class argument_set {
public:
  /// Throws if an array's shape is not that of the output, or it overlaps the output without being the same.
  argument_set(const each_form& form, const each_arguments& given, const output_layout* out);

  /// The number of elements that have parameters of their own: 1 if all arguments are numbers.
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] element type_of(std::size_t which) const { return given_[which].type; }

  /// The values from `index` on, as reals or as the two's complement of an integer. They are read where they
  /// are if that can be done, and otherwise copied to the buffer, which must hold in_whole_rows(n). Those
  /// past the n-th repeat it.
  const double* read(std::size_t which, std::size_t index, std::size_t n, double* buffer) const;
  const float* read(std::size_t which, std::size_t index, std::size_t n, float* buffer) const;
  const std::uint64_t* read(std::size_t which, std::size_t index, std::size_t n, std::uint64_t* buffer) const;

  /// Throws std::invalid_argument: "each<law>: element <index> has <values>, but <fault>". If all
  /// arguments are numbers, it starts "<law> has".
  [[noreturn]] void reject_element(std::size_t index, const std::string& values,
                                   const std::string& fault) const;

  [[nodiscard]] bool has_arrays() const { return has_arrays_; }
  [[nodiscard]] bool is_array(std::size_t which) const { return arrays_[which].has_value(); }

private:
  template <class T>
  const T* read_as(std::size_t which, std::size_t index, std::size_t n, T* buffer) const;

  const each_form& form_;
  std::size_t size_ = 1;
  bool has_arrays_ = false;
  const char* out_first_ = nullptr;
  std::array<each_argument, 4> given_{};
  std::array<std::optional<strided_array>, 4> arrays_;
};

/// Throws std::invalid_argument: "<law> has <values>, but <fault>".
[[noreturn]] void reject_values(const each_form& form, const double* values, const char* fault);

/// Throws what `prepare` does for that law, or failing that what reject_values() does.
[[noreturn]] void refuse_draw(decltype(law_type::prepare) prepare, const void* law, element type,
                              const each_form& form, const double* values, const char* fault);

inline constexpr const char* not_real_fault = "its samples must be float or double";

/// "mean = 3 and stddev = -1".
std::string text_of(const each_form& form, const double* values);

}  // namespace grand::detail
