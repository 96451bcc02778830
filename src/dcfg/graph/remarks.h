// While a graph is drawn, a position's remark is packed into its number, which costs no look-up.
#pragma once

#include <vector>

#include "dcfg/graph/graph.h"
#include "dcfg/graph/symbols.h"

namespace cocoa::dcfg {

inline constexpr unsigned kRemarkDoubtBits = 3;
inline constexpr unsigned kRemarkKindBits = kRemarkDoubtBits + 3;

constexpr Position remarked(Position position, Remark::Subject subject, Symbol name,
                            Remark::Doubt doubt = Remark::Doubt::None) {
  position.remark = name << kRemarkKindBits | static_cast<unsigned>(subject) << kRemarkDoubtBits |
                    static_cast<unsigned>(doubt);
  return position;
}

constexpr Remark::Subject subject_of(Position position) {
  return static_cast<Remark::Subject>((position.remark & ((1U << kRemarkKindBits) - 1)) >>
                                      kRemarkDoubtBits);
}

constexpr Remark::Doubt doubt_of(Position position) {
  return static_cast<Remark::Doubt>(position.remark & ((1U << kRemarkDoubtBits) - 1));
}

/// Unpacks the remarks of a graph's positions into its table.
void list_remarks(Graph& graph, const Symbols& symbols);

}  // namespace cocoa::dcfg
