// A libFuzzer target for the saved-state parser and the stream operators.
#include <grand/generator.hpp>

#include <algorithm>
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

void check_text(std::string_view bytes) {
  std::string without_nul;
  std::remove_copy(bytes.begin(), bytes.end(), std::back_inserter(without_nul), '\0');

  const grand::generator before{1, 2};
  grand::generator read = before;
  std::istringstream in{std::string(bytes)};
  in >> read;
  require(in.fail() ? read == before : without_nul.find(read.save()) != std::string::npos,
          "operator>> gives a state that the text holds, or changes nothing");
  try {
    const grand::generator restored = grand::generator::restore(bytes);
    require(!in.fail() && read == restored, "operator>> reads whatever restore reads");
  } catch (const std::invalid_argument& error) {
    const std::string_view message = error.what();
    require(message.size() < 200 && std::all_of(message.begin(), message.end(), is_printable),
            "a message is short and printable");
  }
}

/// No mutation finds a checksum, so the input is also read as a state and a list of edits to its text.
void check_edits(const std::uint8_t* data, std::size_t size) {
  std::array<std::uint64_t, 3> state{};
  if (size < sizeof state) return;
  std::memcpy(state.data(), data, sizeof state);
  grand::generator gen{state[0], state[1]};
  gen.seek(state[2]);
  std::string text = gen.save();
  require(grand::generator::restore(text) == gen, "what was saved restores");
  for (std::size_t i = sizeof state; i + 1 < size; i += 2) {
    text.replace((data[i] >> 1U) % (text.size() + 1), data[i] & 1U, 1, static_cast<char>(data[i + 1]));
  }
  check_text(text);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  check_text({reinterpret_cast<const char*>(data), size});
  check_edits(data, size);
  return 0;
}
