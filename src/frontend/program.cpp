#include "frontend/program.h"

#include <fmt/format.h>

#include <algorithm>
#include <mutex>
#include <numeric>

#include "base/error.h"
#include "base/parallel.h"
#include "frontend/claims.h"
#include "frontend/waiver.h"
#include "source/text.h"

namespace cocoa::frontend {
namespace {

/// A file of the tree on its way to a unit.
struct Slot {
  source::File found;
  SourceFile file;
  std::string failure;
  std::string_view why_unread;
  std::optional<itl::Unit> unit;
};

std::uint32_t count_lines(std::string_view text) {
  std::uint32_t lines = !text.empty() && text.back() != '\n' ? 1 : 0;
  for (const char c : text) lines += c == '\n' ? 1 : 0;
  return lines;
}

void read_into(Slot& slot, const std::filesystem::path& root) {
  try {
    slot.file.text = source::normalise(source::read_file(root / slot.found.path));
  } catch (const Error& error) {
    slot.failure = error.what();
    return;
  }
  slot.file.lines = count_lines(slot.file.text);
  slot.file.is_dependency = slot.found.is_dependency;
}

class Loader {
 public:
  Loader(source::Tree tree, bool is_one_file, const LoadOptions& options)
      : program_{std::move(tree.root),
                 {},
                 {},
                 std::move(tree.skipped),
                 std::move(tree.idle_excludes)},
        is_one_file_(is_one_file),
        options_(options) {
    for (source::File& file : tree.files) slots_.push_back({std::move(file)});
    parallel_for(slots_.size(), options.jobs,
                 [&](std::size_t item, unsigned) { read_into(slots_[item], program_.root); });
    total_ =
        static_cast<std::size_t>(std::count_if(slots_.begin(), slots_.end(), [](const Slot& slot) {
          return !slot.found.is_offered && slot.failure.empty();
        }));
  }

  void lower(const Language& language) {
    std::vector<File> files;
    std::vector<Slot*> homes;
    for (Slot& slot : slots_) {
      if (slot.unit || !slot.failure.empty()) continue;
      const Claimant claimant = claimant_of(language, slot);
      const bool is_offered = claimant.claim == Claim::Offered;
      // A file that one language is sure of is not offered to another.
      if (claimant.front_end == nullptr || (is_offered && !slot.found.is_offered)) continue;
      files.push_back({slot.found.path, slot.file.text, claimant.front_end, is_offered,
                       slot.found.is_dependency});
      homes.push_back(&slot);
    }
    const auto is_code = [](const File& file) { return !file.is_offered; };
    if (language.has_code() ? std::none_of(files.begin(), files.end(), is_code) : lowered_ == 0)
      return;

    language.lower({files, [&](const std::function<void(File&)>& work) { pass(files, work); }});
    for (std::size_t index = 0; index < files.size(); ++index) {
      std::optional<itl::Unit>& unit = files[index].unit;
      if (!files[index].why_unread.empty()) homes[index]->why_unread = files[index].why_unread;
      if (!unit) continue;
      ++lowered_;
      if (!language.has_code()) homes[index]->file.lines = 0;
      spread_waivers(*unit);
      unit->language = language.name();
      homes[index]->file.is_test = unit->is_test = language.is_test(unit->path);
      homes[index]->unit = std::move(unit);
    }
  }

  Program finish() && {
    for (Slot& slot : slots_) {
      if (slot.unit) {
        program_.units.push_back(std::move(*slot.unit));
        program_.files.push_back(std::move(slot.file));
      } else if (!slot.why_unread.empty()) {
        program_.skipped.push_back({slot.found.path, std::string(slot.why_unread)});
      } else if (!slot.failure.empty() && !slot.found.is_offered) {
        program_.skipped.push_back({slot.found.path, std::move(slot.failure)});
      } else if (!slot.found.is_offered && !is_one_file_) {
        program_.skipped.push_back(
            {slot.found.path, "starts as code, but goes on as something else"});
      }
    }
    std::stable_sort(
        program_.skipped.begin(), program_.skipped.end(),
        [](const source::Skipped& a, const source::Skipped& b) { return a.path < b.path; });
    return std::move(program_);
  }

 private:
  /// A file that the user named is taken by what it holds, whatever its extension.
  [[nodiscard]] Claimant claimant_of(const Language& language, const Slot& slot) const {
    const Claimant claimant = claimant_in(language, slot.found.path, slot.file.text);
    if (!is_one_file_ || claimant.claim == Claim::Certain) return claimant;
    const FrontEnd& own = language.front_ends().front();
    const bool is_own = own.recognises != nullptr && own.recognises("", slot.file.text);
    return is_own ? Claimant{&own, Claim::Certain} : Claimant{};
  }

  void pass(std::span<File> files, const std::function<void(File&)>& work) {
    // Largest first, so that no thread is left alone with a big file at the end.
    std::vector<std::size_t> order(files.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
      return files[a].text.size() > files[b].text.size();
    });
    parallel_for(order.size(), options_.jobs, [&](std::size_t item, unsigned) {
      File& file = files[order[item]];
      const bool had_unit = file.unit.has_value();
      work(file);
      if (!options_.progress || had_unit || !file.unit || file.is_offered) return;
      const std::lock_guard lock(progress_mutex_);
      options_.progress(++done_, total_);
    });
  }

  Program program_;
  bool is_one_file_;
  const LoadOptions& options_;
  std::vector<Slot> slots_;
  std::mutex progress_mutex_;
  std::size_t lowered_ = 0;
  std::size_t done_ = 0;
  std::size_t total_ = 0;
};

bool is_archive(const std::filesystem::path& path) {
  constexpr std::string_view kArchives = " zip tar gz tgz bz2 xz zst 7z rar jar war ear ";
  std::error_code unused;
  return kArchives.find(' ' + source::extension_of(path.string()) + ' ') !=
             std::string_view::npos &&
         std::filesystem::is_regular_file(path, unused);
}

[[noreturn]] void refuse_empty(Languages languages, const std::filesystem::path& path,
                               const std::vector<source::Skipped>& skipped) {
  std::string names;
  for (const Language* language : languages) {
    if (language->has_code())
      names +=
          fmt::format("{}{}", names.empty() ? "" : " or ", language->front_ends().front().name);
  }
  std::string message = fmt::format("{}: no {} file to analyse", path.string(), names);
  if (!skipped.empty()) message += fmt::format(" ({}: {}", skipped[0].path, skipped[0].reason);
  if (skipped.size() > 1) message += fmt::format("; {} more skipped", skipped.size() - 1);
  if (!skipped.empty()) message += ')';
  if (is_archive(path)) message += ". This is an archive: unpack it, and name the folder";
  throw Error(ErrorKind::Usage, message);
}

}  // namespace

Program load_program(Languages languages, const std::filesystem::path& path,
                     const LoadOptions& options) {
  // An archive that is not compressed shows the code inside it, and would pass for one page.
  if (is_archive(path)) refuse_empty(languages, path, {});
  std::error_code unused;
  Loader loader(source::find_files(path, Claims(languages), options.excludes),
                !std::filesystem::is_directory(path, unused), options);
  for (const Language* language : languages) loader.lower(*language);
  Program program = std::move(loader).finish();
  if (program.units.empty()) refuse_empty(languages, path, program.skipped);
  return program;
}

}  // namespace cocoa::frontend
