// Words are made a chunk at a time, in the order of the output, and the vector pass then reads them from
// memory.
#include "sources/keyed_source.hpp"

#include "core/array_walker.hpp"

#include <algorithm>
#include <array>
#include <cstring>

namespace grand::detail {
namespace {

constexpr std::size_t chunk_ids = 256;
constexpr std::size_t chunk_bytes = 4096;

/// Above this many components, the vectors run along one id's components instead of along the ids.
constexpr std::size_t most_across = 32;

using id_buffer = std::array<std::uint64_t, chunk_ids>;

void read_ids(const keyed_kernels& kernel, const id_array& from, std::size_t index, std::size_t n,
              id_buffer& out) {
  array_walker ids(from.ids, index);
  if (from.ids.width == 8) return ids.gather(out.data(), n);
  std::array<std::uint32_t, chunk_ids> narrow;
  (from.type == element::i32 ? kernel.widen_signed : kernel.widen_unsigned)(ids.read(narrow.data(), n), n,
                                                                            out.data());
}

/// One that gives only extra states has no room for words.
template <class Word, bool MakesWords = true>
class chunk {
public:
  chunk(const keyed_kernels& kernel, const keyed_request& request) : kernel_(kernel), request_(request) {}

  /// Makes the words from `offset` on, and returns how many of the n wanted it holds. It is not inlined, so
  /// that its buffers are off the stack while the pass runs.
  [[gnu::noinline]] std::size_t make(std::uint64_t offset, std::size_t n) {
    const std::size_t k = request_.components;
    const auto index = static_cast<std::size_t>(offset / k);
    skipped_ = static_cast<std::size_t>(offset % k);
    if (k > most_across) return along_components(index, std::min(n, k - skipped_));

    const std::size_t room = std::min(chunk_ids, capacity / k / keyed_batch * keyed_batch);
    const std::size_t ids = std::min(room, (skipped_ + n + k - 1) / k);
    read_owners(index, ids);
    along_ids(ids);
    first_ = &words_[skipped_];
    return std::min(n, ids * k - skipped_);
  }

  [[nodiscard]] const Word* words() const { return first_; }

  [[nodiscard]] extra_words extra_at(std::size_t index) const {
    const std::size_t owner = (skipped_ + index) / request_.components;
    const std::size_t component = (skipped_ + index) % request_.components;
    return detail::extra_at(place(a_[owner], b_[owner], request_.first_component + component));
  }

  void extra_states(std::uint64_t offset, std::uint64_t* out, std::size_t n) {
    const std::size_t k = request_.components;
    auto component = static_cast<std::size_t>(offset % k);
    for (auto index = static_cast<std::size_t>(offset / k); n != 0; index += chunk_ids) {
      const std::size_t ids = std::min(chunk_ids, (component + n + k - 1) / k);
      read_owners(index, ids);
      for (std::size_t i = 0; i < ids; ++i, component = 0) {
        for (; component < k && n != 0; ++component, --n)
          *out++ = detail::extra_at(place(a_[i], b_[i], request_.first_component + component)).state();
      }
    }
  }

private:
  static constexpr std::size_t per_call = 16 / sizeof(Word);
  static constexpr std::size_t capacity = chunk_bytes / sizeof(Word);
  static_assert(capacity >= most_across * keyed_batch && capacity >= chunk_ids * per_call);

  static std::size_t whole_batches(std::size_t n) {
    return (n + keyed_batch - 1) / keyed_batch * keyed_batch;
  }

  [[nodiscard]] keyed_kernels::word_function<Word> word_maker() const {
    if constexpr (sizeof(Word) == 8) {
      return kernel_.wide_words;
    } else {
      return kernel_.narrow_words;
    }
  }

  [[nodiscard]] word_place place(std::uint64_t a, std::uint64_t b, std::uint64_t component) const {
    return place_of_word(request_.root, request_.step, {a, b, request_.second != nullptr}, component,
                         sizeof(Word));
  }

