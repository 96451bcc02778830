// /openapi.json: the table of routes, added to what schemas.json says of their bodies.
#include "embedded/api_schemas.h"
#include "service/api/route.h"

namespace cocoa::service {
namespace {

Json component(std::string_view kind, std::string_view name) {
  return {{"$ref", "#/components/" + std::string(kind) + "/" + std::string(name)}};
}

Json schema_named(std::string_view name) {
  if (!name.ends_with("[]")) return component("schemas", name);
  const Json items{{"type", "array"}, {"items", schema_named(name.substr(0, name.size() - 2))}};
  return {{"type", "object"},
          {"required", Json::array({"items", "next"})},
          {"properties", {{"items", items}, {"next", component("schemas", "Cursor")}}}};
}

Json content_named(std::string_view name) {
  if (name != kFileBody) return {{"application/json", {{"schema", schema_named(name)}}}};
  return {{"application/octet-stream", {{"schema", component("schemas", "File")}}}};
}

Json parameters_of(const Route& route) {
  Json parameters = Json::array();
  const std::size_t open = route.path.find('{');
  if (open != std::string_view::npos) {
    parameters.push_back({{"name", route.path.substr(open + 1, route.path.find('}') - open - 1)},
                          {"in", "path"},
                          {"required", true},
                          {"schema", component("schemas", "Id")}});
  }
  for (const std::string_view name : route.query) {
    parameters.push_back(component("parameters", name));
  }
  return parameters;
}

Json describe_route(const Route& route) {
  Json success{{"description", "Done."}};
  if (!route.gives.empty()) success["content"] = content_named(route.gives);
  Json operation{
      {"operationId", route.name},
      {"summary", route.summary},
      {"parameters", parameters_of(route)},
      {"responses",
       {{std::to_string(route.status), success}, {"default", component("responses", "Failure")}}}};
  if (!route.takes.empty()) {
    operation["requestBody"] = {{"required", true}, {"content", content_named(route.takes)}};
  }
  if (route.who == Who::Public) operation["security"] = Json::array();
  if (route.who == Who::Owner) operation["description"] = "For owners only.";
  if (route.who == Who::Analyser) operation["description"] = "For analysers only.";
  return operation;
}

}  // namespace

Json describe_api() {
  Json document = Json::parse(embedded::api_schemas("schemas.json"));
  document["info"]["version"] = COCOA_VERSION;
  for (const Route& route : all_routes()) {
    std::string method(route.method);
    for (char& letter : method) letter = static_cast<char>(letter - 'A' + 'a');
    document["paths"][std::string(route.path)][method] = describe_route(route);
  }
  return document;
}

}  // namespace cocoa::service
