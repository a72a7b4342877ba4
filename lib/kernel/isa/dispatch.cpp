// Picks the kernels.
#include "core/errors.hpp"
#include "kernel/isa/cpu.hpp"
#include "kernel/kernels.hpp"

#include <array>
#include <cfloat>
#include <cstdlib>
#include <string>

static_assert(FLT_EVAL_METHOD == 0, "grand's bits need float and double arithmetic without extra precision");
#if defined(__FAST_MATH__)
#error "grand's bits need IEEE arithmetic: build its own sources without -ffast-math"
#endif

namespace grand {
namespace detail {
namespace {

constexpr std::array built{
    &scalar_kernels,
#if defined(GRAND_X86_KERNELS)
    &sse2_kernels,
    &avx2_kernels,
    &avx512_kernels,
#elif defined(GRAND_NEON_KERNELS)
    &neon_kernels,
#endif
};

bool may_run(const kernels& candidate) {
  static const isa widest = widest_isa();  // CPUID takes microseconds in a virtual machine
  return candidate.id <= widest;
}

[[noreturn]] void reject_choice(const std::string& choice) {
  std::string choices;
  for (const isa which : available_isas())
    choices += (choices.empty() ? "" : ", ") + std::string(name(which));
  reject(choice + " is not an instruction set that runs here; the choices are " + choices);
}

std::string trimmed_lower_case(std::string_view text) {
  constexpr std::string_view blanks = " \t\r\n";
  const std::size_t first = text.find_first_not_of(blanks);
  if (first == std::string_view::npos) return {};
  std::string result(text.substr(first, text.find_last_not_of(blanks) + 1 - first));
  for (char& c : result) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return result;
}

const kernels& kernels_named(std::string_view text, const std::string& source) {
  const std::string wanted = trimmed_lower_case(text);
  for (const kernels* candidate : built) {
    if (may_run(*candidate) && wanted == name(candidate->id)) return *candidate;
  }
  reject_choice(source + '"' + std::string(text) + '"');
}

const kernels& kernels_from_environment() {
  const char* text = std::getenv("GRAND_ISA");
  if (text == nullptr || trimmed_lower_case(text).empty()) return kernels_for(widest_isa());
  return kernels_named(text, "GRAND_ISA=");
}

}  // namespace

const kernels& kernels_for(isa which) {
  for (const kernels* candidate : built) {
    if (candidate->id == which && may_run(*candidate)) return *candidate;
  }
  reject_choice(name(which));
}

const kernels& default_kernels() {
  static const kernels& chosen = kernels_from_environment();
  return chosen;
}

}  // namespace detail

std::vector<isa> available_isas() {
  std::vector<isa> result;
  for (const detail::kernels* candidate : detail::built) {
    if (detail::may_run(*candidate)) result.push_back(candidate->id);
  }
  return result;
}

isa default_isa() { return detail::default_kernels().id; }

isa isa_named(std::string_view text) { return detail::kernels_named(text, "").id; }

const char* name(isa which) noexcept {
  constexpr std::array names{"scalar", "sse2", "avx2", "avx512", "neon"};
  const auto index = static_cast<std::size_t>(which);
  return index < names.size() ? names[index] : "unknown";
}

}  // namespace grand
