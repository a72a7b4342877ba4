#include "cases.hpp"

#include <cstring>
#include <exception>

namespace samples {
namespace {

constexpr std::uint64_t seed = 0x0123456789abcdef;

/// Whether single draws, and a generator's short fills, give the first samples of that fill.
bool short_calls_agree(const typed_law& form, source& from, const char* filled, std::size_t draws) {
  alignas(8) char made[8 * 32];
  const auto agree = [&](std::size_t first, std::size_t n) {
    return std::memcmp(made, filled + first * form.element_bytes, n * form.element_bytes) == 0;
  };
  for (std::size_t i = 0; i < draws; ++i) {
    form.draw(from, i, made);
    if (!agree(i, 1)) return false;
  }
  if (from.is_keyed()) return true;
  grand::generator& gen = from.generator_at(0);
  std::size_t first = 0;
  for (const std::size_t n : {2U, 1U, 11U, 12U, 19U, 20U, 3U, 32U}) {
    form.fill_short(gen, made, n);
    if (!agree(first, n)) return false;
    first += n;
  }
  return true;
}

}  // namespace

source::source(std::size_t kind, std::uint64_t stream, std::size_t round, std::size_t dimension)
    : kind_(kind),
      gen_(seed, stream, kind == 0 ? grand::format_1 : grand::format_2),
      noise_(seed, stream),
      start_(round == 0 ? 0 : scrambled(round) >> (1 + round % 48)),
      step_(start_),
      first_component_(dimension * std::array<std::uint64_t, 4>{0, 5, 0x100000002, 3}[round % 4]),
      components_(dimension * std::array<std::size_t, 3>{3, 1, 40}[round % 3]),
      id_count_((fill_length + components_ - 1) / components_) {}

const std::int64_t* source::ids() {
  static const auto values = listed(
      fill_length, [](std::size_t i) { return static_cast<std::int64_t>(i % 2 == 0 ? i : scrambled(i)); });
  return values.data();
}

const std::int32_t* source::partners() {
  static const auto values = listed(
      fill_length, [](std::size_t i) { return static_cast<std::int32_t>(scrambled(i) % 4000) - 1000; });
  return values.data();
}

std::uint64_t stream_of(const std::string& name) {
  digest of_name;
  of_name.add(name);
  return of_name.value();
}

std::size_t rounds_for(std::size_t usual) {
  if (this_run == run_length::light) return (usual + 15) / 16;
  return this_run == run_length::usual ? usual : 30 * usual;
}

void hash_case(const std::string& name, const plan& how, const std::vector<typed_law>& forms) {
  static std::vector<std::uint64_t> room;
  const std::uint64_t stream = stream_of(name);
  digests hashes;
  std::string fault;
  try {
    for (const typed_law& form : forms) {
      const std::size_t rounds = form.has_all_rounds ? rounds_for(how.rounds) : 1;
      for (std::size_t kind = 0; kind < hashes.size(); ++kind) {
        for (std::size_t round = 0; round < rounds; ++round) {
          source from(kind, stream, round, how.dimension);
          if (room.size() < from.size()) room.resize(from.size());
          form.fill(from, room.data());
          hashes[kind].add(room.data(), from.size() * form.element_bytes);
          const std::size_t draws = form.has_all_rounds ? 100 : 20;
          if (form.draw && !short_calls_agree(form, from, reinterpret_cast<const char*>(room.data()), draws))
            fault = "a single draw or a short fill differs from the fill";
        }
      }
    }
  } catch (const std::exception& error) {
    fault = error.what();
  }
  report(fault.empty() ? name : "FAULT in " + name + ": " + fault, hashes);
}

}  // namespace samples
