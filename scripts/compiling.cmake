# Most of a file's compile time goes into library headers and templates, so a target is compiled in a few large
# units. Names in anonymous namespaces must therefore differ within a target.
option(GHOSTWALK_UNITS "Compile in a few large units; off, an edit rebuilds less" ON)

# ghostwalk_unit(TARGET NAME PATTERN SOURCES...) puts the sources whose path in the project matches into a unit.
# A later call takes its files out of an earlier one's unit. Without units, the headers that nearly every file reaches
# are precompiled; none is the project's, so a missing include of ours still fails.
function(ghostwalk_unit target name pattern)
  if(NOT GHOSTWALK_UNITS)
    target_precompile_headers(${target} PRIVATE <algorithm> <filesystem> <functional> <memory> <optional> <stop_token>
                              <string> <variant> <vector> <fmt/format.h>)
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${GHOSTWALK_UNITS} UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS ARGN)
    file(RELATIVE_PATH path ${PROJECT_SOURCE_DIR} ${source})
    if(path MATCHES "${pattern}")
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${name})
    endif()
  endforeach()
endfunction()

# For code that only words things or wires up widgets. Optimising it fully doubles its compile time, and gains
# nothing that can be measured.
function(ghostwalk_optimise_lightly target)
  target_compile_options(${target} PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU>>:-Og>)
endfunction()

# GCC stops inlining once a unit has grown by a share of its size, and in a large unit that leaves calls in the
# innermost loops.
function(ghostwalk_inline_freely target)
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:--param=inline-unit-growth=200>)
endfunction()

# Links all of a library with only what it may use, so that a call against the direction fails the tests' build.
function(ghostwalk_link_alone target)
  if(GHOSTWALK_TESTS)
    file(CONFIGURE OUTPUT empty_main.cpp CONTENT "int main() {}\n")
    add_executable(${target}_alone ${CMAKE_CURRENT_BINARY_DIR}/empty_main.cpp $<TARGET_OBJECTS:${target}>)
    target_link_libraries(${target}_alone PRIVATE ${target})
  endif()
endfunction()
