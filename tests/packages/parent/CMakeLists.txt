# A project that builds grand as a part of itself, from the git URL GIT_URL or else from the directory grand.
cmake_minimum_required(VERSION 3.20)
project(parent VERSION 0.1 LANGUAGES CXX)
enable_testing()

set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_CXX_STANDARD 20)
separate_arguments(options UNIX_COMMAND "${PARENT_OPTIONS}")
add_compile_options(${options})
add_link_options(${options} ${PARENT_LINK_OPTIONS})

# Lists the names and values of CMake's own variables, and the names in the cache that are not grand's.
function(describe_settings result)
  get_cmake_property(names VARIABLES)
  list(FILTER names INCLUDE REGEX "^(CMAKE_(BUILD_TYPE|CXX_|.*FLAGS|INSTALL_|POSITION|INTERPROC)|CPACK|BUILD_)")
  list(REMOVE_DUPLICATES names)
  set(settings "")
  foreach(name IN LISTS names)
    list(APPEND settings "${name}=${${name}}")
  endforeach()
  get_cmake_property(cached CACHE_VARIABLES)
  list(FILTER cached EXCLUDE REGEX "^(GRAND_|grand_|xsimd_DIR$|FETCHCONTENT_|GIT_)")
  get_cmake_property(languages ENABLED_LANGUAGES)
  set(${result} ${settings} ${cached} ${languages} PARENT_SCOPE)
endfunction()

describe_settings(before)
if(GIT_URL)
  include(FetchContent)
  FetchContent_Declare(grand GIT_REPOSITORY ${GIT_URL} GIT_TAG snapshot)
  FetchContent_MakeAvailable(grand)
else()
  add_subdirectory(grand)
endif()
describe_settings(after)
list(REMOVE_ITEM after ${before})
if(after)
  message(FATAL_ERROR "grand changed its parent's settings: ${after}")
endif()

add_compile_options(-fexceptions) # for hashes.cpp, now that grand has its options
add_executable(consumer hashes.cpp)
target_link_libraries(consumer PRIVATE grand::grand)

# Never built: its command line shows what the consumer's would be without grand.
add_executable(control EXCLUDE_FROM_ALL hashes.cpp)

# Has none of the parent's options, so only the library could set flush-to-zero in it.
add_executable(subnormals subnormals.cpp)
set_target_properties(subnormals PROPERTIES COMPILE_OPTIONS "" LINK_OPTIONS "")
target_link_libraries(subnormals PRIVATE grand::grand)
