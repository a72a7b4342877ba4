#include "core/errors.hpp"

#include <grand/basic_distributions.hpp>

#include <array>
#include <charconv>
#include <stdexcept>

namespace grand::detail {

std::string text_of(double x) {
  std::array<char, 32> text{};
  return {text.data(), std::to_chars(text.data(), text.data() + text.size(), x).ptr};
}

void reject(const std::string& cause) { throw std::invalid_argument("grand: " + cause); }

void reject(const char* argument, const char* requirement, double value) {
  reject(std::string(argument) + " must be " + requirement + ", but is " + text_of(value));
}

}  // namespace grand::detail
