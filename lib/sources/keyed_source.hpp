// Ids, or pairs of them, as a source of words.
#pragma once

#include <grand/keyed.hpp>

#include "core/strided_array.hpp"
#include "sources/word_source.hpp"
#include "words/keyed_words.hpp"

#include <numeric>

namespace grand::detail {

struct keyed_access {
  static const keyed_root& root_of(const keyed& noise) { return noise.root_; }
};

struct id_array {
  strided_array ids;
  element type;
};

/// What a keyed fill asks for. Offset i * components + c is component first_component + c of id i.
struct keyed_request {
  keyed_root root;
  std::uint64_t step;
  const id_array& first;
  const id_array* second;  // only for pairs
  std::uint64_t first_component;
  std::size_t components;
};

/// It changes nothing of its own, so threads may share it.
class keyed_source final : public word_source {
public:
  keyed_source(const kernels& kernel, const keyed_request& request)
      : word_source(kernel, 2), request_(request) {}

  void apply(const word_map& map, std::uint64_t offset, void* out, std::size_t n) override;
  void extra_states(std::uint64_t offset, std::uint64_t* out, std::size_t n, std::size_t word_bytes) override;

  [[nodiscard]] std::uint64_t grain() const override {
    return std::gcd(std::uint64_t{request_.components}, request_.first_component);
  }

private:
  keyed_request request_;
};

}  // namespace grand::detail
