// The model lists the byte at which every element lies, and takes the samples from single draws.
#include <grand/grand.hpp>

#include "properties/arrays.hpp"
#include "properties/models.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <numeric>

namespace grand::test {
namespace {

using detail::index_order;
using bytes = std::vector<unsigned char>;

constexpr std::size_t memory_size = 4096;
constexpr std::uint64_t last_position = ~std::uint64_t{0};

/// Thrown for an array that could exist, but not in our memory, and where the model has no answer.
struct beyond_model {};

std::uint64_t huge_number(choices& in) {
  const std::uint64_t power = std::uint64_t{1} << in.among<std::size_t>({63, 62, 61, 60, 32, in.below(64)});
  return (in.one_in(4) ? 0 : power) + in.below(5) - 2;
}

std::size_t magnitude(std::size_t stride) { return std::min(stride, 0 - stride); }

sizes without_ones(sizes extents) {
  extents.erase(std::remove(extents.begin(), extents.end(), 1U), extents.end());
  return extents;
}

/// The components of a cell are its last dimension. Strides count bytes.
struct model_array {
  detail::array_ref ref{};
  sizes extents, strides;
  std::size_t first = 0;
  sizes slowest_first;  // the dimensions, in the order of a fill
  std::vector<bool> backwards;

  /// No memory holds it, or it has more elements than there are bytes, and so more than any good output.
  bool is_impossible = false;

  [[nodiscard]] std::size_t width() const { return detail::width_of(ref.type); }
  [[nodiscard]] std::size_t size() const { return product_of(extents); }
  [[nodiscard]] bool is_flat() const { return without_ones(extents).size() <= 1; }

  /// As offsets_of(), in the order of a fill of this array.
  [[nodiscard]] sizes walk(const sizes& steps, std::size_t from) const {
    sizes own_extents;
    sizes own_steps;
    for (const std::size_t d : slowest_first) {
      own_extents.push_back(extents[d]);
      own_steps.push_back(backwards[d] ? 0 - steps[d] : steps[d]);
      if (backwards[d]) from += (extents[d] - 1) * steps[d];
    }
    return offsets_of(own_extents, own_steps, from);
  }

  [[nodiscard]] sizes places() const { return walk(strides, first); }

  /// The places of the input's elements that go with those of this array, unless the shapes do not agree.
  [[nodiscard]] std::optional<sizes> places_paired(const model_array& input) const {
    const std::size_t components = extents.back();
    if (size() == 0 || input.extents.back() != 1 || input.size() != size() / components)
      return one_to_one(input);
    const std::optional<sizes> of_cells = cells().one_to_one(input);
    if (!of_cells) return std::nullopt;
    sizes repeated;
    for (const std::size_t place : *of_cells) repeated.insert(repeated.end(), components, place);
    return repeated;
  }

  /// With only the first component of each.
  [[nodiscard]] model_array cells() const {
    model_array firsts = *this;
    firsts.extents.back() = 1;
    return firsts;
  }

  [[nodiscard]] std::optional<sizes> one_to_one(const model_array& input) const {
    if (input.is_impossible || input.size() != size()) return std::nullopt;
    if (size() == 0 || input.is_flat() != is_flat()) return input.places();
    if (without_ones(input.extents) != without_ones(extents)) return std::nullopt;
    sizes steps(extents.size());
    for (std::size_t d = 0, own = 0; d < extents.size(); ++d) {
      if (extents[d] == 1) continue;
      while (input.extents[own] == 1) ++own;
      steps[d] = input.strides[own++];
    }
    return walk(steps, input.first);
  }
};

class view_trial {
public:
  explicit view_trial(choices& in) : in_(in), memory_(memory_size), written_(memory_size) {
    choices contents(1);
    for (std::size_t i = 0; i < memory_size; i += 8) {
      const std::uint64_t word = contents.word();
      std::memcpy(&memory_[i], &word, sizeof word);
    }
    before_ = memory_;
  }

  outcome run() {
    const element type = in_.among({element::u64, element::u32, element::u8, element::f64, element::f32});
    out_ = some_array(some_extents(), type);
    must_refuse_ = out_.is_impossible;
    if (!must_refuse_) places_ = out_.places();
    for (const std::size_t place : places_) {
      for (std::size_t i = 0; i < out_.width(); ++i)
        must_refuse_ = written_[place + i]++ != 0 || must_refuse_;
    }
    gen_.seek(in_.one_in(8) ? last_position - in_.below(200) : in_.below(5000));

    const std::size_t typed_placement = in_.below(4);
    if (typed_placement == 3) {
      choose_ids();
    } else {
      choose_positions(typed_placement != 0);
    }
    choose_law();
    return compare();
  }

private:
  sizes some_extents() {
    sizes extents(in_.one_in(16) ? in_.below(detail::max_rank + 1) : 1 + in_.below(4));
    for (std::size_t& extent : extents) {
      const std::size_t kind = in_.below(64);
      extent = kind == 63 ? huge_number(in_) : kind == 62 ? 0 : 1 + in_.below(kind > 56 ? 40 : 3);
    }
    extents.push_back(in_.one_in(4) ? 2 + in_.below(2) : 1);
    return extents;
  }

