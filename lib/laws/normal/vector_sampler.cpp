#include "laws/normal/vector_sampler.hpp"

#include "core/stack_buffer.hpp"
#include "laws/normal/fill.hpp"

#include <algorithm>
#include <array>
#include <vector>

namespace grand::detail {
namespace {

/// Longer vectors take their buffers from the heap.
constexpr std::size_t most_on_stack = 512;

template <class Real>
class vector_sampler final : public sampler {
public:
  /// If `normals` is null, the vectors are made straight from the words.
  vector_sampler(const vector_law<Real>& law, const sampler* normals) : law_(law), normals_(normals) {}

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t index) const override {
    const std::size_t d = law_.parameters.dimension;
    if (d <= most_on_stack) {
      alignas(64) std::array<Real, 4 * most_on_stack> given;  // written before it is read
      // Kernels work on several vectors at a time.
      const std::size_t fit = given.size() / d;
      const std::size_t room = fit - fit % (fit >= group_size ? group_size : 4);
      draw_through({given.data(), room, nullptr}, from, offset, static_cast<Real*>(out), n, index % d);
    } else {
      const std::size_t room = std::min<std::size_t>(16, n / d + 2);
      std::vector<Real> both(room * d + spare_size(d));
      draw_through({both.data(), room, &both[room * d]}, from, offset, static_cast<Real*>(out), n, index % d);
    }
  }

  [[nodiscard]] std::size_t dimension() const override { return law_.parameters.dimension; }

private:
  struct buffers {
    Real* given;
    std::size_t room;  // in vectors
    Real* spare;       // if null, it goes on the stack after the source has returned
  };

  static constexpr std::size_t spare_size(std::size_t d) { return 2 * (d + vector_spill); }

  /// Vectors that are cut, or whose spill would pass the end of the output, go through the spare buffer.
  void draw_through(const buffers& with, word_source& from, std::uint64_t offset, Real* out, std::size_t n,
                    std::size_t skipped) const {
    const std::size_t d = law_.parameters.dimension;
    const auto& all = built_for<vector_kernels>(from.kernel().id);
    const auto transform = set_in(all).*law_.transform;
    const Real* next = nullptr;
    const auto write = [&](std::size_t vectors, bool in_place) {
      if (vectors == 0) return;
      const std::size_t wanted = std::min(n, vectors * d - skipped);
      const auto through = [&](void* spare) {
        transform(law_.parameters, next, vectors, static_cast<Real*>(spare));
        std::copy_n(static_cast<Real*>(spare) + skipped, wanted, out);
      };
      if (in_place) {
        transform(law_.parameters, next, vectors, out);
      } else if (with.spare != nullptr) {
        through(with.spare);
      } else {
        with_stack_buffer(spare_size(d) * sizeof(Real), through);
      }
      next += vectors * d;
      out += wanted;
      n -= wanted;
      skipped = 0;
    };

    offset -= skipped;
    const std::size_t total = (skipped + n + d - 1) / d;
    for (std::size_t done = 0; done < total; done += with.room, offset += with.room * d) {
      std::size_t count = std::min(with.room, total - done);
      if (normals_ != nullptr) {
        normals_->draw(from, offset, with.given, count * d, 0);
      } else {
        from.write_words<word_of<Real>>(offset, with.given, count * d);
      }
      next = with.given;
      if (skipped != 0) {
        write(1, false);
        --count;
      }
      const std::size_t in_place = std::min(count, (n - std::min(n, vector_spill)) / d);
      write(in_place, true);
      write(count - in_place, false);
    }
  }

  static const vector_kernel_set<Real>& set_in(const vector_kernels& all) {
    if constexpr (std::is_same_v<Real, double>) {
      return all.wide;
    } else {
      return all.narrow;
    }
  }

  const vector_law<Real>& law_;
  const sampler* normals_;
};

}  // namespace

template <class Real>
void prepare_vectors(const vector_law<Real>& law, const sampler_request& request,
                     function_ref<void(const sampler&)> use) {
  if (request.out != nullptr) check_whole_vectors(law.name, law.parameters.dimension, *request.out);
  if (law.input == vector_input::words) return use(vector_sampler<Real>(law, nullptr));
  real_law<normal>::prepare<Real>(normal{}, request,
                                  [&](const sampler& normals) { use(vector_sampler<Real>(law, &normals)); });
}

template void prepare_vectors(const vector_law<double>&, const sampler_request&,
                              function_ref<void(const sampler&)>);
template void prepare_vectors(const vector_law<float>&, const sampler_request&,
                              function_ref<void(const sampler&)>);

}  // namespace grand::detail
