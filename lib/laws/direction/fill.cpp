#include "laws/direction/fill.hpp"

#include <grand/vector_distributions.hpp>

#include "laws/normal/vector_sampler.hpp"
#include "samplers/real_law.hpp"

namespace grand {
namespace detail {
namespace {

void prepare_directions(const void* law, const sampler_request& request,
                        function_ref<void(const sampler&)> use) {
  const std::size_t d = static_cast<const direction*>(law)->dimension();
  with_real_type(request.type, [&](auto zero) {
    using real = decltype(zero);
    using set = vector_kernel_set<real>;
    const auto transform = d == 2 ? &set::on_circle : d == 3 ? &set::on_sphere : &set::normalise;
    prepare_vectors<real>({"direction",
                           d <= 3 ? vector_input::words : vector_input::normals,
                           transform,
                           {d, nullptr, nullptr, nullptr}},
                          request, use);
  });
}

}  // namespace

const law_type direction_type{prepare_directions, reject_single_draw};

law_ref erased(const direction& law) noexcept { return {&direction_type, &law}; }

}  // namespace detail

std::size_t direction::checked(double dimension) {
  if (dimension < 2 || dimension > 65536)
    detail::reject("direction: the dimension", "from 2 to 65536", dimension);
  return static_cast<std::size_t>(dimension);
}

}  // namespace grand