  /// Its strides count cells or bytes. Most are those of a block of a dense array, in some order.
  model_array some_array(const sizes& extents, element type) {
    const std::size_t rank = extents.size() - 1;
    const std::size_t cell = extents.back() * detail::width_of(type);
    const std::size_t unit = in_.one_in(4) ? 1 : cell;
    model_array made;
    made.extents = extents;
    made.first = memory_size / 2 + detail::width_of(type) * in_.below(64) - (unit == 1 ? in_.below(8) : 0);
    made.slowest_first.resize(rank + 1);
    std::iota(made.slowest_first.begin(), made.slowest_first.end(), std::size_t{0});
    made.backwards.resize(rank + 1);

    sizes dims = made.slowest_first;
    for (std::size_t k = 1; k < rank; ++k) std::swap(dims[k], dims[k - in_.below(k + 1)]);
    sizes steps(rank);
    bool is_block = true;
    for (std::size_t k = rank, span = cell / unit; k-- != 0; span *= extents[dims[k]]) {
      if (in_.one_in(3)) span += in_.below(3);
      const std::size_t kind = in_.below(32);
      const std::size_t step = kind == 31 ? huge_number(in_) : kind > 24 ? in_.below(24 * cell / unit) : span;
      is_block = is_block && step == span;
      steps[dims[k]] = in_.one_in(5) ? 0 - step : step;
    }

    for (const std::size_t step : steps) made.strides.push_back(step * unit);
    made.strides.push_back(detail::width_of(type));
    made.ref = {&memory_[made.first], type, index_order::last_fastest, false, extents.back(), rank, {}, {}};
    for (std::size_t d = 0; d < rank; ++d) {
      made.ref.extents[d] = extents[d];
      const bool wraps = magnitude(steps[d]) > PTRDIFF_MAX / unit;
      made.ref.strides[d] = wraps ? PTRDIFF_MAX : static_cast<std::ptrdiff_t>(made.strides[d]);
    }
    if (unit == 8 && rank >= 1 && rank <= 7) {
      const view<double> given{nullptr, sizes(extents.begin(), extents.end() - 1), steps};
      made.ref.strides = detail::cells_of(given).erased().strides;
    }
    judge_reach(made, steps, unit);

    const std::size_t order = in_.below(4);
    if (order == 2) {
      made.ref.order = index_order::first_fastest;
      std::reverse(made.slowest_first.begin(), made.slowest_first.end() - 1);
    } else if (order == 3 && is_block && !made.is_impossible) {
      made.ref.order = index_order::unknown;
      made.ref.by_address = true;
      made.slowest_first = dims;
      for (std::size_t d = 0; d < rank; ++d) made.backwards[d] = made.ref.strides[d] < 0;
    }
    in_.note(
        "array of type, order and first",
        {static_cast<double>(type), static_cast<double>(made.ref.order), static_cast<double>(made.first)});
    in_.note("extents", {extents.begin(), extents.end()});
    in_.note("strides", {made.ref.strides.data(), made.ref.strides.data() + rank});
    return made;
  }

  static void judge_reach(model_array& array, const sizes& steps, std::size_t unit) {
    if (std::count(array.extents.begin(), array.extents.end(), 0U) != 0) return;
    const auto real = [](std::size_t x) { return static_cast<long double>(x); };
    long double size = real(array.extents.back());
    long double lowest = real(array.first);
    long double end = real(array.first + array.extents.back() * array.width());
    for (std::size_t d = 0; d < steps.size(); ++d) {
      const long double reach = real(array.extents[d] - 1) * real(magnitude(steps[d])) * real(unit);
      steps[d] == magnitude(steps[d]) ? end += reach : lowest -= reach;
      size *= real(array.extents[d]);
      if (reach > 0x1p58L && reach < 0x1p60L) throw beyond_model{};
      array.is_impossible = array.is_impossible || reach >= 0x1p60L || size >= 0x1p64L;
    }
    if (!array.is_impossible && (lowest < 0 || end > memory_size)) throw beyond_model{};
    array.is_impossible = array.is_impossible || size > memory_size;
  }

