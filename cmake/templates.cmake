# Source text that is repeated for each member of a set. In a template, the lines between "@each <set>" and
# "@end", both written as comments, are such a block. A set is a function grand_each_<set>() that calls
# grand_repeat_block() once for each member, with variables for the block's @names@.

macro(grand_repeat_block)
  string(CONFIGURE "${block}" copy @ONLY)
  string(APPEND repeated "${copy}")
  set(repeated "${repeated}" PARENT_SCOPE)
endmacro()

# Replaces each block in the text that `variable` holds by its copies. Blocks do not nest.
function(grand_expand variable)
  set(rest "${${variable}}")
  set(done "")
  while(rest MATCHES " *(!|//) @each ([a-z_]+)\n")
    set(opening "${CMAKE_MATCH_0}")
    set(members ${CMAKE_MATCH_2})
    grand_cut(rest "${opening}" before)
    if(NOT rest MATCHES " *(!|//) @end\n")
      message(FATAL_ERROR "grand: @each ${members} has no @end")
    endif()
    grand_cut(rest "${CMAKE_MATCH_0}" block)
    set(repeated "")
    cmake_language(CALL grand_each_${members})
    string(APPEND done "${before}${repeated}")
  endwhile()
  set(${variable} "${done}${rest}" PARENT_SCOPE)
endfunction()

# Moves what precedes the first `separator` from `variable` to `head`, and drops the separator.
function(grand_cut variable separator head)
  string(FIND "${${variable}}" "${separator}" start)
  if(start EQUAL -1)
    message(FATAL_ERROR "grand: a template or a header lacks \"${separator}\"")
  endif()
  string(LENGTH "${separator}" length)
  math(EXPR end "${start} + ${length}")
  string(SUBSTRING "${${variable}}" 0 ${start} first)
  string(SUBSTRING "${${variable}}" ${end} -1 second)
  set(${head} "${first}" PARENT_SCOPE)
  set(${variable} "${second}" PARENT_SCOPE)
endfunction()

# Gives a file's text, expanded. The @names@ outside blocks are the caller's variables.
function(grand_read_template template result)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${template})
  file(READ ${template} text)
  grand_expand(text)
  string(CONFIGURE "${text}" text @ONLY)
  set(${result} "${text}" PARENT_SCOPE)
endfunction()

function(grand_generate output template)
  grand_read_template(${template} text)
  file(CONFIGURE OUTPUT ${output} CONTENT "@text@" @ONLY)
endfunction()

# Puts `text` between the first `opening` of a file and the `closing` that follows. With CHECK it changes nothing,
# and fails if the file differs.
function(grand_write_region path opening closing text)
  file(READ ${path} rest)
  grand_cut(rest "${opening}" before)
  grand_cut(rest "${closing}" old)
  if(old STREQUAL text)
    return()
  elseif(CHECK)
    message(SEND_ERROR "${path} is out of date: build the target grand-declarations")
  else()
    file(WRITE ${path} "${before}${opening}${text}${closing}${rest}")
  endif()
endfunction()
