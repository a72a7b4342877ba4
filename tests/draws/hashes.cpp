// Prints answers.txt: for each member, a hash of its samples from a draws, from a spawned child and from a
// pair. It also prints a line for each bad call that is not refused as it should be.
#include <cinttypes>
#include <cstdio>

#include <grand/draws.hpp>

#include "members.hpp"

namespace grand::test {
namespace {

int samples_per_call = 3000;

/// A program that is linked with -Ofast flushes, and so gets the least normal number for a subnormal sample.
std::uint64_t without_subnormals(std::uint64_t bits, const call& made) {
  const std::uint64_t least = std::uint64_t{1} << (made.as_float ? 23 : 52);
  return gives_reals(made.which) && bits < least ? least : bits;
}

template <class Rng>
std::uint64_t hash_of_member(Rng rng, member which) {
  std::uint64_t hash = 0;
  for (const call& made : all_calls()) {
    for (int i = 0; made.which == which && i < samples_per_call; ++i) {
      const sample_bits sample = refusable([&] { return make_call(rng, made); });
      for (const std::uint64_t bits : sample)
        hash = ((hash ^ hash >> 32) + without_subnormals(bits, made)) * 0x9e3779b97f4a7c15;
      if (sample == refused) break;
    }
  }
  return hash;
}

template <class Rng>
void print_wrong_refusals(Rng rng) {
  for (const auto& [made, cause] : bad_calls()) {
    std::string message = "nothing was thrown";
    Rng before = rng;
    try {
      make_call(rng, made);
    } catch (const std::invalid_argument& error) {
      message = error.what();
    }
    if (message.find(cause) == std::string::npos)
      std::printf("%s: %s\n", text_of(made).c_str(), message.c_str());
    for (const call& next : {call{member::bits, {}}, {member::normal, {0, 1}}, {member::exponential, {1}}}) {
      if (make_call(rng, next) != make_call(before, next))
        std::printf("%s changed the state\n", text_of(made).c_str());
    }
  }
}

/// The calls before the saved text are fixed, so a further law takes no part in them.
bool is_in_saved_answer(member which) {
  return which <= member::maxwell_juttner ||
         (which >= member::poisson && which <= member::negative_binomial) || which >= member::uniform_int;
}

void print_answers() {
  const keyed noise{2024, 7};
  for (std::size_t i = 0; i < std::size(member_names); ++i) {
    const auto which = static_cast<member>(i);
    std::printf("%016" PRIx64 " %016" PRIx64 " %016" PRIx64 " %s\n", hash_of_member(draws{2024, 7}, which),
                hash_of_member(noise.at(3, 4).spawn(), which), hash_of_member(noise.at_pair(3, 4, 5), which),
                name_of(which));
  }
  std::printf("%016" PRIx64 " literals\n", hash_with_literals(2024));

  // Every instruction set must write this text, and go on from it as the object itself does.
  draws rng{2024, 7};
  for (const call& made : ordinary_calls()) {
    if (is_in_saved_answer(made.which)) make_call(rng, made);
  }
  std::printf("%s\n%016" PRIx64 " %016" PRIx64 " restored\n", rng.save().c_str(),
              hash_of_member(rng, member::truncated_normal),
              hash_of_member(draws::restore(rng.save()), member::truncated_normal));

  print_wrong_refusals(draws{1});
  print_wrong_refusals(noise.at(1, 2));
}

}  // namespace
}  // namespace grand::test

/// With an argument it draws few samples, for an emulator.
int main(int argc, char** /*argv*/) {
  if (argc > 1) grand::test::samples_per_call = 100;
  grand::test::print_answers();
}
