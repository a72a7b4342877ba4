// <cfenv> takes hundreds of cycles, and knows nothing of flush-to-zero. So on x86-64 and AArch64 the usual
// cases go straight to the registers.
#include "core/fp_environment.hpp"

#include <limits>

namespace grand::detail {

#if defined(__x86_64__)

namespace {

// The fields of MXCSR.
constexpr unsigned inexact = 0x20;
constexpr unsigned flags = 0x3f;
constexpr unsigned flushing = 0x8040;
constexpr unsigned default_modes = 0x1f80;

void set_mxcsr(unsigned value) { __asm__ volatile("ldmxcsr %0" : : "m"(value) : "memory"); }

}  // namespace

default_environment::default_environment(bool whole) {
  static_cast<void>(status_);  // MXCSR holds both
  unsigned callers = 0;
  __asm__ volatile("stmxcsr %0" : "=m"(callers) : : "memory");
  control_ = callers;
  flushes_ = (callers & flushing) != 0;
  // A rounding mode or a trap is set in the x87 unit as well, where a G in long double would meet it.
  saved_whole_ = whole || (callers & ~(flags | flushing)) != default_modes;
  if (saved_whole_) {
    std::fegetenv(&whole_);
    std::fesetenv(FE_DFL_ENV);
  }
  if (saved_whole_ || flushes_) set_mxcsr(default_modes | (callers & flags));
}

default_environment::~default_environment() {
  if (saved_whole_) std::fesetenv(&whole_);
  // Leaving "inexact" set saves the CPU the work of setting it again.
  set_mxcsr(static_cast<unsigned>(control_) | (saved_whole_ ? 0 : inexact));
}

#elif defined(__aarch64__)

namespace {

constexpr std::uint64_t inexact = 0x10;        // in FPSR
constexpr std::uint64_t flushing = 0x1000001;  // FZ and FIZ in FPCR, whose default is 0

void set_fpcr(std::uint64_t value) { __asm__ volatile("msr fpcr, %0" : : "r"(value) : "memory"); }

std::uint64_t fpsr() {
  std::uint64_t value = 0;
  __asm__ volatile("mrs %0, fpsr" : "=r"(value) : : "memory");
  return value;
}

}  // namespace

default_environment::default_environment(bool /*whole*/) : status_(fpsr() | inexact) {
  static_cast<void>(whole_);  // the two registers hold all
  static_cast<void>(saved_whole_);
  __asm__ volatile("mrs %0, fpcr" : "=r"(control_) : : "memory");
  flushes_ = (control_ & flushing) != 0;
  if (control_ != 0) set_fpcr(0);
}

default_environment::~default_environment() {
  if ((fpsr() | inexact) != status_) __asm__ volatile("msr fpsr, %0" : : "r"(status_) : "memory");
  if (control_ != 0) set_fpcr(control_);
}

#else

default_environment::default_environment(bool /*whole*/) : saved_whole_(true) {
  std::feholdexcept(&whole_);
  const volatile double least = std::numeric_limits<double>::denorm_min();
  flushes_ = least + least == 0;
  std::fesetenv(FE_DFL_ENV);
}

default_environment::~default_environment() { std::fesetenv(&whole_); }

#endif

}  // namespace grand::detail
