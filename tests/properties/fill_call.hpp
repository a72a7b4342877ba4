// A fill with all that it refers to, which can be copied, changed and run.
#pragma once

#include <grand/grand.hpp>

#include "properties/arrays.hpp"

#include <optional>
#include <vector>

namespace grand::test {

/// A number, or one for each element.
struct argument {
  test_array values;
  bool is_number;
};

struct fill_call {
  explicit fill_call(test_array output) : out(std::move(output)) {}

  void run();

  /// The single draw that stands for element i of a fill with no part. It writes that element.
  void draw(std::size_t i);

  /// Like run(), for flat ids. Callers cannot choose the instruction set of keyed noise.
  void run_keyed_on(isa which);

  test_array out;
  std::optional<detail::part_ref> part;
  detail::team_function team = nullptr;

  // The source is the generator if there are no ids, and otherwise keyed noise with its seed and stream.
  generator gen;
  std::vector<test_array> ids;
  std::uint64_t step = 0, first_component = 0;

  // The law is `fixed` if there are no arguments.
  detail::law_ref fixed{};
  detail::each_kind kind{};
  std::vector<argument> arguments;
  bool is_rounded = false;
};

}  // namespace grand::test
