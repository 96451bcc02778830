#include "owner/reveal.h"

#include <filesystem>

#include "base/error.h"
#include "base/text.h"
#include "cli/commands.h"
#include "cli/options.h"
#include "cli/output.h"
#include "index/envelope.h"

namespace cocoa::cli {
namespace {

class Reveal final : public Command {
 public:
  [[nodiscard]] Description describe() const override {
    return {"reveal", "Owner: check a result and turn it into files, lines and traces"};
  }

  void declare(Flags& flags) override {
    flags.argument("INDEX", index_, "The index that was analysed");
    flags.argument("RESULT", result_, "The analyser's result");
    key_.declare(flags);
    flags.value("--source", "DIR", report_.source, "Where the source is now, if it has moved");
    report_.declare(flags);
    settings_.declare_file(flags);
  }

  int run(Console& console) override {
    report_.apply(settings_.load());
    protect_inputs(report_.output, {index_, result_, key_.passphrase_file});
    if (!report_.source.empty() && !std::filesystem::exists(report_.source)) {
      throw Error(ErrorKind::Io, report_.source + ": no such file or folder");
    }
    const index::Index index = in_stage("open", [&] { return index::Index::open(index_); });
    const index::Result result =
        index::read_result(index::read_file_of(index::FileKind::Result, result_), result_);
    const keys::Identity identity = key_.load();
    const owner::OwnedIndex owned(index, identity);

    protect_sources(report_.output, owned.catalogue());
    report::Report report = owner::reveal(owned, result, result_);
    if (const std::size_t missing = owner::attach_code(report, owned, report_.source)) {
      console.inform("No code is shown for " +
                     counted(missing, "file that has", "files that have") +
                     " moved or changed since `encrypt` (see --source).");
    }
    return report_.publish(std::move(report), owned.catalogue(), console);
  }

 private:
  std::string index_;
  std::string result_;
  KeyOptions key_;
  ReportOptions report_;
  SettingsOptions settings_;
};

}  // namespace

std::unique_ptr<Command> reveal_command() { return std::make_unique<Reveal>(); }

}  // namespace cocoa::cli