  /// Mostly of the shape of `lead`. Gives the places that go with its elements.
  sizes some_input(const model_array& lead, element type, bool may_be_out, detail::array_ref& ref) {
    const std::size_t kind = in_.below(8);
    model_array input = out_;
    const sizes alike = kind == 4 ? lead.cells().extents : lead.extents;
    if (kind != 7)
      input = some_array(kind == 6 ? some_extents() : kind == 5 ? sizes{lead.size(), 1} : alike, type);
    ref = input.ref;
    const std::optional<sizes> places = must_refuse_ ? std::nullopt : lead.places_paired(input);
    must_refuse_ = !places || input.width() == 1 || is_real(input.ref.type);
    if (must_refuse_) return {};
    if (may_be_out && *places == places_ && input.width() == out_.width()) return *places;
    for (const std::size_t place : *places) {
      for (std::size_t i = 0; i < input.width(); ++i) must_refuse_ = must_refuse_ || written_[place + i] != 0;
    }
    return *places;
  }

  void choose_positions(bool has_part) {
    const std::size_t rank = out_.ref.rank;
    sizes global = out_.extents;
    sizes start(rank + 1);
    if (has_part) {
      part_ = detail::part_ref{in_.one_in(32) ? in_.below(8) : rank, {}, {}};
      must_refuse_ = must_refuse_ || part_->rank != rank;
      for (std::size_t d = 0; d < rank; ++d) {
        part_->start[d] = start[d] = in_.one_in(12) ? huge_number(in_) : in_.below(3);
        global[d] += start[d] + (in_.one_in(12) ? huge_number(in_) : in_.below(3));
        part_->global_extents[d] = global[d];
        must_refuse_ = must_refuse_ || start[d] > global[d] || out_.extents[d] > global[d] - start[d];
        // Such strides may not show the order of the global array, and must not be taken for another.
        may_refuse_ = may_refuse_ || (out_.ref.by_address && (out_.extents[d] == 1 || out_.backwards[d]));
      }
      in_.note("part", {global.begin(), global.end()});
      in_.note("from", {start.begin(), start.end()});
    }
    advance_ = 1;
    sizes strides(rank + 1);
    bool overflows = false;
    for (std::size_t k = rank + 1; k-- != 0;) {
      const std::size_t d = out_.slowest_first[k];
      strides[d] = advance_;
      overflows = __builtin_mul_overflow(advance_, global[d], &advance_) || overflows;
    }
    if (std::count(global.begin(), global.end(), 0U) != 0) overflows = false;
    must_refuse_ = must_refuse_ || overflows || advance_ > last_position - gen_.position();
    if (must_refuse_) return;
    offsets_ =
        out_.walk(strides, std::inner_product(start.begin(), start.end(), strides.begin(), std::size_t{0}));
    if (!has_part) std::iota(offsets_.begin(), offsets_.end(), std::size_t{0});
  }

  /// The ids run along some of the slowest dimensions.
  void choose_ids() {
    model_array owners = out_;
    const std::size_t rank = out_.ref.rank;
    for (std::size_t k = rank - in_.below(rank + 1); k <= rank; ++k)
      owners.extents[out_.slowest_first[k]] = 1;
    if (out_.is_impossible || owners.size() > out_.size()) must_refuse_ = true;
    first_component_ = in_.one_in(8) ? detail::component_limit + 2 - in_.below(8) : in_.below(7);
    components_ = must_refuse_ || places_.empty() ? 0 : out_.size() / owners.size();
    must_refuse_ =
        must_refuse_ || first_component_ + std::max<std::size_t>(components_, 1) > detail::component_limit;

    for (int side = in_.one_in(3) ? 2 : 1; side != 0; --side) {
      in_.note("ids");
      ids_.emplace_back();
      id_places_.push_back(some_input(owners, some_integer(), false, ids_.back()));
    }
    // Another number of ids may suit the output too. Two matrices of ids pair up with each other.
    const auto count_of = [](const detail::array_ref& ids) {
      return product_of({ids.extents.data(), ids.extents.data() + ids.rank}) * ids.components;
    };
    const std::size_t count = count_of(ids_[0]);
    if (count != owners.size() && (count == 0 ? out_.size() == 0 : out_.size() % count == 0))
      throw beyond_model{};
    if (ids_.size() == 2 && owners.is_flat() && std::max(ids_[0].rank, ids_[1].rank) > 1 &&
        ids_[0].extents != ids_[1].extents) {
      throw beyond_model{};
    }
    for (std::size_t i = 0; components_ != 0 && i < places_.size(); ++i)
      offsets_.push_back(first_component_ + i % components_);
  }

  element some_integer() { return in_.among({element::i64, element::i32, element::u64, element::u32}); }

