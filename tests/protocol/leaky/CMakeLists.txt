# An analyser that reaches the front end through another layer.
cmake_minimum_required(VERSION 3.22)
project(leaky NONE)

foreach(layer analyser index php)
  add_library(cocoa_${layer} INTERFACE)
endforeach()
target_link_libraries(cocoa_analyser INTERFACE cocoa_index)
target_link_libraries(cocoa_index INTERFACE $<LINK_ONLY:cocoa_php>)

include(${COCOA_SOURCE_DIR}/src/analyser/Isolation.cmake)
cocoa_require_only(cocoa_analyser cocoa_index)
