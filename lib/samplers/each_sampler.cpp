#include "samplers/each_sampler.hpp"

#include "core/stack_buffer.hpp"

namespace grand::detail {
namespace {

class each_sampler final : public sampler {
public:
  each_sampler(const each_method& method, const each_arguments& given, const sampler_request& request)
      : method_(method), arguments_(method.form, given, request.out), request_(request) {
    by_chunk(0, arguments_.size(), [&](std::size_t done, const parameter_chunk& parameters) {
      if (method.all_fit({method, arguments_, parameters, request_})) return;
      for (std::size_t i = 0; i < parameters.n; ++i) {
        const std::array<double, 4> values = parameters.values_at(i);
        if (const char* const fault = method.fault(values.data(), request.type))
          arguments_.reject_element(done + i, text_of(method.form, values.data()), fault);
      }
    });
  }

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t index) const override {
    by_chunk(index, n, [&](std::size_t done, const parameter_chunk& parameters) {
      method_.draw({from, offset + done, parameters, request_, element_at(out, done, request_.type)});
    });
  }

  [[nodiscard]] std::size_t staging_bytes() const override { return 2048; }

private:
  template <class Visit>
  void by_chunk(std::size_t index, std::size_t n, const Visit& visit) const {
    const std::size_t count = method_.form.count;
    with_stack_buffer(count * method_.chunk * sizeof(double), [&](void* buffers) {
      parameter_chunk parameters{{}, 0, !arguments_.has_arrays()};
      for (std::size_t done = 0; done < n; done += method_.chunk) {
        parameters.n = std::min(n - done, method_.chunk);
        for (std::size_t which = 0; which < count; ++which) {
          if (done != 0 && !arguments_.is_array(which)) continue;
          parameters.at[which] = arguments_.read(which, index + done, parameters.n,
                                                 static_cast<double*>(buffers) + which * method_.chunk);
        }
        visit(done, parameters);
      }
    });
  }

  const each_method& method_;
  argument_set arguments_;
  sampler_request request_;
};

}  // namespace

std::array<double, 4> parameter_chunk::values_at(std::size_t i) const {
  std::array<double, 4> values{};
  for (std::size_t which = 0; which < at.size() && at[which] != nullptr; ++which)
    values[which] = at[which][i];
  return values;
}

extremes chunk_to_check::extremes_of(std::size_t which) const {
  const double* const x = parameters[which];
  return arguments.is_array(which) ? request.kernel->rows.extremes_of(x, parameters.n) : extremes{*x, *x};
}

bool corners_fit(const chunk_to_check& chunk) {
  const std::size_t count = chunk.method.form.count;
  std::array<extremes, 4> box;
  for (std::size_t which = 0; which < count; ++which) box[which] = chunk.extremes_of(which);
  for (unsigned corner = 0; corner < 1U << count; ++corner) {
    std::array<double, 4> values;
    for (std::size_t which = 0; which < count; ++which)
      values[which] = (corner >> which & 1) != 0 ? box[which].most : box[which].least;
    if (chunk.method.fault(values.data(), chunk.request.type) != nullptr) return false;
  }
  return true;
}

void draw_rounded(const chunk_to_draw& chunk, void (*draw)(const chunk_to_draw&),
                  void (*round)(const chunk_to_draw&, const double* x)) {
  with_stack_buffer(chunk.parameters.n * sizeof(double), [&](void* doubles) {
    draw({chunk.from, chunk.offset, chunk.parameters, for_doubles(chunk.request), doubles});
    round(chunk, static_cast<const double*>(doubles));
  });
}

void prepare_each(const each_method& method, const each_arguments& given, const sampler_request& request,
                  function_ref<void(const sampler&)> use) {
  use(each_sampler(method, given, request));
}

}  // namespace grand::detail
