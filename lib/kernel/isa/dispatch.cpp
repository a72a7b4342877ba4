#include "kernel/isa/dispatch.hpp"

#include "core/errors.hpp"

#include <array>
#include <cfloat>
#include <cstdlib>
#include <optional>
#include <string>

static_assert(FLT_EVAL_METHOD == 0, "grand's bits need float and double arithmetic without extra precision");
#if defined(__FAST_MATH__)
#error "grand's bits need IEEE arithmetic: build its own sources without -ffast-math"
#endif

namespace grand {
namespace detail {
namespace {

constexpr std::array every_isa{isa::scalar, isa::sse2, isa::avx2, isa::avx512, isa::neon};

bool may_run(const cpu_traits& cpu, isa which) {
  if (cpu.widest == isa::neon) return which == isa::scalar || which == isa::neon;
  return which >= isa::scalar && which <= cpu.widest;
}

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view blanks = " \t\r\n";
  const std::size_t first = text.find_first_not_of(blanks);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(blanks) + 1 - first);
}

bool is_name_of(isa which, std::string_view text) {
  const std::string_view wanted = name(which);
  text = trimmed(text);
  if (text.size() != wanted.size()) return false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if ((text[i] >= 'A' && text[i] <= 'Z' ? text[i] - 'A' + 'a' : text[i]) != wanted[i]) return false;
  }
  return true;
}

std::optional<isa> runnable_named(const cpu_traits& cpu, std::string_view text) {
  for (const isa which : every_isa) {
    if (may_run(cpu, which) && is_name_of(which, text)) return which;
  }
  return std::nullopt;
}

/// What each choice means on this machine. It is worked out once, and needs no destructor.
struct machine {
  machine() noexcept {
    const char* const variable = std::getenv("GRAND_ISA");
    const std::string_view text = variable == nullptr ? "" : variable;
    const std::optional<isa> named = runnable_named(cpu, text);
    if (!named && !trimmed(text).empty()) text.copy(wrong_name.data(), wrong_name.size() - 1);
    isas.fill(named.value_or(cpu.widest));
    lists.fill(assemble(cpu, isas[0], named.has_value()));
    for (const isa which : every_isa) {
      if (!may_run(cpu, which)) continue;
      isas[static_cast<std::size_t>(which) + 1] = which;
      lists[static_cast<std::size_t>(which) + 1] = assemble(cpu, which, true);
    }
  }

  cpu_traits cpu = this_cpu();
  std::array<char, 256> wrong_name{};  // GRAND_ISA, if it names nothing that runs here
  std::array<isa, every_isa.size() + 1> isas{};
  std::array<kernels, every_isa.size() + 1> lists{};
};

const machine& here() noexcept {
  static const machine once;
  return once;
}

std::size_t index_of(isa_choice choice) { return choice <= every_isa.size() ? choice : 0; }

[[noreturn]] void reject_choice(const std::string& choice) {
  std::string choices;
  for (const isa which : available_isas())
    choices += (choices.empty() ? "" : ", ") + std::string(name(which));
  reject(choice + " is not an instruction set that runs here; the choices are " + choices);
}

}  // namespace

kernels assemble(const cpu_traits& cpu, isa which, bool named) {
  kernels result = built_for<kernels>(which);
  if (!named && cpu.prefers_avx2_for_float_tables)
    result.narrow.table = built_for<kernels>(isa::avx2).narrow.table;
  if (cpu.lacks_fma && which == isa::avx2) {
    result.fused_id = isa::sse2;
    result.wide.fused = built_for<kernels>(isa::sse2).wide.fused;
    result.narrow.fused = built_for<kernels>(isa::sse2).narrow.fused;
  }
  return result;
}

isa_choice choose(isa which) {
  if (!may_run(here().cpu, which)) reject_choice(name(which));
  return static_cast<isa_choice>(static_cast<int>(which) + 1);
}

isa isa_of(isa_choice choice) noexcept { return here().isas[index_of(choice)]; }

const kernels& kernels_of(isa_choice choice) noexcept { return here().lists[index_of(choice)]; }

}  // namespace detail

std::vector<isa> available_isas() {
  std::vector<isa> result;
  for (const isa which : detail::every_isa) {
    if (detail::may_run(detail::here().cpu, which)) result.push_back(which);
  }
  return result;
}

isa default_isa() {
  const detail::machine& here = detail::here();
  if (here.wrong_name[0] != '\0')
    detail::reject_choice("GRAND_ISA=\"" + std::string(here.wrong_name.data()) + '"');
  return here.isas[0];
}

isa isa_named(std::string_view text) {
  const std::optional<isa> named = detail::runnable_named(detail::here().cpu, text);
  if (!named) detail::reject_choice('"' + std::string(text) + '"');
  return *named;
}

const char* name(isa which) noexcept {
  constexpr std::array names{"scalar", "sse2", "avx2", "avx512", "neon"};
  const auto index = static_cast<std::size_t>(which);
  return index < names.size() ? names[index] : "unknown";
}

}  // namespace grand
