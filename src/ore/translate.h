// From the ITL to the paper's tokens and pairs.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "dcfg/program/language.h"
#include "itl/unit.h"
#include "ore/dcfg.h"
#include "report/report.h"

namespace cocoa::ore {

struct Translation {
  struct Occurrence {
    std::uint32_t unit = 0;
    std::uint32_t line = 0;
    std::uint32_t rank = 0;  ///< Among those of its line.
    Token token = 0;
  };

  Dcfg dcfg;
  std::vector<std::string> paths;
  std::vector<Occurrence> stream;  ///< The program as the paper's ITL, for `inspect`.
  std::vector<report::Omission> omissions;
};

Translation translate(std::span<const itl::Unit> units, const Vocabulary& vocabulary,
                      std::span<const dcfg::Language> languages = {});

}  // namespace cocoa::ore
