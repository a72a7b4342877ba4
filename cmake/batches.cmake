# With GRAND_BATCH_SOURCES, the library's files of one directory are compiled as one, since most take less time
# than their headers. So the names in their unnamed namespaces must differ.
#
# Kernels and generated files stay apart, and so does a file with COMPILE_OPTIONS or SKIP_UNITY_BUILD_INCLUSION.
function(grand_batch_sources target)
  get_target_property(sources ${target} SOURCES)
  set(directories "")
  set(compiled "")
  foreach(source IN LISTS sources)
    string(REGEX REPLACE ".*/lib/(.+)/[^/]+$" "\\1" directory "${source}")
    if(source MATCHES "/laws/[^/]+/fill\\.cpp$")
      set(directory laws/fills) # most laws have only this one file
    endif()
    get_source_file_property(options "${source}" TARGET_DIRECTORY ${target} COMPILE_OPTIONS)
    get_source_file_property(apart "${source}" TARGET_DIRECTORY ${target} SKIP_UNITY_BUILD_INCLUSION)
    if(options OR apart OR directory MATCHES "^(kernels|laws)$" OR source MATCHES "kernels\\.cpp$")
      list(APPEND compiled "${source}")
    else()
      list(APPEND directories ${directory})
      string(APPEND text_of_${directory} "#include \"${source}\"\n")
    endif()
  endforeach()

  list(REMOVE_DUPLICATES directories)
  foreach(directory IN LISTS directories)
    set(batch ${PROJECT_BINARY_DIR}/lib/${directory}/batch.cpp)
    file(CONFIGURE OUTPUT ${batch} CONTENT "@text_of_${directory}@" @ONLY)
    list(APPEND compiled ${batch})
  endforeach()
  set_property(TARGET ${target} PROPERTY SOURCES ${compiled})
endfunction()
