# tree-sitter's runtime and its grammars, as the libraries `tree_sitter`, `tree_sitter_php` and
# `tree_sitter_java`.
#
# Debian's runtime is too old for the grammars, and npm ships the C sources of all three. They are
# pinned by version and hash, and unpacked into the build folder.

include_guard(GLOBAL)

set(COCOA_TREE_SITTER_ARCHIVES "$ENV{COCOA_TREE_SITTER_ARCHIVES}" CACHE PATH
    "A folder that holds tree-sitter's three npm archives, for a build without npm or a network")

# Unpacks one npm package, and sets `folder` to where its files are.
function(cocoa_npm_sources package version sha256 folder)
  set(home ${PROJECT_BINARY_DIR}/third_party/${package}-${version})
  set(${folder} ${home}/package PARENT_SCOPE)
  if(EXISTS ${home}/${sha256})
    return()
  endif()

  file(MAKE_DIRECTORY ${home})
  if(COCOA_TREE_SITTER_ARCHIVES)
    set(archive ${COCOA_TREE_SITTER_ARCHIVES}/${package}-${version}.tgz)
  else()
    set(archive ${home}/${package}-${version}.tgz)
    find_program(COCOA_NPM npm)
    if(NOT COCOA_NPM)
      message(FATAL_ERROR "npm is needed to get ${package} ${version}. Install it, or set "
                          "COCOA_TREE_SITTER_ARCHIVES to a folder with ${package}-${version}.tgz.")
    endif()
    message(STATUS "Getting ${package} ${version} with npm")
    execute_process(COMMAND ${COCOA_NPM} pack --ignore-scripts --loglevel=error ${package}@${version}
                    WORKING_DIRECTORY ${home} OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
  endif()

  if(NOT EXISTS ${archive})
    message(FATAL_ERROR "${archive} does not exist")
  endif()
  file(SHA256 ${archive} found)
  if(NOT found STREQUAL sha256)
    message(FATAL_ERROR "${archive} has SHA-256 ${found}, but ${sha256} was expected")
  endif()
  file(ARCHIVE_EXTRACT INPUT ${archive} DESTINATION ${home})
  file(TOUCH ${home}/${sha256})
endfunction()

cocoa_npm_sources(tree-sitter 0.25.0
  016448ee8e2c23aed7e1155c118cd66cd026e6436f7394b3f3606d30bf9aaa4a runtime)
cocoa_npm_sources(tree-sitter-php 0.24.2
  fdd22530d3845540ba74a1199d3f67204a608c99994bb423645d3f0cfdaead94 grammar)
cocoa_npm_sources(tree-sitter-java-orchard 0.5.18
  9f77c1c9569e0f2721d2dc1ed5c0c9aed3fdfbe2a3dc785ebedb7d197467fb09 java_grammar)
set(library ${runtime}/vendor/tree-sitter/lib)

function(cocoa_tree_sitter_library name)
  add_library(${name} STATIC ${ARGN})
  target_compile_definitions(${name} PRIVATE NDEBUG _DEFAULT_SOURCE TREE_SITTER_REUSE_ALLOCATOR)
  # An allocation that passes its budget throws through the runtime: see the class Arena.
  target_compile_options(${name} PRIVATE -O2 -w -fexceptions)
  set_target_properties(${name} PROPERTIES C_STANDARD 11 UNITY_BUILD OFF)
endfunction()

cocoa_tree_sitter_library(tree_sitter ${library}/src/lib.c)
target_include_directories(tree_sitter SYSTEM PUBLIC ${library}/include)
target_include_directories(tree_sitter PRIVATE ${library}/src)

cocoa_tree_sitter_library(tree_sitter_php
  ${grammar}/php_only/src/parser.c ${grammar}/php_only/src/scanner.c)
target_include_directories(tree_sitter_php SYSTEM PUBLIC ${grammar}/php_only/src)
target_link_libraries(tree_sitter_php PUBLIC tree_sitter)

cocoa_tree_sitter_library(tree_sitter_java ${java_grammar}/src/parser.c)
target_include_directories(tree_sitter_java PRIVATE ${java_grammar}/src)
target_link_libraries(tree_sitter_java PUBLIC tree_sitter)

# For packaging: pairs of a name and a licence file.
set(COCOA_TREE_SITTER_LICENCES
    tree-sitter ${runtime}/LICENSE
    tree-sitter-php ${grammar}/LICENSE
    tree-sitter-java-orchard ${java_grammar}/LICENSE
    tree-sitter-icu ${library}/src/unicode/LICENSE
    CACHE INTERNAL "")
