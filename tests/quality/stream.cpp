// grand-stream: writes bits that should be uniform to standard output, for outside test batteries.
#include <grand/grand.hpp>

#include "kernel/isa/dispatch.hpp"
#include "quality/mapped_bits.hpp"
#include "samplers/sampler.hpp"
#include "words/keyed_words.hpp"

#include <array>
#include <charconv>
#include <cstdio>
#include <stdexcept>
#include <string_view>
#include <vector>

namespace {

namespace detail = grand::detail;
using detail::block_size;
using grand::test::write;

constexpr const char* usage = R"(usage: grand-stream SOURCE SEED FORMAT
       grand-stream ids|steps|pairs SEED words|normals|exponentials
       grand-stream draws SEED laws|streams|tree
Writes binary values, in this machine's byte order, until standard output is closed. FORMAT is 1 or 2.
  words         the 64-bit words
  normals       double normals mapped through their CDF: the top 32 bits of each
  exponentials  the same for exponentials
  seeds         a block of 64-bit words from each of 64 neighbouring seeds, interleaved; then the next 64 seeds
  streams       the same for the streams of one seed
  extra         the first four 64-bit extra words of every position, as if every lane were marked
Keyed noise gives two components of each key, as words or as mapped samples:
  ids           ids 0, 1, 2, ... at step 0
  steps         steps 0, 1, 2, ... of id 0
  pairs         pairs (0, 1), (0, 2), (1, 2), (0, 3), ... at step 0
Draws give mapped samples, of several laws in turn:
  laws          from one object: uniform, normal, exponential, gamma, uniform, normal, exponential, truncated normal
  streams       the first two uniforms, normals and exponentials of streams 0, 1, 2, ...
  tree          a uniform, a normal and an exponential of each owner in binary trees of spawn(), 30 deep
)";

constexpr std::size_t batch = 4 * block_size;

/// fill(out, law) gives the next batch of values. False if there is no such kind.
template <class Fill>
bool stream_values(std::string_view kind, const Fill& fill) {
  const auto stream_mapped = [&](const auto& law, const auto& mapped) {
    std::vector<double> samples(batch);
    std::vector<std::uint32_t> words(batch);
    do {
      fill(samples, law);
      mapped.apply(samples, words);
    } while (write(words));
  };
  if (kind == "words") {
    std::vector<std::uint64_t> words(batch);
    do {
      fill(words, detail::raw_words{});
    } while (write(words));
  } else if (kind == "normals") {
    stream_mapped(grand::normal{}, grand::test::normal_mapping());
  } else if (kind == "exponentials") {
    stream_mapped(grand::exponential{}, grand::test::exponential_mapping());
  } else {
    return false;
  }
  return true;
}

/// The public calls of keyed noise fill no words, so this goes by the function behind them.
template <class Value, class Law>
void fill_keyed(const grand::keyed& noise, Value* out, std::uint64_t step,
                const std::vector<std::uint64_t>& ids, const std::vector<std::uint64_t>* second_ids,
                const Law& law) {
  const detail::array_ref seconds = detail::erased_ids(second_ids == nullptr ? ids : *second_ids);
  const grand::view whole{out, {2 * ids.size()}};
  detail::fill_keyed(noise, detail::cells_of(whole).erased(), step, detail::erased_ids(ids),
                     second_ids == nullptr ? nullptr : &seconds, 0, detail::erased(law));
}

/// Offset 2 s + c is component c of id 0 at step s. No public call fills along steps, and single draws would
/// take longer than the battery does.
class steps_source final : public detail::word_source {
public:
  explicit steps_source(std::uint64_t seed)
      : word_source(detail::kernels_for(grand::default_isa()), 2), root_(detail::root_of(seed, 0)) {}

  void apply(const detail::word_map& map, std::uint64_t offset, void* out, std::size_t n) override {
    words_.resize(n);
    for (std::size_t i = 0; i < n; i += 2) {
      const detail::word_place at = place(offset + i);
      const detail::halves<std::uint64_t> both = detail::single_philox({at.low, at.high}, at.key);
      words_[i] = both.low;
      words_[i + 1] = both.high;
    }
    detail::apply_to_words(map, words_.data(), out, n,
                           [&](std::size_t i) { return detail::extra_at(place(offset + i)); });
  }

  void extra_states(std::uint64_t offset, std::uint64_t* out, std::size_t n,
                    std::size_t /*word_bytes*/) override {
    for (std::size_t i = 0; i < n; ++i) out[i] = detail::extra_at(place(offset + i)).state();
  }

private:
  [[nodiscard]] detail::word_place place(std::uint64_t offset) const {
    return detail::place_of_word(root_, offset / 2, {0, 0, false}, offset % 2, 8);
  }

