// The lines of a release's layout.txt. Compile with -fno-access-control.
#pragma once

#include <cstddef>
#include <cstdio>
#include <type_traits>

template <class Type>
void print_shape(const char* name) {
  std::printf("%s: size %zu, alignment %zu, trivial copy %d\n", name, sizeof(Type), alignof(Type),
              std::is_trivially_copyable_v<Type>);
}

template <class... Values>
void print_values(const char* names, Values... values) {
  std::printf("%s:", names);
  (std::printf(" %lld", static_cast<long long>(values)), ...);
  std::printf("\n");
}

#define SHAPE(type) print_shape<type>(#type)
#define PLACE(type, member) \
  std::printf(#type "::" #member ": at %zu, size %zu\n", offsetof(type, member), sizeof(type::member))
#define VALUES(...) print_values(#__VA_ARGS__, __VA_ARGS__)
