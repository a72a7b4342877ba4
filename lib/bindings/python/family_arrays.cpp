#include "bindings/python/family_arrays.hpp"

#include "sources/further_chunk.hpp"

#include <algorithm>
#include <stdexcept>

namespace grand::python {
namespace {

using namespace detail;  // NOLINT(google-build-using-namespace)

struct array_law {
  const family& of;
  const each_arguments& given;
};

std::array<double, 4> values_at(const std::array<const double*, 4>& parameters, std::size_t i) {
  std::array<double, 4> values{};
  for (std::size_t which = 0; which < values.size() && parameters[which] != nullptr; ++which)
    values[which] = parameters[which][i];
  return values;
}

class array_sampler final : public sampler {
public:
  array_sampler(const array_law& law, const sampler_request& request)
      : of_(law.of), arguments_(of_.form, law.given, request.out), request_(request) {
    by_chunk(0, arguments_.size(), [&](std::size_t done, std::size_t n, const auto& parameters) {
      for (std::size_t i = 0; i < n; ++i) {
        const std::array<double, 4> values = values_at(parameters, i);
        if (const char* const fault = of_.fault(values.data(), request.type))
          arguments_.reject_element(done + i, text_of(of_.form, values.data()), fault);
      }
    });
  }

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t index) const override {
    by_chunk(index, n, [&](std::size_t done, std::size_t count, const auto& parameters) {
      of_.draw({from, offset + done, parameters, count, request_,
                static_cast<char*>(out) + done * width_of(request_.type)});
    });
  }

private:
  /// It is not inlined, or the buffers of the checks would stay on the stack for the whole fill.
  template <class Visit>
  [[gnu::noinline]] void by_chunk(std::size_t index, std::size_t n, const Visit& visit) const {
    alignas(64) std::array<stage_array, 4> buffers;  // written before they are read
    for (std::size_t done = 0; done < n; done += stage_chunk) {
      const std::size_t count = std::min(n - done, stage_chunk);
      std::array<const double*, 4> parameters{};
      for (std::size_t which = 0; which < of_.form.count; ++which)
        parameters[which] = arguments_.read(which, index + done, count, buffers[which].data());
      visit(done, count, parameters);
    }
  }

  const family& of_;
  argument_set arguments_;
  sampler_request request_;
};

/// It has no single draw, so a fill of one element stands in.
constexpr law_type array_law_type{
    [](const void* law, const sampler_request& request, function_ref<void(const sampler&)> use) {
      use(array_sampler(*static_cast<const array_law*>(law), request));
    },
    nullptr};

array_ref row_of(const void* first, element type, std::size_t n) {
  return {const_cast<void*>(first),
          type,
          index_order::last_fastest,
          false,
          1,
          1,
          {n},
          {static_cast<std::ptrdiff_t>(width_of(type))}};
}

class given_word final : public single_source {
public:
  given_word(int format, std::uint64_t word, std::uint64_t state)
      : single_source(format), word_(word), state_(state) {}

  std::uint64_t wide_word() override { return word_; }
  std::uint32_t narrow_word() override { throw std::logic_error("grand: this source has only wide words"); }
  extra_words extra(std::size_t /*word_bytes*/) override { return {state_, 0}; }

private:
  std::uint64_t word_, state_;
};

}  // namespace

void with_array_law(const family& of, const each_arguments& given, law_user use) {
  const array_law law{of, given};
  use({&array_law_type, &law});
}

void draw_fixed(const chunk& work, law_ref law) {
  const array_ref out = row_of(work.out, work.request.type, work.n);
  const strided_array elements = in_order("out", out);
  const output_layout shape{out, elements, work.n};
  sampler_request request = work.request;
  request.out = &shape;
  law.type->prepare(law.law, request,
                    [&](const sampler& ready) { ready.draw(work.from, work.offset, work.out, work.n, 0); });
}

void draw_each(const chunk& work, each_kind kind, const double* first, const double* second) {
  const array_ref firsts = row_of(first, element::f64, work.n);
  const array_ref seconds = row_of(second, element::f64, work.n);
  const each_arguments arguments{second == nullptr ? 1U : 2U,
                                 {{{&firsts, element::f64, 0}, {&seconds, element::f64, 0}}}};
  draw_fixed(work, erased_each(kind, arguments));
}

void draw_one_by_one(const chunk& work, fixed_law fixed) {
  std::array<std::uint64_t, stage_chunk> words;
  std::array<std::uint64_t, stage_chunk> states;
  work.from.apply({work.from.kernel().wide.bits, nullptr, nothing_to_settle}, work.offset, words.data(),
                  work.n);
  work.from.extra_states(work.offset, states.data(), work.n);
  const element type = work.request.type;
  for (std::size_t i = 0; i < work.n; ++i) {
    given_word from(work.from.format(), words[i], states[i]);
    fixed(values_at(work.parameters, i).data(), {}, [&](law_ref law) {
      law.type->draw_one(law.law, from, type, static_cast<char*>(work.out) + i * width_of(type));
    });
  }
}

}  // namespace grand::python
