// The parameters at which each law is hashed, for fills and for draws alike.
#pragma once

#include <array>
#include <string>
#include <vector>

namespace samples {

struct parameters {
  unsigned types;  // that hold the samples
  std::string text;
  std::array<double, 4> v;
};

/// The first are plain. The rest lie on both sides of each switch of method, and near the ends of the range.
const std::vector<parameters>& parameters_for(const std::string& law);

}  // namespace samples
