// Every source, destination and law together. One flat fill is the reference. Single draws must equal it, and
// so must the pieces of any cut, with nothing written round them. A call with a fault must change nothing.
#include <doctest/doctest.h>

#include "kernel/pass.hpp"
#include "properties/every_law.hpp"
#include "properties/fill_call.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <numeric>

namespace grand::test {
namespace {

enum class source { format_1, format_2, ids, pairs };
enum class target { contiguous, view, cells, part };

constexpr std::array all_sources{source::format_1, source::format_2, source::ids, source::pairs};
constexpr std::uint64_t last_position = ~std::uint64_t{0};

std::vector<target> targets_of(source from) {
  if (from == source::ids || from == source::pairs) return {target::contiguous, target::view, target::cells};
  return {target::contiguous, target::view, target::cells, target::part};
}

/// Stands in for seven threads. The last share is filled first, so that a write past any other's end shows.
void seven_in_turn(detail::share_function share, void* work) {
  for (std::size_t thread = 7; thread-- != 0;) share(work, thread, 7);
}

struct pairing {
  const law_case& law;
  element type;
  source from;
  target to;
  bool on_team;
  bool is_long = false;  // then it holds several runs of blocks
};

class trial {
public:
  trial(const pairing& what, std::uint64_t seed) : what_(what), in_(seed), whole_(test_array(0, what.type)) {
    in_.note(what.law.name + " of dimension " + std::to_string(what.law.dimension) + ", seed " +
                 std::to_string(seed) + ", type, source, target and team",
             {static_cast<double>(what.type), static_cast<double>(what.from), static_cast<double>(what.to),
              what.on_team ? 1.0 : 0.0});
    choose_shape();
    whole_.out = test_array(product_of(global_.extents), what.type);
    choose_source();
    choose_law();
  }

  void check() {
    start_ = whole_.gen;
    whole_.run();
    in_.require(is_keyed() || whole_.gen.position() == start_.position() + whole_.out.size(),
                "a fill advances by its size");
    whole_.gen = start_;
    if (!what_.on_team && !what_.is_long) check_other_ways();
    generator gen = start_;
    for (const piece& each : cut()) {
      if (what_.to == target::part) gen.seek(start_.position());
      check_piece(each, gen);
    }
  }

private:
  struct piece {
    sizes start;
    shape own;
  };

  [[nodiscard]] bool is_keyed() const { return what_.from == source::ids || what_.from == source::pairs; }

  /// The extents of the ids, or the indices of one, among those of the output.
  [[nodiscard]] sizes of_ids(const sizes& all, std::size_t rest) const {
    sizes some(all.begin(), all.begin() + static_cast<std::ptrdiff_t>(id_rank_));
    some.push_back(rest);
    return some;
  }

  void choose_shape() {
    const std::size_t d = what_.law.dimension;
    const bool has_cells = what_.to == target::cells || (what_.to == target::part && in_.one_in(3));
    const std::size_t cell = !has_cells ? 1 : d == 1 ? 2 + in_.below(2) : d % 2 == 0 && in_.one_in(2) ? 2 : d;
    unit_ = d / std::gcd(d, cell);

    const std::size_t least = detail::least_parallel_fill * (what_.to == target::part ? 2 : 1);
    const std::size_t size =
        what_.on_team   ? least
        : what_.is_long ? 2 * detail::run_size + in_.below(2 * detail::run_size)
                        : 1 + in_.below(in_.among<std::size_t>({20, 20, 200, 200, 200, 1200, 1200, 5000}));
    const std::size_t rank = what_.to == target::contiguous ? 1 : 1 + in_.below(7);
    const std::size_t longest = in_.below(rank);
    global_.extents.assign(rank, 1);
    std::size_t left = (size - 1) / (unit_ * cell) + 1;
    for (std::size_t k = 1; k <= rank; ++k) {
      std::size_t& extent = global_.extents[(longest + k) % rank];
      extent = k == rank ? left : 1 + in_.below(std::min<std::size_t>(left, in_.one_in(4) ? 70 : 4));
      left = (left - 1) / extent + 1;
    }
    global_.extents.back() *= unit_;
    global_.extents.push_back(cell);
    global_.is_column_major = in_.one_in(3);
    id_rank_ = in_.one_in(8) ? 0 : 1 + in_.below(rank);
    if (id_rank_ == rank && unit_ > 1) --id_rank_;
    in_.note("extents", {global_.extents.begin(), global_.extents.end()});
  }

