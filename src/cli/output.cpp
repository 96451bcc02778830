#include "cli/output.h"

#include <fcntl.h>
#include <unistd.h>

#include <filesystem>

#include <fmt/core.h>

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "index/envelope.h"
#include "report/triage.h"

namespace cocoa::cli {
namespace {

bool holds(const std::string& path, index::FileKind kind) {
  const std::string_view magic = index::magic_of(kind);
  std::string start(magic.size(), '\0');
  const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  return file && read(file.get(), start.data(), start.size()) > 0 && start == magic;
}

}  // namespace

bool is_standard_output(const std::string& path) {
  return path.empty() || path == "-" || path == "/dev/stdout" || path == "/dev/fd/1";
}

void throw_unread(std::size_t count) {
  throw Error(ErrorKind::Refused,
              fmt::format("{} skipped or only partly read, which --strict forbids",
                          counted(count, "file or folder was", "files or folders were")));
}

void protect_inputs(const std::string& output, const std::vector<std::string>& inputs) {
  std::error_code unknown;
  if (is_standard_output(output) || !std::filesystem::is_regular_file(output, unknown)) return;
  if (holds(output, index::FileKind::Key)) {
    throw Error(ErrorKind::Usage, output + ": is a private key, which is never overwritten");
  }
  if (holds(output, index::FileKind::PublicKey)) {
    throw Error(ErrorKind::Usage, output + ": is a public key, which is never overwritten");
  }
  for (const std::string& input : inputs) {
    if (std::filesystem::equivalent(input, output, unknown)) {
      throw Error(ErrorKind::Usage, output + ": is an input too, and would be overwritten");
    }
  }
}

void protect_sources(const std::string& output, const owner::Catalogue& catalogue) {
  std::error_code unknown;
  if (!std::filesystem::is_regular_file(output, unknown)) return;
  std::vector<std::string> files;
  for (const std::string& path : catalogue.paths) files.push_back(catalogue.root + '/' + path);
  protect_inputs(output, files);
}

void deliver(const std::string& output, std::string_view bytes, Console& console) {
  const Stage stage("write");
  console.clear();
  write_file(output.empty() ? "-" : output, bytes);
}

void print_beside(const std::string& output, std::string_view text, Console& console) {
  console.clear();
  write_file(is_standard_output(output) ? "/dev/stderr" : "-", text);
}

void warn_of_unread(const std::vector<report::Omission>& omissions, bool strict, Console& console) {
  using Kind = report::Omission::Kind;
  constexpr std::size_t kMostWarnings = 20;
  std::size_t count = 0;
  for (const report::Omission& omission : omissions) {
    if (omission.kind != Kind::Skipped && omission.kind != Kind::Partial) continue;
    if (++count > kMostWarnings) continue;
    const report::Location& at = omission.location;
    console.warn(fmt::format(
        "{}{}: {}: {}", at.path, at.line == 0 ? "" : fmt::format(":{}", at.line),
        omission.kind == Kind::Skipped ? "skipped" : "only partly read", omission.message));
  }
  if (count > kMostWarnings) {
    console.warn(fmt::format("and {} more, which the report lists", count - kMostWarnings));
  }
  if (strict && count > 0) throw_unread(report::count_unread({.omissions = omissions}));
}

}  // namespace cocoa::cli
