#include "report/fingerprint.h"

#include <cstdint>
#include <unordered_map>

#include <fmt/core.h>

namespace cocoa::report {
namespace {

/// FNV-1a. A fingerprint is a name, not a defence: whoever can edit the code can also suppress.
std::string digest_of(std::string_view bytes) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const char next : bytes) hash = (hash ^ static_cast<unsigned char>(next)) * 0x100000001b3;
  return fmt::format("{:016x}", hash);
}

}  // namespace

std::string context_of(const Listing& listing, const Location& location) {
  if (!listing.line(location)) return {};
  constexpr std::size_t kBytesPerLine = 200;
  const auto lines = listing.lines(location.path);
  std::string context;
  for (const int direction : {-1, 1}) {
    std::string neighbour;
    for (std::int64_t at = std::int64_t{location.line} - 1 + direction;
         neighbour.empty() && at >= 0 && at < std::ssize(lines); at += direction) {
      neighbour = lines[static_cast<std::size_t>(at)].substr(0, kBytesPerLine);
      std::erase_if(neighbour, [](char next) { return next == ' ' || next == '\t'; });
    }
    context += neighbour + '\n';
  }
  return digest_of(context);
}

std::vector<Fingerprint> fingerprints(const Report& report) {
  const Listing listing(report);
  std::unordered_map<std::string, unsigned> twins;
  std::vector<Fingerprint> all;
  all.reserve(report.findings.size());
  for (const Finding& finding : report.findings) {
    const Identity sink{digest_of(fmt::format("{}\n{}\n{}", report.tasks.at(finding.task).id,
                                              finding.line_hash, finding.location.path)),
                        context_of(listing, finding.location)};
    Identity whole = sink;
    if (const auto& handover = finding.handover) {
      whole = {digest_of(fmt::format("{}\n{}\n{}", sink.lines, handover->line_hash,
                                     handover->location.path)),
               sink.context + context_of(listing, handover->location)};
    }
    all.push_back({sink, whole, fmt::format("{}:{}", whole.lines, ++twins[whole.lines])});
  }
  return all;
}

}  // namespace cocoa::report