  void choose_source() {
    whole_.gen = generator{in_.word(), 5, what_.from == source::format_1 ? format_1 : format_2};
    const std::uint64_t room = last_position - whole_.out.size();
    whole_.gen.seek(in_.among<std::uint64_t>({0, 4096 - in_.below(200), in_.word() % room, room}));
    if (!is_keyed()) return;

    const std::size_t count = product_of(of_ids(global_.extents, 1));
    const std::uint64_t d = what_.law.dimension;
    const std::uint64_t last = detail::component_limit - whole_.out.size() / count;
    whole_.step = in_.word() >> in_.below(64);
    whole_.first_component = in_.among<std::uint64_t>({0, d * in_.below(8), last - last % d});
    for (int side = what_.from == source::pairs ? 2 : 1; side != 0; --side) {
      test_array ids(count, in_.among({element::i32, element::u32, element::i64, element::u64}));
      for (std::size_t i = 0; i < count; ++i) {
        const std::uint64_t id = in_.one_in(2) ? in_.word() : in_.below(9);
        std::memcpy(ids.at(i), &id, detail::width_of(ids.type()));
      }
      whole_.ids.push_back(std::move(ids));
    }
  }

  void choose_law() {
    whole_.fixed = what_.law.fixed;
    whole_.kind = what_.law.kind;
    const std::size_t reals = what_.law.kind == detail::each_kind::uniform_int ? 2 : 0;
    for (const std::vector<double>& values : what_.law.arguments) {
      const element type = in_.one_in(2) ? all_elements[reals] : all_elements[reals + in_.below(6 - reals)];
      test_array held(values.size(), type);
      for (std::size_t i = 0; i < values.size(); ++i) {
        if (!store(type, held.at(i), values[i])) store(type, held.at(i), values[0]);
      }
      const bool is_number = in_.one_in(4);
      sizes picks(is_number ? 1 : whole_.out.size());
      for (std::size_t& pick : picks) pick = in_.below(values.size());
      whole_.arguments.push_back({test_array(picks.size(), type), is_number});
      whole_.arguments.back().values.gather(held, picks);
    }
  }

  void check_other_ways() {
    const std::size_t n = whole_.out.size();
    fill_call other = whole_;
    const auto check_way = [&](const char* property, const std::function<void()>& fill) {
      other.out = test_array(n, what_.type);
      other.gen = start_;
      fill();
      in_.require(other.out.has_bytes_of(whole_.out), property);
    };
    if (!what_.law.is_vector) {
      check_way("single draws equal a fill", [&] {
        for (std::size_t i = 0; i < n; ++i) other.draw(i);
      });
    }
    for (const isa which : available_isas()) {
      if (is_keyed())
        check_way("keyed noise is the same on every instruction set", [&] { other.run_keyed_on(which); });
    }
    const std::vector<element>& types = what_.law.types;
    if (types[0] == element::f64 && types.back() != element::f32) {
      other.out = test_array(n, element::f64);
      other.gen = start_;
      other.run();
      for (std::size_t i = 0; i < n; ++i) {
        in_.require(load(element::f64, other.out.at(i)) == load(what_.type, whole_.out.at(i)),
                    "a count is the same in every type");
      }
    }
    if (is_keyed() || !what_.law.plain_fill) return;
    check_way("plain fills of any lengths equal one fill", [&] {
      for (std::size_t done = 0, length = 0; done < n; done += length) {
        length = 1 + in_.below(std::min<std::size_t>(n - done, in_.one_in(4) ? n : 70));
        other.gen.set_isa(in_.among(available_isas()));
        what_.law.plain_fill(other.gen, what_.type, other.out.at(done), length);
      }
    });
  }

  /// Without a part, a generator can only go on along the slowest dimension. Keyed noise may take any of the
  /// ids, and a stretch of their components.
  std::vector<piece> cut() {
    const std::size_t rank = global_.rank();
    const std::size_t open = what_.to == target::part ? rank : is_keyed() ? std::min(id_rank_ + 1, rank) : 1;
    std::vector<piece> pieces{{sizes(rank + 1), global_}};
    const std::size_t cuts = !what_.on_team ? in_.below(4) : what_.to == target::part ? 1 : 0;
    for (std::size_t made = 0; made < cuts; ++made) {
      const auto before = pieces.begin() + static_cast<std::ptrdiff_t>(in_.below(pieces.size()));
      const std::size_t d = in_.below(open);
      const std::size_t unit = d + 1 == rank ? unit_ : 1;
      const std::size_t at = unit * in_.below(before->own.extents[d] / unit + 1);
      if (is_keyed() && d == id_rank_ && (at == 0 || at == before->own.extents[d])) continue;
      piece after = *before;
      after.start[d] += at;
      after.own.extents[d] -= at;
      before->own.extents[d] = at;
      pieces.insert(before + 1, after);
    }
    return pieces;
  }

