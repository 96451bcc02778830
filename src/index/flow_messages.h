// The flow scheme's part of a grant and of a result.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "flow/chart.h"
#include "flow/query.h"

namespace cocoa::index {

std::string encode_query(const flow::Query& query);
/// `name` is what messages call the file that the bytes came from.
flow::Query decode_query(std::string_view bytes, const std::string& name);

std::string encode_chart(const flow::Chart& chart);
/// Every state that the chart names is one of its own.
flow::Chart decode_chart(std::string_view bytes, const std::string& name);

/// The evidence of version 1.
std::string encode_alarms(std::span<const flow::Alarm> alarms);
std::vector<flow::Alarm> decode_alarms(std::string_view bytes, const std::string& name);

}  // namespace cocoa::index
