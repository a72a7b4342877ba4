// What the laws of vectors share: whole vectors of normals or of words, transformed, and cut to any stretch.
#pragma once

#include "kernel/vector_kernels.hpp"
#include "samplers/whole_vectors.hpp"

namespace grand::detail {

enum class vector_input { normals, words };

template <class Real>
struct vector_law {
  const char* name;
  vector_input input;
  typename vector_kernel_set<Real>::function vector_kernel_set<Real>::* transform;
  vector_parameters<Real> parameters;
};

/// Throws std::invalid_argument unless the destination holds whole vectors, and otherwise calls use().
template <class Real>
void prepare_vectors(const vector_law<Real>& law, const sampler_request& request,
                     function_ref<void(const sampler&)> use);

}  // namespace grand::detail
