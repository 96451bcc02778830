#pragma once

#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "frontend/ink.h"
#include "report/listing.h"
#include "report/report.h"

namespace cocoa::report {

/// Draws traces as HTML: numbered steps over the highlighted code that they pass through.
class TracePainter {
 public:
  /// The report must outlive the painter.
  explicit TracePainter(const Report& report) : report_(report), listing_(report) {}

  std::string draw(const Trace& trace);

 private:
  std::string draw_steps(std::span<const Step> steps, std::size_t begin, std::size_t end);
  /// Draws the steps from `first` to before `last`, which run down one file.
  std::string draw_panel(std::span<const Step> steps, std::size_t first, std::size_t last);
  std::string draw_line(const Location& location, std::string_view role);

  const Report& report_;
  Listing listing_;
  std::map<std::string, std::vector<frontend::Ink>> inks_;
};

}  // namespace cocoa::report
