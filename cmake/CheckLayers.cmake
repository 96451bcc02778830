# cmake -D SOURCES=FOLDER -P CheckLayers.cmake fails if a file includes one from a later layer, or if
# a folder has too many files to take in at a glance.

# A folder that is not listed belongs to the nearest one above it that is.
set(layers
    base source itl flow crypto rules/yaml rules sql frontend index keys attest
    dcfg/limits.h dcfg/graph dcfg/domain dcfg/program dcfg/state dcfg/calls dcfg/models
    dcfg/storage dcfg/eval dcfg
    php java languages report scheme ore analyser owner settings command git lsp cli service)
set(most_files 40)

function(rank_of path result)
  list(FIND layers "${path}" rank)
  while(rank EQUAL -1 AND path MATCHES "/")
    get_filename_component(path "${path}" DIRECTORY)
    list(FIND layers "${path}" rank)
  endwhile()
  set(${result} ${rank} PARENT_SCOPE)
endfunction()

file(GLOB_RECURSE files RELATIVE ${SOURCES} ${SOURCES}/*)
foreach(file IN LISTS files)
  get_filename_component(folder ${file} DIRECTORY)
  list(APPEND files_in_${folder} ${file})
  list(LENGTH files_in_${folder} count)
  if(count GREATER most_files)
    message(SEND_ERROR "${folder} holds more than ${most_files} files")
  endif()
  if(NOT file MATCHES "\\.(cpp|h)$")
    continue()
  endif()

  rank_of(${file} own)
  if(own EQUAL -1)
    message(SEND_ERROR "${folder} is not among the layers in cmake/CheckLayers.cmake")
    continue()
  endif()
  file(STRINGS ${SOURCES}/${file} includes REGEX "^#include \"")
  foreach(line IN LISTS includes)
    string(REGEX REPLACE "^#include \"([^\"]*)\".*" "\\1" included "${line}")
    rank_of(${included} theirs)
    if(theirs GREATER own)
      message(SEND_ERROR "${file} includes ${included}, which is in a later layer")
    endif()
  endforeach()
endforeach()
