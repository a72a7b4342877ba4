# Part of declarations.cmake: writes a row of the table in docs/reference/laws.md for each line of lib/laws/list.txt.

function(write_law_table rows)
  grand_expand(rows)
  string(REGEX REPLACE "({|, )(double|int64_t) " "\\1" rows "${rows}")

  # The rows lie between the table's heading and the first of the rows that are written by hand.
  set(path ${CMAKE_CURRENT_LIST_DIR}/../docs/reference/laws.md)
  set(opening "| Python |\n|---|---|---|---|---|---|---|\n")
  set(closing "| <!-- The rows from here on are not generated. -->")
  grand_write_region(${path} "${opening}" "${closing}" "${rows}")
endfunction()

write_law_table([[
// @each law
| `grand::@name@{@parameters_with_defaults@}` | @kind@ | @meaning@ | @range@ | `grand_law_@name@` | `grand_@name@` | `@python@` |
// @end
]])
