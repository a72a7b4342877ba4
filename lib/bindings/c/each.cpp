#include "bindings/c/each.hpp"

#include <string>

#include "bindings/c/handles.hpp"
#include "bindings/c/views.hpp"

namespace grand::detail {

unpacked_each_law::unpacked_each_law(const grand_law& law, std::initializer_list<const char*> names) {
  const auto unpacked = [&](std::size_t which, const char* name) -> each_argument {
    const auto bits = parameter_of<std::uint64_t>(law, which);
    switch (kind_of_argument(law, which)) {
      case argument_kind::real:
        return {nullptr, element::f64, bits};
      case argument_kind::signed_integer:
        return {nullptr, element::i64, bits};
      case argument_kind::unsigned_integer:
        return {nullptr, element::u64, bits};
      case argument_kind::view: {
        const auto* const values = parameter_of<const grand_view*>(law, which);
        require_pointer(values != nullptr, name);
        arrays_[which] = array_of(name, *values);
        return {&arrays_[which], arrays_[which].type, 0};
      }
      case argument_kind::array: {
        const auto* const array = parameter_of<const array_ref*>(law, which);
        return {array, array->type, 0};
      }
      default:
        reject(name + std::string(" must come from grand_real, grand_int, grand_uint or grand_elements"));
    }
  };
  std::size_t count = 0;
  for (const char* name : names) {
    arguments_.at[count] = unpacked(count, name);
    ++count;
  }
  arguments_.count = count;
}

}  // namespace grand::detail

using grand::detail::argument_kind;
using grand::detail::packed_argument;

grand_argument grand_real(double x) { return packed_argument(argument_kind::real, x); }
grand_argument grand_int(int64_t k) { return packed_argument(argument_kind::signed_integer, k); }
grand_argument grand_uint(uint64_t k) { return packed_argument(argument_kind::unsigned_integer, k); }
grand_argument grand_elements(const grand_view* values) {
  return packed_argument(argument_kind::view, values);
}
