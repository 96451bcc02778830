#include "protocol/session.h"

#include <map>

namespace cocoa::testing {

const keys::Identity& owner_key() {
  static const auto identity = keys::Identity::generate();
  return identity;
}

const std::vector<rules::Task>& tasks_named(const std::vector<std::string>& ids) {
  static std::map<std::vector<std::string>, std::vector<rules::Task>> loaded;
  if (!loaded.contains(ids)) loaded[ids] = rules::load_tasks({ids});
  return loaded[ids];
}

std::set<std::string> places_in(const report::Report& report) {
  std::set<std::string> places;
  for (const report::Finding& finding : report.findings) {
    places.insert(report.tasks[finding.task].id + " " + finding.location.path + ":" +
                  std::to_string(finding.location.line));
  }
  return places;
}

index::Index encrypt_code(const std::string& code, index::Scheme scheme,
                          const owner::EncryptOptions& options) {
  const Scratch folder;
  folder.write("page.php", code);
  return owner::encrypt(owner::load_project(folder.path(), {scheme}), owner_key(), options);
}

}  // namespace cocoa::testing
