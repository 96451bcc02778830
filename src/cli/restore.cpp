#include "base/text.h"
#include "cli/commands.h"
#include "cli/options.h"
#include "owner/archive.h"
#include "owner/owned_index.h"

namespace cocoa::cli {
namespace {

class Restore final : public Command {
 public:
  [[nodiscard]] Description describe() const override {
    return {"restore", "Owner: get the source back from an index made with --with-source"};
  }

  void declare(Flags& flags) override {
    flags.argument("INDEX", index_, "The index that holds the source");
    key_.declare(flags);
    flags.value("-o,--output", "DIR", output_, "The folder to write to. Nothing is overwritten",
                Need::Required);
  }

  int run(Console& console) override {
    const index::Index index = index::Index::open(index_);
    const keys::Identity identity = key_.load();
    const std::string archive = owner::OwnedIndex(index, identity).source_archive();
    const std::size_t files = in_stage("restore", [&] {
      return owner::restore_tree(owner::read_archive(archive, index_), output_);
    });
    console.inform("Restored " + counted(files, "file") + " to " + output_ + ".");
    return kExitClean;
  }

 private:
  std::string index_;
  std::string output_;
  KeyOptions key_;
};

}  // namespace

std::unique_ptr<Command> restore_command() { return std::make_unique<Restore>(); }

}  // namespace cocoa::cli