  static sizes indices_of(const sizes& global, const sizes& start, const sizes& extents) {
    const sizes strides = dense_strides(global);
    return offsets_of(extents, strides,
                      std::inner_product(start.begin(), start.end(), strides.begin(), std::size_t{0}));
  }

  /// Those elements of a global input, in an array of the piece's shape or in a flat one.
  test_array input_for(const shape& own, const test_array& all, const sizes& indices) {
    test_array some = what_.to == target::contiguous ? test_array(own, all.type(), layout::dense, in_)
                      : in_.one_in(4) ? test_array(shape::flat(indices.size()), all.type(), layout::view, in_)
                                      : test_array(own, all.type(), layout::input, in_);
    some.gather(all, indices);
    return some;
  }

  fill_call call_for(const piece& which, const sizes& indices) {
    const layout kind = what_.to == target::contiguous ? layout::dense
                        : in_.one_in(4)                ? layout::range
                                                       : layout::view;
    fill_call call(test_array(which.own, what_.type, kind, in_));
    call.team = what_.on_team ? seven_in_turn : nullptr;
    if (what_.to == target::part) {
      call.part = detail::part_ref{global_.rank(), {}, {}};
      for (std::size_t d = 0; d < global_.rank(); ++d) {
        call.part->global_extents[global_.declared(d)] = global_.extents[d];
        call.part->start[global_.declared(d)] = which.start[d];
      }
    }
    call.step = whole_.step;
    call.first_component =
        whole_.first_component + which.start[id_rank_] * dense_strides(global_.extents)[id_rank_];
    const shape owners{of_ids(which.own.extents, 1), global_.is_column_major};
    for (const test_array& all : whole_.ids) {
      call.ids.push_back(input_for(
          owners, all, indices_of(of_ids(global_.extents, 1), of_ids(which.start, 0), owners.extents)));
    }
    call.fixed = whole_.fixed;
    call.kind = whole_.kind;
    for (const argument& all : whole_.arguments)
      call.arguments.push_back(all.is_number ? all
                                             : argument{input_for(which.own, all.values, indices), false});
    return call;
  }

  void check_piece(const piece& which, generator& gen) {
    const sizes indices = indices_of(global_.extents, which.start, which.own.extents);
    fill_call call = call_for(which, indices);
    call.gen = gen;
    if (!indices.empty()) check_a_fault(call, which.own);

    const test_array blank = call.out;
    test_array expected = blank;
    expected.gather(whole_.out, indices);
    const std::uint64_t advance = is_keyed() ? 0 : call.part ? whole_.out.size() : indices.size();
    std::vector<isa> isas = available_isas();
    if (is_keyed() || what_.on_team) isas = {in_.among(isas)};
    for (const isa each : isas) {
      call.out = blank;
      call.gen = gen;
      call.gen.set_isa(each);
      call.run();
      in_.require(call.out.has_bytes_of(expected), "a piece gets its samples of the whole, and no more");
      in_.require(call.gen.position() == gen.position() + advance,
                  "a piece advances by its size or the whole's");
    }
    gen = call.gen;
  }

  void check_a_fault(fill_call call, const shape& own) {
    std::size_t fault = in_.below(6);
    while (!add_fault(fault, call, own)) fault = in_.below(6);
    const test_array blank = call.out;
    const generator before = call.gen;
    if (!refusal_in([&] { call.run(); })) in_.fail("fault " + std::to_string(fault) + " is refused");
    in_.require(call.out.has_bytes_of(blank) && call.gen == before, "a refused fill changes nothing");
  }

