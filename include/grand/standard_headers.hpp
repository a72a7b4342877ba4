// Includes every standard header that ours use, with the macros min and max out of the way. Not for users:
// export.h includes it when a caller has defined them, since they break libstdc++'s headers.
#pragma once

#pragma push_macro("min")
#pragma push_macro("max")
#undef min
#undef max

// A caller may have put grand.h inside extern "C".
extern "C++" {
#include <algorithm>
#include <array>
#include <cfloat>
#include <cmath>
#include <complex>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <exception>
#include <functional>
#include <initializer_list>
#include <iosfwd>
#include <istream>
#include <iterator>
#include <limits>
#include <memory>
#include <optional>
#include <ostream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>
}

#pragma pop_macro("max")
#pragma pop_macro("min")