  detail::keyed_root root_;
  std::vector<std::uint64_t> words_;
};

/// One step of each batch is checked against the library's own fill.
bool stream_steps(std::uint64_t seed, std::string_view kind) {
  const grand::keyed noise{seed};
  const std::vector<std::uint64_t> ids{0};
  steps_source steps(seed);
  std::uint64_t offset = 0;
  return stream_values(kind, [&](auto& out, const auto& law) {
    detail::with_sampler(
        detail::erased(law), steps, detail::cells_of(out).erased().type,
        [&](const detail::sampler& with) { with.draw(steps, offset, out.data(), batch, 0); });
    const std::size_t i = 2 * (offset / batch % (batch / 2));
    std::array<std::decay_t<decltype(out[0])>, 2> own{};
    fill_keyed(noise, own.data(), (offset + i) / 2, ids, nullptr, law);
    if (own[0] != out[i] || own[1] != out[i + 1]) throw std::logic_error("these are not the keyed samples");
    offset += batch;
  });
}

bool stream_keyed(std::string_view along, std::uint64_t seed, std::string_view kind) {
  if (along == "steps") return stream_steps(seed, kind);
  const grand::keyed noise{seed};
  std::vector<std::uint64_t> ids(batch / 2);
  std::vector<std::uint64_t> second_ids(ids.size());
  std::uint64_t next = 0;
  std::uint64_t greater = 1;
  return stream_values(kind, [&](auto& out, const auto& law) {
    for (std::size_t i = 0; i < ids.size(); ++i) {
      ids[i] = next++;
      second_ids[i] = greater;
      if (along == "pairs" && next == greater) {
        next = 0;
        ++greater;
      }
    }
    fill_keyed(noise, out.data(), 0, ids, along == "pairs" ? &second_ids : nullptr, law);
  });
}

template <class Neighbour>
void stream_interleaved(const Neighbour& neighbour) {
  constexpr std::size_t width = 64;
  std::array<std::uint64_t, 128> own{};
  std::vector<std::uint64_t> words(width * own.size());
  for (std::uint64_t first = 0;; first += width) {
    std::vector<grand::generator> generators;
    generators.reserve(width);
    for (std::size_t k = 0; k < width; ++k) generators.push_back(neighbour(first + k));
    for (std::size_t done = 0; done < block_size; done += own.size()) {
      for (std::size_t k = 0; k < width; ++k) {
        generators[k].fill_bits(own);
        for (std::size_t i = 0; i < own.size(); ++i) words[i * width + k] = own[i];
      }
      if (!write(words)) return;
    }
  }
}

void stream_extra(std::uint64_t seed, int format) {
  constexpr std::size_t per_position = 4;
  std::vector<std::uint64_t> words(per_position * block_size);
  std::uint64_t position = 0;
  do {
    const std::uint64_t key =
        detail::finish_key(detail::name_block<std::uint64_t>(seed, 0, position, format));
    for (std::size_t index = 0; index < block_size; ++index) {
      detail::extra_words extra(key, index);
      for (std::size_t k = 0; k < per_position; ++k) words[index * per_position + k] = extra.next();
    }
    position += block_size;
  } while (write(words));
}

bool stream_generator(std::string_view source, std::uint64_t seed, int number) {
  const grand::format_version format{number};
  if (source == "seeds") {
    stream_interleaved([&](std::uint64_t k) { return grand::generator{seed + k, format}; });
  } else if (source == "streams") {
    stream_interleaved([&](std::uint64_t k) { return grand::generator{seed, k, format}; });
  } else if (source == "extra") {
    stream_extra(seed, number);
  } else {
    grand::generator gen{seed, format};
    return stream_values(source, [&](auto& out, const auto& law) {
      if constexpr (std::is_same_v<decltype(law), const detail::raw_words&>) {
        gen.fill_bits(out);
      } else {
        gen.fill(out, law);
      }
    });
  }
  return true;
}

bool parse(std::string_view text, std::uint64_t& value) {
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  return error == std::errc{} && end == text.data() + text.size();
}

}  // namespace

int main(int argc, char** argv) {
  std::uint64_t seed = 0;
  if (argc == 4 && parse(argv[2], seed)) {
    const std::string_view source = argv[1];
    const std::string_view last = argv[3];
    if (source == "draws") {
      if (grand::test::stream_draws(seed, last)) return 0;
    } else if (source == "ids" || source == "steps" || source == "pairs") {
      if (stream_keyed(source, seed, last)) return 0;
    } else if (last == "1" || last == "2") {
      if (stream_generator(source, seed, last == "1" ? 1 : 2)) return 0;
    }
  }
  static_cast<void>(std::fputs(usage, stderr));
  return 2;
}