  /// False if the call cannot have that fault.
  bool add_fault(std::size_t fault, fill_call& call, const shape& own) {
    const std::size_t n = call.out.size();
    const std::size_t d = in_.below(own.rank());
    const std::vector<element>& taken = what_.law.types;
    const element other_type = all_elements[in_.below(all_elements.size())];
    if (fault == 0 && !is_keyed()) {
      call.gen.seek(last_position - (call.part ? whole_.out.size() : n) + 1);
    } else if (fault == 0) {
      call.first_component = detail::component_limit - n / call.ids[0].size() + 1;
    } else if (fault == 1 && own.extents[d] > 1) {
      call.out.declared.strides[own.declared(d)] = 0;
    } else if (fault == 2 && call.part) {
      call.part->start[d] = call.part->global_extents[d] - call.out.declared.extents[d] + 1;
    } else if (fault == 2 && is_keyed()) {
      call.ids.back() = test_array(n + 1, element::i32);
    } else if (fault == 3 && call.arguments.empty() &&
               std::count(taken.begin(), taken.end(), other_type) == 0) {
      call.out = test_array(own, other_type, layout::view, in_);
    } else if (fault == 4 && !call.arguments.empty()) {
      argument& bad = call.arguments[in_.below(call.arguments.size())];
      if (!is_real(bad.values.type())) bad = {test_array(1, element::f64), true};
      store(bad.values.type(), bad.values.at(in_.below(bad.values.size())), std::nanl(""));
    } else if (fault == 5 && !call.arguments.empty()) {
      call.arguments[0] = {test_array(n + 1, element::i32), false};
    } else if (fault == 5 && what_.law.dimension > 1 && !call.part) {
      call.out = test_array(n - 1, what_.type);
    } else {
      return false;
    }
    return true;
  }

  pairing what_;
  choices in_;
  shape global_;
  std::size_t unit_ = 1;     // the fastest dimension is cut at multiples of it, so that vectors stay whole
  std::size_t id_rank_ = 0;  // the ids run along so many dimensions
  fill_call whole_;
  generator start_;
};

/// Returns the number of trials.
std::size_t check_every_pairing(bool on_team, std::uint64_t seed) {
  std::size_t trials = 0;
  for (const law_case& law : every_law()) {
    for (const element type : law.types) {
      for (const source from : all_sources) {
        for (const target to : targets_of(from))
          trial({law, type, from, to, on_team}, seed << 32 | trials++).check();
      }
    }
  }
  return trials;
}

TEST_CASE("every pairing of law, type, source and destination") {
  CHECK(check_every_pairing(false, 1) > 3000);
}

TEST_CASE("every law on a team, by position and by key, with some type and destination") {
  choices in(1);
  for (const law_case& law : every_law()) {
    for (const source from : {all_sources[in.below(2)], all_sources[2 + in.below(2)]}) {
      const pairing what{law, in.among(law.types), from, in.among(targets_of(from)), true};
      CHECK_NOTHROW(trial(what, in.word()).check());
    }
  }
}

TEST_CASE("every law in pieces that hold runs of blocks") {
  choices in(2);
  for (const law_case& law : every_law()) {
    if (law.is_vector || !law.arguments.empty()) continue;
    const target to = in.among(targets_of(source::format_2));
    CHECK_NOTHROW(trial({law, in.among(law.types), source::format_2, to, false, true}, in.word()).check());
  }
}

TEST_CASE("every pairing on a team, and with twenty more seeds" * doctest::test_suite("long")) {
  CHECK(check_every_pairing(true, 1) > 3000);
  for (std::uint64_t seed = 2; seed < 22; ++seed) CHECK(check_every_pairing(false, seed) > 3000);
}

TEST_CASE("a shuffle of any view makes the swaps that single draws name, and moves nothing else") {
  choices in(1);
  for (int round = 0; round < 200; ++round) {
    CAPTURE(round);
    const std::size_t n = in.below(in.one_in(4) ? 5000 : 20);
    const std::size_t gap = 1 + in.below(3);
    const bool falls = in.one_in(2);
    const auto place = [&](std::size_t i) { return 1 + gap * (falls ? n - i : i); };
    std::vector<std::size_t> memory(gap * n + 2);
    std::iota(memory.begin(), memory.end(), std::size_t{0});
    std::vector<std::size_t> expected = memory;
    generator gen{in.word(), round % 2 == 0 ? format_1 : format_2};
    gen.seek(in.among<std::uint64_t>({0, 4090, last_position - n}));
    generator single = gen;
    for (std::size_t i = 0; i < n; ++i)
      std::swap(expected[place(i)], expected[place(single.draw<std::size_t>(uniform_int{0, i}))]);

    gen.set_isa(in.among(available_isas()));
    gen.shuffle(view{&memory[place(0)], {n}, {falls ? 0 - gap : gap}});
    CHECK(memory == expected);
    CHECK(gen == single);
  }
}

}  // namespace
}  // namespace grand::test
