#include "laws/discrete/kernels.hpp"

#include "kernel/count_passes.hpp"

#include <utility>

namespace grand::detail {
namespace {

template <class Word>
struct alias_rule : word_rule<Word> {
  template <class Isa>
  class on {
    using words = typename Isa::template vector<Word>;

  public:
    explicit on(const void* parameters)
        : given_(*static_cast<const alias_parameters<Word>*>(parameters)),
          mask_((Word{1} << given_.column_bits) - 1) {}

    words start(const Word* from) const {
      return entries_of(from, std::make_index_sequence<Isa::template width<Word>>());
    }

    auto apply(const words& entry, const Word* from, Word* out) const {
      const words given = Isa::load(from);
      const words excess = (given >> given_.column_bits) - (entry >> given_.column_bits);
      const words keeps = words(0) - (excess >> (8 * sizeof(Word) - 1));
      Isa::store(out, (entry ^ ((given ^ entry) & keeps)) & words(mask_));
      return is_nonzero<Isa>(excess);
    }

  private:
    template <std::size_t... Lane>
    words entries_of(const Word* from, std::index_sequence<Lane...> /*lanes*/) const {
      using lanes [[gnu::vector_size(sizeof...(Lane) * sizeof(Word))]] =
          Word;  // xsimd 8 has no such constructor
      return bits_as<words>(lanes{given_.entries[from[Lane] & mask_]...});
    }

    alias_parameters<Word> given_;
    Word mask_;
  };
};

}  // namespace

template <>
const discrete_kernels& built_for<discrete_kernels, this_isa_id>() {
  using on = this_isa;
  static constexpr discrete_kernels list{light<on, alias_rule<std::uint32_t>>(),
                                         pass_on<on, scalar, scalar, alias_rule<std::uint64_t>>()};
  return list;
}

}  // namespace grand::detail
