cmake_minimum_required(VERSION 3.22)
project(cocoa VERSION 0.1.0 LANGUAGES C CXX
        DESCRIPTION "Finds vulnerabilities in code that the analyser cannot read")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

option(COCOA_TESTS "Build the tests" OFF)
option(COCOA_WERROR "Treat warnings as errors" OFF)
option(COCOA_FUZZ "Build the fuzzers, with clang" OFF)
set(COCOA_SANITIZE "" CACHE STRING "address (with undefined behaviour) or thread")

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
include(GNUInstallDirs)
include(Layers)
include(Embed)
include(Sanitizers)
include(Fuzz)

find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(absl REQUIRED)
find_package(OpenSSL 3 REQUIRED)
find_package(nlohmann_json 3 REQUIRED)

cocoa_add_folders(src)

if(COCOA_TESTS)
  enable_testing()
  find_package(GTest REQUIRED)
  cocoa_add_folders(tests)
endif()
