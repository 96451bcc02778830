# tree-sitter's runtime and its PHP grammar, as the library `tree_sitter_php`.
#
# Debian's runtime is too old for the grammar, and npm ships the C sources of both. They are
# pinned by version and hash, and unpacked into the build folder.

set(COCOA_TREE_SITTER_ARCHIVES "$ENV{COCOA_TREE_SITTER_ARCHIVES}" CACHE PATH
    "A folder that holds tree-sitter's two npm archives, for a build without npm or a network")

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
set(library ${runtime}/vendor/tree-sitter/lib)

add_library(tree_sitter_php STATIC
  ${library}/src/lib.c ${grammar}/php_only/src/parser.c ${grammar}/php_only/src/scanner.c)
target_include_directories(tree_sitter_php SYSTEM PUBLIC ${library}/include ${grammar}/php_only/src)
set_source_files_properties(${library}/src/lib.c PROPERTIES INCLUDE_DIRECTORIES ${library}/src)
target_compile_definitions(tree_sitter_php PRIVATE NDEBUG _DEFAULT_SOURCE TREE_SITTER_REUSE_ALLOCATOR)
# An allocation that passes its budget throws through the runtime: see src/php/arena.h.
target_compile_options(tree_sitter_php PRIVATE -O2 -w -fexceptions)
set_target_properties(tree_sitter_php PROPERTIES C_STANDARD 11 UNITY_BUILD OFF)

# For packaging: pairs of a name and a licence file.
set(COCOA_TREE_SITTER_LICENCES
    tree-sitter ${runtime}/LICENSE
    tree-sitter-php ${grammar}/LICENSE
    tree-sitter-icu ${library}/src/unicode/LICENSE
    CACHE INTERNAL "")
