#include <grand/keyed.hpp>

#include "core/errors.hpp"
#include "core/overlap.hpp"
#include "fill/fill_destination.hpp"
#include "fill/keyed_source.hpp"
#include "kernel/isa/dispatch.hpp"

#include <algorithm>
#include <string>

namespace grand {
namespace detail {
namespace {

id_array checked_ids(const char* name, const array_ref& ids) {
  const bool integers = ids.type == element::i32 || ids.type == element::u32 || ids.type == element::i64 ||
                        ids.type == element::u64;
  if (!integers) reject(std::string(name) + " must be integers of 32 or 64 bits");
  return {in_order(name, ids), ids.type};
}

/// In a column-major matrix with a row for each id, the ids would get each other's samples.
void check_ids_run_slowest(const array_ref& out, std::size_t ids, std::size_t components) {
  const traversal order = traversal_of(out);
  std::size_t inner = out.components;
  bool splits = components == 1 || components % inner == 0;
  for (std::size_t k = 0; k < out.rank && inner < components && splits; ++k) {
    const std::size_t extent = out.extents[order.dimensions[k]];
    const bool is_last = inner * extent == ids * components;  // so it may be flat
    splits = is_last || components % (inner * extent) == 0;
    inner *= extent;
  }
  if (!splits) {
    reject(
        "keyed: the " + std::to_string(ids) +
        " ids must run along the slowest dimensions of out, and each one's components along the fastest; to "
        "go by a matrix's indices instead of its memory, pass grand::view{matrix}");
  }
}

std::size_t components_for(const destination& to, std::size_t ids, std::uint64_t first_component) {
  if (ids == 0 ? to.size() != 0 : to.size() % ids != 0 || to.size() == 0) {
    reject("keyed: out must hold the same number of components, at least 1, for each id, but it has " +
           std::to_string(to.size()) + " elements for " + std::to_string(ids) + " ids");
  }
  const std::size_t components = ids == 0 ? 0 : to.size() / ids;
  if (first_component >= component_limit || components > component_limit - first_component) {
    reject("keyed: first_component", "at least 0, and all components below 2^56",
           static_cast<double>(static_cast<std::int64_t>(first_component)));
  }
  return components;
}

/// One sample's key as a source of single draws.
class single_key final : public single_source {
public:
  single_key(const keyed& noise, std::uint64_t step, const keyed_owner& owner, std::uint64_t component)
      : single_source(2),
        root_(keyed_access::root_of(noise)),
        step_(step),
        a_(owner.is_pair ? std::min(owner.first, owner.second) : owner.first),
        b_(owner.is_pair ? std::max(owner.first, owner.second) : 0),
        component_(component),
        is_pair_(owner.is_pair) {}

  std::uint64_t wide_word() override { return keys<std::uint64_t>().word(a_, b_, component_); }
  std::uint32_t narrow_word() override { return keys<std::uint32_t>().word(a_, b_, component_); }
  extra_words extra(std::size_t word_bytes) override {
    return word_bytes == 8 ? keys<std::uint64_t>().extra(a_, b_, component_)
                           : keys<std::uint32_t>().extra(a_, b_, component_);
  }

private:
  template <class Word>
  [[nodiscard]] step_words<Word> keys() const {
    return {root_, step_, is_pair_};
  }

  halves<std::uint64_t> root_;
  std::uint64_t step_, a_, b_, component_;
  bool is_pair_;
};

}  // namespace

void fill_keyed(const keyed& noise, const array_ref& out, std::uint64_t step, const array_ref& ids,
                const array_ref* second_ids, std::uint64_t first_component, law_ref law, team_function team) {
  const destination to(out, nullptr);
  const id_array first = checked_ids("keyed: ids", ids);
  id_array second = second_ids == nullptr ? first : checked_ids("keyed: second_ids", *second_ids);
  if (second_ids != nullptr) second.ids = paired_with("first_ids", ids, "second_ids", *second_ids);
  const std::size_t components = components_for(to, first.ids.size, first_component);
  if (components != 0) {
    check_ids_run_slowest(out, first.ids.size, components);
    check_same_or_apart("keyed: ids", first.ids, to.elements());
    if (second_ids != nullptr) check_same_or_apart("keyed: second_ids", second.ids, to.elements());
  }

  keyed_source from(kernels_of(0), {keyed_access::root_of(noise), step, first,
                                    second_ids == nullptr ? nullptr : &second, first_component, components});
  fill_destination(to, from, 0, law, team, [&](function_ref<void(word_source&)> use) { use(from); });
}

void draw_keyed(const keyed& noise, std::uint64_t step, const keyed_owner& owner, std::uint64_t component,
                law_ref law, element type, void* out) {
  if (component >= component_limit)
    reject("keyed: component", "at least 0 and below 2^56",
           static_cast<double>(static_cast<std::int64_t>(component)));
  single_key from(noise, step, owner, component);
  law.type->draw_one(law.law, from, type, out);
}

}  // namespace detail

keyed::keyed(std::uint64_t seed, std::uint64_t stream) : seed_(seed), stream_(stream) {
  static_cast<void>(default_isa());  // reports a wrong GRAND_ISA
  const detail::halves<std::uint64_t> root = detail::keyed_root(seed, stream);
  key_ = root.low;
  salt_ = root.high;
}

}  // namespace grand
