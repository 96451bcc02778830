# The analyser's code cannot reach plaintext: nothing that it links, however indirectly, reads source
# code, rules or an owner's key. Configuring fails if that stops being so.

# cocoa_require_only(TARGET ALLOWED...) fails if TARGET links a cocoa_ target that is not allowed.
function(cocoa_require_only target)
  get_target_property(direct ${target} LINK_LIBRARIES)
  get_target_property(passed_on ${target} INTERFACE_LINK_LIBRARIES)
  string(REGEX MATCHALL "cocoa_[a-z0-9_]+" layers "${direct};${passed_on}")
  list(REMOVE_DUPLICATES layers)
  foreach(layer IN LISTS layers)
    if(NOT layer IN_LIST ARGN)
      message(FATAL_ERROR "${target} links ${layer}, which the analyser must not reach")
    endif()
    set(others ${ARGN})
    list(REMOVE_ITEM others ${target})
    cocoa_require_only(${layer} ${others})
  endforeach()
endfunction()