  void read_owners(std::size_t index, std::size_t n) {
    const std::size_t padding = (whole_batches(n) - n) * sizeof(std::uint64_t);
    read_ids(kernel_, request_.first, index, n, a_);
    std::memset(a_.data() + n, 0, padding);
    if (request_.second == nullptr) {
      std::memset(b_.data(), 0, n * sizeof(std::uint64_t) + padding);
    } else {
      read_ids(kernel_, *request_.second, index, n, b_);
      std::memset(b_.data() + n, 0, padding);
      kernel_.order_pairs(a_.data(), b_.data(), n);
    }
  }

  /// A call of Philox gives several components, and those past an id's last spill into the next id's. So the
  /// calls go from the last component to the first, each along rising ids, and whatever spills is
  /// overwritten.
  void along_ids(std::size_t ids) {
    const std::size_t k = request_.components;
    const std::uint64_t first = request_.first_component;
    const auto call_into = [&](std::uint64_t call, Word* out, std::size_t stride) {
      const word_place shared = place(0, 0, call * per_call);
      word_maker()(a_.data(), b_.data(), ids, shared.key, shared.high, out, stride);
    };
    for (std::uint64_t call = (first + k - 1) / per_call + 1; call-- > (first + per_call - 1) / per_call;) {
      call_into(call, &words_[static_cast<std::size_t>(call * per_call - first)], k);
    }
    if (const auto unwanted = static_cast<std::size_t>(first % per_call); unwanted != 0) {
      alignas(64) std::array<Word, chunk_ids * per_call> whole;
      call_into(first / per_call, whole.data(), per_call);
      for (std::size_t c = 0; c < std::min(k, per_call - unwanted); ++c) {
        for (std::size_t i = 0; i < ids; ++i) words_[i * k + c] = whole[i * per_call + unwanted + c];
      }
    }
  }

  std::size_t along_components(std::size_t index, std::size_t n) {
    read_owners(index, 1);
    const std::uint64_t first = request_.first_component + skipped_;
    const auto unwanted = static_cast<std::size_t>(first % per_call);
    const std::size_t calls = std::min(chunk_ids, (unwanted + n + per_call - 1) / per_call);
    alignas(64) id_buffer tweaked;
    for (std::size_t i = 0; i < whole_batches(calls); ++i) {
      a_[i] = a_[0];
      tweaked[i] = place(a_[0], b_[0], first + i * per_call).high;
    }
    word_maker()(a_.data(), tweaked.data(), calls, place(0, 0, 0).key, 0, words_.data(), per_call);
    first_ = &words_[unwanted];
    return std::min(n, calls * per_call - unwanted);
  }

  const keyed_kernels& kernel_;
  const keyed_request& request_;
  std::size_t skipped_ = 0;  // the first id's components before the first word
  const Word* first_ = nullptr;

  // Each is written before it is read.
  alignas(64) id_buffer a_, b_;
  alignas(64) std::array<Word, MakesWords ? capacity + per_call : 0> words_;
};

template <class Word>
void apply_by_chunk(const kernels& kernel, const keyed_request& request, const word_map& map,
                    std::uint64_t offset, void* out, std::size_t n) {
  chunk<Word> made(kernel.keyed, request);
  for (std::size_t count = 0; n != 0; offset += count, n -= count) {
    count = made.make(offset, n);
    out = apply_to_words(map, made.words(), out, count,
                         [&](std::size_t index) { return made.extra_at(index); });
  }
}

}  // namespace

void keyed_source::extra_states(std::uint64_t offset, std::uint64_t* out, std::size_t n,
                                std::size_t word_bytes) {
  if (word_bytes == 8) {
    chunk<std::uint64_t, false>(kernel().keyed, request_).extra_states(offset, out, n);
  } else {
    chunk<std::uint32_t, false>(kernel().keyed, request_).extra_states(offset, out, n);
  }
}

void keyed_source::apply(const word_map& map, std::uint64_t offset, void* out, std::size_t n) {
  if (map.vector_pass.word_bytes == 8) {
    apply_by_chunk<std::uint64_t>(kernel(), request_, map, offset, out, n);
  } else {
    apply_by_chunk<std::uint32_t>(kernel(), request_, map, offset, out, n);
  }
}

}  // namespace grand::detail
