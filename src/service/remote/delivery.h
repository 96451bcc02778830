// The owner's last step: a result is awaited and downloaded, and becomes a report on this machine.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cli/output.h"
#include "owner/encrypt.h"
#include "owner/owned_index.h"
#include "service/remote/command.h"

namespace cocoa::service::remote {

class Delivery {
 public:
  void declare(cli::Flags& flags);
  /// For a command that does not read the source anyway.
  void declare_source(cli::Flags& flags);

  /// Finds mistakes before anything is sent or awaited. No output may replace one of `inputs`.
  void prepare(const settings::Settings& settings, const std::vector<std::string>& inputs);

  [[nodiscard]] bool is_verbose() const { return report_.verbose; }
  [[nodiscard]] bool names_an_output() const;

  /// The request, once it is done.
  [[nodiscard]] Json await(Session& session, const std::string& request) const;

  struct Known {
    const index::Grant* grant = nullptr;      ///< That the result must answer.
    const owner::Project* project = nullptr;  ///< The source, if it has been read.
  };

  /// Reports the result of a `request` that is done, and returns the exit status.
  int deliver(Session& session, const Json& request, const owner::OwnedIndex& owned, Known known,
              cli::Console& console) const;

 private:
  cli::ReportOptions report_;
  Patience patience_;
  std::string result_file_;
  std::string attestation_file_;
};

}  // namespace cocoa::service::remote
