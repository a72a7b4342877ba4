// A libFuzzer target for the saved-state parser and the stream operators.
#include <grand/draws.hpp>
#include <grand/generator.hpp>
#include <grand/sobol.hpp>

#include "fill/saved_text.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <cstring>
#include <iostream>
#include <iterator>
#include <sstream>
#include <stdexcept>
#include <string>

namespace {

void require(bool holds, const char* property) {
  if (holds) return;
  std::cerr << "broken: " << property << '\n';
  std::abort();
}

bool is_printable(char byte) { return byte >= ' ' && byte <= '~'; }

template <class State>
void check_text(const State& before, std::string_view bytes) {
  std::string without_nul;
  std::remove_copy(bytes.begin(), bytes.end(), std::back_inserter(without_nul), '\0');

  State read = before;
  std::istringstream in{std::string(bytes)};
  in >> read;
  require(in.fail() ? read == before : without_nul.find(read.save()) != std::string::npos,
          "operator>> gives a state that the text holds, or changes nothing");
  try {
    const State restored = State::restore(bytes);
    require(!in.fail() && read == restored, "operator>> reads whatever restore reads");
  } catch (const std::invalid_argument& error) {
    const std::string_view message = error.what();
    require(message.size() < 200 && std::all_of(message.begin(), message.end(), is_printable),
            "a message is short and printable");
  }
}

/// No mutation finds a checksum, so the input is also read as a state and a list of edits to its text.
template <class State>
void check_edits(const State& before, const State& saved, const std::uint8_t* data, std::size_t size) {
  std::string text = saved.save();
  require(State::restore(text) == saved, "what was saved restores");
  for (std::size_t i = 0; i + 1 < size; i += 2) {
    text.replace((data[i] >> 1U) % (text.size() + 1), data[i] & 1U, 1, static_cast<char>(data[i + 1]));
  }
  check_text(before, text);
}

/// No member of a draws can go to any position, so this writes the text itself.
grand::draws draws_at(const std::array<std::uint64_t, 5>& fields) {
  return grand::draws::restore(grand::detail::format_state({"grand-draws:", 5, 2}, {fields, 2}));
}

/// A sequence that is about to end may refuse its last samples.
void check_next_samples(grand::draws rng, std::uint64_t greatest_position) {
  try {
    for (int i = 0; i < 3; ++i) {
      grand::draws restored = grand::draws::restore(rng.save());
      require(rng() == restored() && rng.normal() == restored.normal() &&
                  rng.exponential() == restored.exponential() && rng == restored,
              "a restored draws goes on alike");
    }
  } catch (const std::invalid_argument&) {
    require(~greatest_position < 512, "a draws gives samples from any position");
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const grand::generator old_gen{1, 2};
  const grand::sobol old_points{1, 2};
  const grand::draws old_rng{1, 2};
  check_text(old_rng, {reinterpret_cast<const char*>(data), size});
  check_text(old_gen, {reinterpret_cast<const char*>(data), size});
  check_text(old_points, {reinterpret_cast<const char*>(data), size});

  std::array<std::uint64_t, 3> state{};
  if (size < sizeof state) return 0;
  std::memcpy(state.data(), data, sizeof state);
  grand::generator gen{state[0], state[1]};
  gen.seek(state[2]);
  check_edits(old_gen, gen, data + sizeof state, size - sizeof state);

  const std::uint64_t dimension = 1 + state[1] % grand::sobol::max_dimension;
  grand::sobol points = state[0] == 0 ? grand::sobol{dimension} : grand::sobol{dimension, state[0], state[1]};
  points.seek(std::min(state[2], grand::sobol::max_points));
  check_edits(old_points, points, data + sizeof state, size - sizeof state);

  const grand::draws rng = draws_at({state[1], state[0], state[2], state[0], state[1]});
  check_edits(old_rng, rng, data + sizeof state, size - sizeof state);
  check_next_samples(rng, *std::max_element(state.begin(), state.end()));
  return 0;
}
