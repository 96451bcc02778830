// Java's files are lowered together, since what a name means in one depends on all the others.
#pragma once

#include <deque>
#include <functional>
#include <span>
#include <string_view>

#include "itl/unit.h"
#include "java/mybatis/statements.h"
#include "java/resources.h"
#include "java/types/universe.h"

namespace cocoa::java {

/// It must outlive the compilation.
struct Source {
  std::string_view path;
  std::string_view text;
  /// If the text was made from a template: the template's line for each of its lines.
  std::span<const std::uint32_t> lines;
  bool is_test = false;
};

class Compilation {
 public:
  /// Calls a function for each file's number, perhaps in parallel.
  using Pass = std::function<void(const std::function<void(std::size_t)>&)>;

  explicit Compilation(std::size_t files);

  /// First, for each file that holds Java. Threads may read different files at once.
  void read(std::size_t index, const Source& source);
  /// Then, once.
  void link(const Pass& pass);
  /// Last, once for each file that was read, and again in parallel. It frees the file's syntax.
  itl::Unit lower(std::size_t index, const Resources& resources);

 private:
  Universe universe_;
  std::deque<File> files_;
};

/// Lowers one file as if it were the whole program.
itl::Unit lower_alone(const Source& source);

}  // namespace cocoa::java
