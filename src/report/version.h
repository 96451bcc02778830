// One of two versions of a source tree, whose lines can be compared with those of the other.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>

#include "report/listing.h"
#include "report/report.h"

namespace cocoa::report {

/// What must be equal for a line of today to be an earlier line, from the surest to the loosest.
/// White space never counts.
enum class Likeness : std::uint8_t {
  TextAndNeighbours,
  Text,
  Stretch,  ///< The anchors above and below it, which an edit of the line itself leaves alone.
};

class Version {
 public:
  /// The text of each line, and how often it occurs.
  using Lines = std::map<std::string, unsigned>;

  /// The report must outlive it.
  explicit Version(const Report& report) : listing_(report) {}

  [[nodiscard]] std::string text_at(const Location& location) const;
  const Lines& lines_of(const std::string& path);

  void rename(const std::string& path, const std::string& earlier);
  [[nodiscard]] const std::string& earlier_path(const std::string& path) const;

  /// Finds a changed file's anchors for both versions. As in a patience diff, those are the lines
  /// that occur just once in each.
  void align(const std::string& path, Version& earlier);

  /// Keys are equal in the two versions if the places are alike in that way.
  [[nodiscard]] std::string key_of(const Location& location, Likeness likeness) const;
  [[nodiscard]] std::string key_of(const Finding& finding, Likeness sink, Likeness handover) const;

  /// Each use of the trace's source on its line, up to the end of its key: `$_GET['id'`.
  [[nodiscard]] std::set<std::string> reads_in(const Trace& trace) const;

 private:
  [[nodiscard]] std::string stretch_of(const Location& location) const;

  Listing listing_;
  std::map<std::string, Lines> lines_;
  std::map<std::string, std::set<std::string>> anchors_;
  std::map<std::string, std::string> earlier_paths_;
};

}  // namespace cocoa::report
