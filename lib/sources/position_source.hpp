// A generator as a source of words.
#pragma once

#include "sources/generator_access.hpp"
#include "sources/word_source.hpp"

namespace grand::detail {

inline constexpr std::uint64_t end_of_stream = ~std::uint64_t{0};

[[noreturn]] void reject_end_of_stream(std::uint64_t position, std::uint64_t n);

/// Throws std::invalid_argument unless the stream holds `count` more samples.
inline void check_room(const generator& gen, std::uint64_t count) {
  if (count > end_of_stream - gen.position()) reject_end_of_stream(gen.position(), count);
}

/// The same, and unless there is an array to write them to.
inline void check_fill(const generator& gen, const void* out, std::size_t n) {
  if (out == nullptr && n != 0) reject("n", "0 when out is a null pointer", static_cast<double>(n));
  check_room(gen, n);
}

/// Offset 0 is the generator's position, or `origin`. It uses the generator's caches, but does not move it.
class position_source final : public word_source {
public:
  explicit position_source(generator& gen) : position_source(gen, gen.position()) {}
  position_source(generator& gen, std::uint64_t origin)
      : word_source(generator_access::kernels_of(gen), generator_access::format_of(gen)),
        gen_(&gen),
        origin_(origin) {}

  /// Has the cache keep the words of the last group that is filled, for another law to use. A fill would
  /// otherwise make those of the next.
  void keep_words() { keeps_words_ = true; }

  /// Says that this is one of a team of threads, whose whole array has that many bytes.
  void join_team(std::size_t bytes) { team_bytes_ = bytes; }

  void apply(const word_map& map, std::uint64_t offset, void* out, std::size_t n) override;
  void extra_states(std::uint64_t offset, std::uint64_t* out, std::size_t n, std::size_t word_bytes) override;

private:
  generator* gen_;
  std::uint64_t origin_;
  bool keeps_words_ = false;
  std::size_t team_bytes_ = 0;
};

}  // namespace grand::detail
