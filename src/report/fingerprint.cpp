#include "report/fingerprint.h"

#include <cstdint>
#include <unordered_map>

#include <fmt/core.h>

#include "report/listing.h"

namespace cocoa::report {
namespace {

/// FNV-1a. A fingerprint is a name, not a defence: whoever can edit the code can also suppress.
std::string digest_of(std::string_view bytes) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const char next : bytes) hash = (hash ^ static_cast<unsigned char>(next)) * 0x100000001b3;
  return fmt::format("{:016x}", hash);
}

/// The nearest line of code on each side, without white space.
std::string context_of(const Listing& listing, const Location& sink) {
  if (!listing.line(sink)) return {};
  constexpr std::size_t kBytesPerLine = 200;
  const auto lines = listing.lines(sink.path);
  std::string context;
  for (const int direction : {-1, 1}) {
    std::string neighbour;
    for (std::int64_t at = std::int64_t{sink.line} - 1 + direction;
         neighbour.empty() && at >= 0 && at < std::ssize(lines); at += direction) {
      neighbour = lines[static_cast<std::size_t>(at)].substr(0, kBytesPerLine);
      std::erase_if(neighbour, [](char next) { return next == ' ' || next == '\t'; });
    }
    context += neighbour + '\n';
  }
  return digest_of(context);
}

}  // namespace

std::vector<Fingerprint> fingerprints(const Report& report) {
  const Listing listing(report);
  std::unordered_map<std::string, unsigned> twins;
  std::vector<Fingerprint> all;
  all.reserve(report.findings.size());
  for (const Finding& finding : report.findings) {
    const std::string line = digest_of(fmt::format("{}\n{}\n{}", report.tasks.at(finding.task).id,
                                                   finding.line_hash, finding.location.path));
    all.push_back(
        {line, context_of(listing, finding.location), fmt::format("{}:{}", line, ++twins[line])});
  }
  return all;
}

}  // namespace cocoa::report
