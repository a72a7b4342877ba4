// The text of errors.
#pragma once

#include <string>

namespace grand::detail {

/// The shortest decimal text that reads back as x, whatever the locale.
std::string text_of(double x);

/// Throws std::invalid_argument: "grand: <cause>".
[[noreturn]] void reject(const std::string& cause);

}  // namespace grand::detail
