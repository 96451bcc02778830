// From the name of a template to its files.
#include <absl/strings/ascii.h>

#include <algorithm>

#include "php/dialect/views.h"

namespace cocoa::php::dialect {
namespace {

using itl::Op;

/// Whether `text` is `outline`, in which a hole stands for anything.
bool fits_outline(std::string_view outline, std::string_view text) {
  std::size_t hole = outline.find(kHole);
  if (hole == std::string_view::npos) return outline == text;
  if (!text.starts_with(outline.substr(0, hole))) return false;
  for (std::size_t at = hole;;) {
    outline.remove_prefix(hole + 1);
    hole = outline.find(kHole);
    if (hole == std::string_view::npos) return text.substr(at).ends_with(outline);
    at = text.find(outline.substr(0, hole), at);
    if (at == std::string_view::npos) return false;
    at += hole;
  }
}

std::string_view last_segment(std::string_view path) { return path.substr(path.rfind('/') + 1); }

/// A name as a path. What stands before a colon is a resource or a bundle, and is tried as a
/// folder.
std::string as_path(Engine engine, std::string_view name) {
  if (engine == Engine::View) {
    if (const std::size_t joint = name.find("::"); joint != std::string_view::npos)
      name.remove_prefix(joint + 2);
    if (name.ends_with(".php")) name.remove_suffix(std::string_view(".php").size());
  }
  if (const std::size_t up = name.rfind("./"); up != std::string_view::npos)
    name.remove_prefix(up + 2);
  std::string path = "/";
  for (char c : name) {
    if (c == ':' || c == '\\' || (c == '.' && engine == Engine::View)) c = '/';
    if (c != '@' && (c != '/' || !path.ends_with('/'))) path += c;
  }
  return path;
}

/// Whether a name rules out next to nothing: it is all holes, but for folders and an extension.
bool is_unknown_name(std::string_view path) {
  const std::string_view name = last_segment(path);
  return name.starts_with(kHole) &&
         name.substr(0, name.find('.')).find_first_not_of(kHole) == std::string_view::npos;
}

bool is_folder_of_templates(std::string_view name) {
  return name == "templates" || name == "template" || name == "tpl" || name == "tpls" ||
         name == "views" || name == "Views";
}

/// Adds the names of the template's variables that an expression reads.
void note_variables(const itl::Unit& unit, const itl::Node& expression,
                    std::set<std::string_view>& names) {
  walk(unit, expression, [&](const itl::Node& node) {
    if (node.op == Op::Variable) names.insert(unit.text(node.text));
    if (node.op == Op::Index && unit.child(node, 0).op == Op::Variable &&
        unit.child(node, 1).op == Op::String)
      names.insert(unit.text(unit.child(node, 1).text));
  });
}

}  // namespace

Templates& Templates::of(World& world) {
  auto& templates = world.part<Templates>();
  if (!std::exchange(templates.is_indexed_, true)) templates.index(world);
  return templates;
}

void Templates::index(World& world) {
  for (UnitId id = 0; id < world.program.units.size(); ++id) {
    const itl::Unit& unit = world.program.units[id];
    if (!world.program.owns(id)) continue;
    Template found{id, Engine::View, '/' + unit.path};
    for (const itl::Function& function : unit.functions) {
      if (unit.text(function.name) == "twig\\template") found.engine = Engine::Twig;
      if (unit.text(function.name) == "smarty\\template") found.engine = Engine::Smarty;
    }
    for (std::uint32_t i = 0; found.engine != Engine::View && i < unit.functions.size(); ++i) {
      found.functions.emplace(world.program.dialect.unqualified(unit.text(unit.functions[i].name)),
                              world.program.function_routine(id, i));
    }
    if (found.engine == Engine::View && !found.path.ends_with(".blade.php") &&
        absl::AsciiStrToLower(found.path).find("/views/") == std::string::npos) {
      continue;
    }
    engines_.insert(found.engine);
    templates_.push_back(std::move(found));
  }
  for (const Template& each : templates_) by_name_.emplace(last_segment(each.path), &each);
  if (!has_any(Engine::Twig) && !has_any(Engine::Smarty)) return;

  for (const itl::Unit& unit : world.program.units) {
    for (itl::TextId id = 1; id + 1 < unit.text_offsets.size(); ++id) {
      std::string_view text = unit.text(id);
      if (text.ends_with('/')) text.remove_suffix(1);
      const std::size_t last = text.rfind('/');
      if (last != std::string_view::npos && last > 0 &&
          text.find_first_of(". \n", last) == std::string_view::npos)
        spelled_folders_.insert(text.substr(text.rfind('/', last - 1) + 1));
    }
  }
  for (Template& each : templates_) {
    if (each.engine != Engine::View) read_references(world.program.units[each.unit], each);
  }
}

void Templates::read_references(const itl::Unit& unit, Template& referrer) {
  for (const itl::Node& node : unit.nodes) {
    if (node.op == Op::CallMethod && referrer.engine == Engine::Smarty)
      note_variables(unit, unit.child(node, 0), receivers);
    if (node.op != Op::Call || node.child_count == 0) continue;
    const bool extends = unit.text(node.text) == "template\\extend";
    if (!extends && unit.text(node.text) != "template\\insert") continue;
    referrer.extends = referrer.extends || extends;
    const itl::Node& name = unit.child(node, 0);
    note_variables(unit, name, naming_variables);
    if (name.op != Op::String) continue;
    const Found& found = spelled(referrer.engine, unit.text(name.text));
    if (found.templates.size() == 1 && found.templates[0] != &referrer)
      templates_[static_cast<std::size_t>(found.templates[0] - templates_.data())].is_part = true;
  }
}

const Template* Templates::at(UnitId unit) const {
  const auto found = std::partition_point(templates_.begin(), templates_.end(),
                                          [&](const Template& each) { return each.unit < unit; });
  return found != templates_.end() && found->unit == unit ? &*found : nullptr;
}

std::vector<const Template*> Templates::ending_in(Engine engine, const std::string& ending) const {
  std::vector<const Template*> found;
  const std::string outline = kHole + ending;
  const auto consider = [&](const Template& each) {
    if (each.engine == engine && fits_outline(outline, each.path)) found.push_back(&each);
  };
  if (const std::string_view name = last_segment(ending);
      name.find(kHole) == std::string_view::npos) {
    for (auto [each, end] = by_name_.equal_range(name); each != end; ++each)
      consider(*each->second);
  } else {
    std::for_each(templates_.begin(), templates_.end(), consider);
  }
  return found;
}

const Templates::Found& Templates::spelled(Engine engine, std::string_view outline) {
  const auto [entry, is_new] = known_.try_emplace({engine, std::string(outline)});
  Found& found = entry->second;
  if (!is_new || outline.empty()) return found;
  std::string path = as_path(engine, outline);
  found.is_guess = last_segment(path).find(kHole) != std::string_view::npos;
  if (engine == Engine::View) {
    for (const char* folder : {"/views", "/Views"}) {
      for (const char* suffix : {".blade.php", ".php"}) {
        for (const Template* each : ending_in(engine, folder + path + suffix))
          found.templates.push_back(each);
      }
    }
    if (found.templates.empty()) found.templates = ending_in(engine, path + ".blade.php");
    return found;
  }
  // A tree is often laid out otherwise than where it runs, so the longest ending that fits counts.
  for (; found.templates.empty() && !path.empty(); path.erase(0, path.find('/', 1))) {
    found.templates = ending_in(engine, path);
    if (found.templates.empty()) found.templates = ending_in(engine, path + '.' + kHole);
  }
  return found;
}

/// With templates/list.tpl in the tree, "list.tpl" does not mean templates/admin/list.tpl, unless
/// something says that templates/admin is a folder in which names are looked up.
void Templates::drop_nested(std::vector<const Template*>& found, std::string_view name,
                            UnitId from) const {
  const std::string ending = as_path(Engine::Twig, name);
  const auto root_of = [&](const Template* each) {
    const std::string_view path = each->path;
    return path.ends_with(ending) ? path.substr(0, path.size() - ending.size() + 1)
                                  : std::string_view();
  };
  std::set<std::string_view> roots;
  for (const Template* each : found) roots.insert(root_of(each));
  const Template* referrer = at(from);
  std::erase_if(found, [&](const Template* each) {
    std::string_view root = root_of(each);
    if (root.size() < 2 || (referrer != nullptr && referrer->path.starts_with(root))) return false;
    root.remove_suffix(1);
    const std::size_t last = root.rfind('/');
    if (last == 0 || is_folder_of_templates(root.substr(last + 1))) return false;
    return roots.contains(root.substr(0, last + 1)) &&
           !spelled_folders_.contains(root.substr(root.rfind('/', last - 1) + 1));
  });
}

Templates::Found Templates::find(World& world, Engine engine, FactId name) {
  Facts& facts = world.facts;
  std::vector<std::string_view> outlines;
  const auto add_options = [&](FactId fact) {
    for (const FactId option : facts.options(fact)) {
      if (facts.is(option, Fact::Kind::Null) || facts.is(option, Fact::Kind::Bool)) continue;
      std::string_view outline = facts.outline_of(option);
      if (outline.size() < 2 || outline[0] != kHole || outline[1] != kAlternative) {
        outlines.push_back(outline);
        continue;
      }
      for (outline = outline.substr(1, outline.size() - 2); !outline.empty();
           outline.remove_prefix(outlines.back().size() + 1))
        outlines.push_back(outline.substr(1, outline.find(kAlternative, 1) - 1));
    }
  };
  const bool is_list = facts.is(name, Fact::Kind::Array) && facts[name].exact &&
                       facts.members(name).size() == facts[name].subject;
  for (const Member& member : is_list ? facts.members(name) : Members{{0, name}})
    add_options(member.fact);

  Found all;
  for (const std::string_view outline : outlines) {
    Found found = spelled(engine, outline);
    // The parts are reached through the templates that use them.
    if (is_unknown_name(as_path(engine, outline))) {
      std::erase_if(found.templates, [](const Template* each) { return each->is_part; });
      all.is_unknown = true;
    }
    if (engine != Engine::View && found.templates.size() > 1)
      drop_nested(found.templates, outline, world.values.at.unit);
    all.templates.insert(all.templates.end(), found.templates.begin(), found.templates.end());
    all.is_guess = all.is_guess || found.is_guess;
  }
  std::sort(all.templates.begin(), all.templates.end());
  all.templates.erase(std::unique(all.templates.begin(), all.templates.end()), all.templates.end());
  return all;
}

Value Templates::globals(World& world, Engine engine) {
  const auto [entry, is_new] = globals_.try_emplace(engine);
  if (is_new) entry->second = world.draft.add_node({});
  return {entry->second, kUnknown};
}

void Templates::add_globals(World& world, Engine engine, Value variables) {
  world.draft.add_edge(globals(world, engine).node, world.values.shared(variables).node);
}

}  // namespace cocoa::php::dialect