  void choose_law() {
    if (is_real(out_.ref.type)) {
      dimension_ = in_.among<std::size_t>({1, 2, 3, 6});
      in_.note("vectors of " + std::to_string(dimension_));
      may_refuse_ = may_refuse_ || dimension_ > 1;
      must_refuse_ = must_refuse_ || offsets_.size() % dimension_ != 0;
      for (std::size_t i = 0; i < offsets_.size() && !must_refuse_; ++i) {
        const std::size_t lead = i - i % dimension_;
        must_refuse_ = offsets_[lead] % dimension_ != 0 || offsets_[i] != offsets_[lead] + i % dimension_;
      }
    } else if (out_.width() != 1 && in_.one_in(2)) {
      in_.note("parameters");
      copied_.emplace();
      const element type = in_.one_in(2) ? out_.ref.type : element::u32;
      copied_places_ = some_input(out_, type, true, *copied_);
    }
  }

  /// With the factor 1, a vector is made of the normals. From x to x, an integer is x.
  void fill() {
    std::vector<double> identity(dimension_ * dimension_);
    for (std::size_t i = 0; i < dimension_; ++i) identity[i * (dimension_ + 1)] = 1;
    const auto vectors = multivariate_normal::from_factor(std::vector<double>(dimension_), identity);
    const detail::each_argument bound{copied_ ? &*copied_ : nullptr, copied_ ? copied_->type : element::u64,
                                      0};
    const detail::each_arguments bounds{2, {bound, bound}};
    const detail::law_ref law = is_real(out_.ref.type) ? detail::erased(vectors)
                                : copied_ ? detail::erased_each(detail::each_kind::uniform_int, bounds)
                                          : detail::erased(any_byte_);
    if (ids_.empty()) return detail::fill_array(gen_, out_.ref, part_ ? &*part_ : nullptr, law);
    detail::fill_keyed(noise_, out_.ref, 9, ids_[0], ids_.size() == 2 ? &ids_[1] : nullptr, first_component_,
                       law);
  }

  template <class T, class Law>
  long double drawn(std::size_t i, generator& single, std::uint64_t start, const Law& law) const {
    if (ids_.empty()) {
      single.seek(start + offsets_[i]);
      return single.draw<T>(law);
    }
    const auto id = [&](std::size_t side) {
      const long double value = load(ids_[side].type, &before_[id_places_[side][i / components_]]);
      return value < 0 ? 0 - static_cast<std::uint64_t>(-value) : static_cast<std::uint64_t>(value);
    };
    return ids_.size() == 1 ? noise_.draw<T>(9, id(0), offsets_[i], law)
                            : noise_.draw_pair<T>(9, id(0), id(1), offsets_[i], law);
  }

  outcome compare() {
    const generator start = gen_;
    const std::optional<std::string> refusal = refusal_in([&] { fill(); });
    if (refusal) {
      if (!must_refuse_ && !may_refuse_ && refusal->find("too tangled") == std::string::npos)
        in_.fail("a good call is accepted, but " + *refusal);
      in_.require(memory_ == before_ && gen_ == start, "a refused fill changes nothing");
      return outcome::refused;
    }
    in_.require(!must_refuse_, "a bad call is refused");
    in_.require(!out_.ref.by_address || std::is_sorted(places_.begin(), places_.end()),
                "a range goes by address");

    const element type = out_.ref.type;
    bytes expected = before_;
    generator single = start;
    for (std::size_t i = 0; i < places_.size(); ++i) {
      const long double value = copied_                ? load(copied_->type, &before_[copied_places_[i]])
                                : type == element::f64 ? drawn<double>(i, single, start.position(), normal{})
                                : type == element::f32 ? drawn<float>(i, single, start.position(), normal{})
                                                       : drawn<int>(i, single, start.position(), any_byte_);
      store(type, &expected[places_[i]], value);
    }
    in_.require(memory_ == expected, "each element gets its own sample, and nothing else is written");
    in_.require(gen_.position() == start.position() + advance_, "the position advances by the global size");
    return outcome::filled;
  }

  choices& in_;
  bytes memory_, before_;
  bytes written_;  // 1 for each byte of the output
  generator gen_{1, format_2};
  keyed noise_{1};
  uniform_int any_byte_{0, 255};
  bool must_refuse_ = false, may_refuse_ = false;

  model_array out_;
  sizes places_;
  sizes offsets_;  // from the position, or among an id's components
  std::optional<detail::part_ref> part_;
  std::size_t advance_ = 0;

  std::vector<detail::array_ref> ids_;
  std::vector<sizes> id_places_;
  std::size_t first_component_ = 0, components_ = 0;

  std::size_t dimension_ = 1;
  std::optional<detail::array_ref> copied_;
  sizes copied_places_;
};

}  // namespace

outcome check_views(choices& in) {
  try {
    return view_trial(in).run();
  } catch (const beyond_model&) {
    return outcome::not_tried;
  }
}

}  // namespace grand::test
