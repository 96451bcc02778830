#include "php/program.h"

#include <fmt/format.h>

#include <algorithm>
#include <mutex>
#include <numeric>

#include "base/error.h"
#include "base/parallel.h"
#include "php/lower.h"
#include "source/text.h"

namespace cocoa::php {
namespace {

struct Loaded {
  itl::Unit unit;
  SourceFile file;
  std::string failure;
};

std::uint32_t count_lines(std::string_view text) {
  std::uint32_t lines = !text.empty() && text.back() != '\n' ? 1 : 0;
  for (const char c : text) lines += c == '\n' ? 1 : 0;
  return lines;
}

Loaded load(const std::filesystem::path& root, const source::File& file) {
  Loaded loaded;
  std::string& text = loaded.file.text;
  try {
    text = source::normalise(source::read_file(root / file.path));
  } catch (const Error& error) {
    loaded.failure = error.what();
    return loaded;
  }
  loaded.file.lines = count_lines(text);
  loaded.file.is_dependency = file.is_dependency;
  loaded.unit = lower(file.path, text);
  return loaded;
}

[[noreturn]] void refuse_empty(const std::filesystem::path& path,
                               const std::vector<source::Skipped>& skipped) {
  std::string message = fmt::format("{}: no PHP file to analyse", path.string());
  if (!skipped.empty()) message += fmt::format(" ({}: {}", skipped[0].path, skipped[0].reason);
  if (skipped.size() > 1) message += fmt::format("; {} more skipped", skipped.size() - 1);
  if (!skipped.empty()) message += ')';
  throw Error(ErrorKind::Usage, message);
}

}  // namespace

Program load_program(const std::filesystem::path& path, const LoadOptions& options) {
  source::Tree tree = source::find_files(path, options.excludes);

  // Largest first, so that no thread is left alone with a big file at the end.
  std::vector<std::size_t> order(tree.files.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(),
            [&](std::size_t a, std::size_t b) { return tree.files[a].size > tree.files[b].size; });

  std::vector<Loaded> results(order.size());
  std::mutex progress_mutex;
  std::size_t done = 0;
  parallel_for(order.size(), options.jobs, [&](std::size_t item, unsigned) {
    results[order[item]] = load(tree.root, tree.files[order[item]]);
    if (!options.progress) return;
    const std::lock_guard lock(progress_mutex);
    options.progress(++done, order.size());
  });

  Program program{std::move(tree.root), {}, {}, std::move(tree.skipped)};
  for (std::size_t index = 0; index < results.size(); ++index) {
    Loaded& loaded = results[index];
    if (loaded.failure.empty()) {
      program.units.push_back(std::move(loaded.unit));
      program.files.push_back(std::move(loaded.file));
    } else {
      program.skipped.push_back({tree.files[index].path, std::move(loaded.failure)});
    }
  }
  std::stable_sort(
      program.skipped.begin(), program.skipped.end(),
      [](const source::Skipped& a, const source::Skipped& b) { return a.path < b.path; });
  if (program.units.empty()) refuse_empty(path, program.skipped);
  return program;
}

}  // namespace cocoa::php
