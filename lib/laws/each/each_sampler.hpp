// each() for a law whose parameters are real numbers. The law is a class with the static members
//
//   form                               its each_form
//   chunk                              the most elements that draw() takes
//   whole_first                        whether its first parameter must be a whole number
//   fault(values, type)                what is wrong with one element's parameters, or null. If nothing is
//                                      wrong at the corners of a box, nothing may be wrong inside it.
//   is_ordinary(values)                whether a single draw can neither underflow nor overflow
//   draw(from, offset, parameters, n, request, out)
//   draw_one(from, values, request, out)
//
// Where parameters are checked against each other, the corners of their box may be wrong though no element
// is. Such a law has all_fit(parameters, n, request, extremes_of) in place of whole_first. That may be false
// if it is not sure.
#pragma once

#include "core/fp_environment.hpp"
#include "kernel/shape_kernels.hpp"
#include "laws/each/arguments.hpp"

#include <algorithm>

namespace grand::detail {

inline const shape_kernels& shape_kernels_of(const kernels& kernel) {
  return built_for<shape_kernels>(kernel.id);
}

inline constexpr const char* unheld_fault = "the type of the samples could not hold them all";
inline constexpr const char* not_real_fault = "its samples must be float or double";

constexpr bool is_real_type(element type) { return type == element::f64 || type == element::f32; }

/// For a kernel that writes whole rows of doubles. Calls make(rows), and leaves n of them in `out`.
template <class Make>
void through_rows(const shape_kernels& loops, element type, std::size_t n, void* out, const Make& make) {
  alignas(64) std::array<double, shape_chunk> buffer;  // written before it is read
  const bool is_direct = type == element::f64 && n % lane_count == 0;
  make(is_direct ? static_cast<double*>(out) : buffer.data());
  if (type == element::f32) {
    loops.narrow(buffer.data(), n, static_cast<float*>(out));
  } else if (!is_direct) {
    std::copy_n(buffer.data(), n, static_cast<double*>(out));
  }
}

inline void store_real(double x, element type, void* out) {
  if (type == element::f64) {
    *static_cast<double*>(out) = x;
  } else {
    *static_cast<float*>(out) = static_cast<float>(x);
  }
}

template <class Law>
class each_sampler final : public sampler {
public:
  static constexpr std::size_t count = Law::form.count;

  each_sampler(const each_arguments& given, const sampler_request& request)
      : arguments_(Law::form, given, request.out), request_(request) {
    by_chunk(0, arguments_.size(), [&](std::size_t done, std::size_t n, const double* const* parameters) {
      if (!all_fit<Law>(parameters, n, 0)) check_all(parameters, n, done);
    });
  }

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t index) const override {
    by_chunk(index, n, [&](std::size_t done, std::size_t length, const double* const* parameters) {
      Law::draw(from, offset + done, parameters, length, request_,
                static_cast<char*>(out) + done * width_of(request_.type));
    });
  }

  [[nodiscard]] std::size_t staging_bytes() const override { return 2048; }

  [[gnu::flatten]] static void draw_one(const void* law, single_source& from, element out_type, void* out) {
    const auto& given = *static_cast<const each_arguments*>(law);
    std::array<double, count> values;
    for (std::size_t which = 0; which < count; ++which) {
      // A copy of the argument would load at once what the caller has just stored in parts, which stalls.
      const bool is_given = which < given.count;
      if (is_given && given.at[which].array != nullptr) reject_array_in_draw(Law::form, which);
      values[which] = is_given ? number_of(given.at[which]) : Law::form.second_default;
    }
    in_default_environment_unless(Law::is_ordinary(values.data()), [&](bool caller_flushes) {
      if (const char* const fault = Law::fault(values.data(), out_type))
        reject_draw(given, values.data(), fault);
      Law::draw_one(from, values.data(), {out_type, from.format(), caller_flushes}, out);
    });
  }

  static constexpr law_type type{
      [](const void* law, const sampler_request& request, function_ref<void(const sampler&)> use) {
        use(each_sampler(*static_cast<const each_arguments*>(law), request));
      },
      draw_one};

private:
  [[noreturn, gnu::noinline]] static void reject_draw(const each_arguments& given, const double* values,
                                                      const char* fault) {
    argument_set(Law::form, given, nullptr).reject_element(0, text_of(Law::form, values), fault);
  }

  /// It is not inlined, or the buffers of the checks would stay on the stack for the whole fill.
  template <class Visit>
  [[gnu::noinline]] void by_chunk(std::size_t index, std::size_t n, const Visit& visit) const {
    alignas(64) double buffers[count][Law::chunk];  // written before they are read
    std::array<const double*, count> parameters{};
    for (std::size_t done = 0; done < n; done += Law::chunk) {
      const std::size_t length = std::min(n - done, Law::chunk);
      for (std::size_t which = 0; which < count; ++which) {
        if (done == 0 || arguments_.is_array(which))
          parameters[which] = arguments_.read(which, index + done, length, buffers[which]);
      }
      visit(done, length, parameters.data());
    }
  }

  [[nodiscard]] auto extremes_in(const double* const* parameters, std::size_t n) const {
    return [this, parameters, n](std::size_t which) {
      const double* const x = parameters[which];
      return arguments_.is_array(which) ? shape_kernels_of(*request_.kernel).extremes_of(x, n)
                                        : extremes{*x, *x};
    };
  }

  template <class Own, class = decltype(&Own::all_fit)>
  bool all_fit(const double* const* parameters, std::size_t n, int /*preferred*/) const {
    return Own::all_fit(parameters, n, request_, extremes_in(parameters, n));
  }

  template <class Own>
  bool all_fit(const double* const* parameters, std::size_t n, long /*otherwise*/) const {
    std::array<extremes, count> box;
    for (std::size_t which = 0; which < count; ++which) box[which] = extremes_in(parameters, n)(which);
    if (Law::whole_first && is_real_type(arguments_.type_of(0)) && box[0].least != box[0].most) return false;
    for (unsigned corner = 0; corner < 1U << count; ++corner) {
      std::array<double, count> values;
      for (std::size_t which = 0; which < count; ++which)
        values[which] = (corner >> which & 1) != 0 ? box[which].most : box[which].least;
      if (Law::fault(values.data(), request_.type) != nullptr) return false;
    }
    return true;
  }

  void check_all(const double* const* parameters, std::size_t n, std::size_t before) const {
    const auto values_at = [&](std::size_t i) {
      std::array<double, count> values;
      for (std::size_t which = 0; which < count; ++which) values[which] = parameters[which][i];
      return values;
    };
    const element out_type = request_.type;
    for (std::size_t i = 0; i < n; ++i) {
      if (const char* const fault = Law::fault(values_at(i).data(), out_type))
        arguments_.reject_element(before + i, text_of(Law::form, values_at(i).data()), fault);
    }
  }

  argument_set arguments_;
  sampler_request request_;
};

/// Each law's file defines its own.
template <each_kind Kind>
const law_type& each_type() noexcept;

}  // namespace grand::detail
