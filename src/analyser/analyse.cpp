#include "analyser/analyse.h"

#include <utility>

#include "analyser/flow_side.h"
#include "base/error.h"
#include "base/stage.h"
#include "ore/analyser_side.h"

namespace cocoa::analyser {
namespace {

const scheme::AnalyserSide& side_for(const index::Index& index, const index::Grant& grant,
                                     const std::string& grant_name) {
  if (grant.index != index.digest()) {
    throw Error(ErrorKind::WrongIndex,
                grant_name + ": is a grant for another index, not for " + index.name());
  }
  // It would have no gate keys, and so would find nothing.
  if (grant.version < index.version()) {
    throw Error(ErrorKind::Forged, grant_name + ": is of an older format than its index");
  }
  return index.scheme() == index::Scheme::Ore ? ore::analyser_side() : flow_side();
}

}  // namespace

index::Result analyse(const index::Index& index, const index::Grant& grant,
                      const std::string& grant_name, unsigned jobs) {
  const Stage stage("analyse");
  std::vector<index::Answer> answers =
      side_for(index, grant, grant_name).analyse(index, grant, jobs);
  index::Result result{.index = index.digest(), .note = grant.note, .version = grant.version};
  for (std::size_t task = 0; task < grant.tasks.size(); ++task) {
    result.tasks.push_back({grant.tasks[task].id, std::move(answers[task])});
  }
  return result;
}

scheme::Exposure expose(const index::Index& index, const index::Grant& grant,
                        const std::string& grant_name) {
  const Stage stage("exposure");
  scheme::Exposure exposure = side_for(index, grant, grant_name).expose(index, grant);
  exposure.counts_padding = index.is_padded();
  return exposure;
}

}  // namespace cocoa::analyser
