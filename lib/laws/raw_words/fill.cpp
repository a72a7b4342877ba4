// The law of fill_bits: the words themselves.
#include "samplers/sampler.hpp"
#include "sources/single_source.hpp"

namespace grand::detail {
namespace {

class word_sampler final : public light_sampler<> {
public:
  explicit word_sampler(bool wide) : wide_(wide) {}

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t /*index*/) const override {
    wide_ ? from.write_words<std::uint64_t>(offset, out, n) : from.write_words<std::uint32_t>(offset, out, n);
  }

private:
  bool wide_;
};

bool words_are_wide(element type) {
  const bool wide = type == element::u64 || type == element::i64;
  if (!wide && type != element::u32 && type != element::i32)
    reject_element_type("fill_bits", "32- or 64-bit integers");
  return wide;
}

void prepare_words(const void* /*law*/, const sampler_request& request,
                   function_ref<void(const sampler&)> use) {
  use(word_sampler(words_are_wide(request.type)));
}

void draw_one_word(const void* /*law*/, single_source& from, element type, void* out) {
  if (words_are_wide(type)) {
    *static_cast<std::uint64_t*>(out) = from.wide();
  } else {
    *static_cast<std::uint32_t*>(out) = from.narrow();
  }
}

}  // namespace

law_ref erased(const raw_words& law) noexcept {
  static constexpr law_type type{prepare_words, draw_one_word};
  return {&type, &law};
}

}  // namespace grand::detail
