// Asks at compile time which members a type has. Nothing here is for callers.
#pragma once

#include <grand/export.h>

#include <cstddef>
#include <iterator>
#include <type_traits>

namespace grand::detail {

/// Whether Expression<R> is a valid type.
template <template <class> class Expression, class R, class = void>
inline constexpr bool has = false;
template <template <class> class Expression, class R>
inline constexpr bool has<Expression, R, std::void_t<Expression<R>>> = true;

/// For use in decltype.
template <class R>
R& a();

template <class T>
using if_integer = std::enable_if_t<std::is_integral_v<std::decay_t<T>>>;
template <class T>
using if_pointer = std::enable_if_t<std::is_pointer_v<std::decay_t<T>>, std::decay_t<T>>;

template <class R>
using data_pointer = if_pointer<decltype(std::data(a<R>()))>;
template <class R>
using data_cell = std::remove_pointer_t<data_pointer<R>>;
template <class R>
using size_call = decltype(static_cast<std::size_t>(std::size(a<R>())));

/// Valid if Reference refers to one of the cells that R's data() points to, and is no copy or proxy.
template <class R, class Reference>
using if_cell =
    std::enable_if_t<std::is_lvalue_reference_v<Reference> &&
                     std::is_same_v<const std::remove_reference_t<Reference>, const data_cell<R>>>;

/// A dimension's number, in a type that converts to any library's without a warning.
inline unsigned char any_index(std::size_t d) { return static_cast<unsigned char>(d); }

}  // namespace grand::detail
