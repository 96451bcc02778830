// The classes of a file: their names, and then their ancestors.
#include <algorithm>

#include "java/syntax/literals.h"
#include "java/types/declare.h"

namespace cocoa::java {
namespace {

/// Deeper than real classes nest or inherit. It bounds the recursion on hostile ones.
constexpr unsigned kMaxClassDepth = 100;

void read_import(File& file, std::string_view text) {
  const auto skip = [&](std::string_view word) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t\n")));
    const bool is_there = text.starts_with(word) && text.size() > word.size() &&
                          static_cast<unsigned char>(text[word.size()]) <= ' ';
    if (is_there) text.remove_prefix(word.size());
    return is_there;
  };
  skip("import");
  if (skip("module")) {
    // The packages of java.base and java.sql that the rules describe.
    for (const char* package : {"java.io", "java.net", "java.nio.file", "java.sql", "java.util",
                                "java.util.function", "java.util.regex", "java.util.stream"})
      file.imports.push_back({package, false, true});
    return;
  }
  const bool is_static = skip("static");
  std::string name = canonical_name(dotted(text));
  const bool is_wildcard = name.ends_with(".*");
  if (is_wildcard) name.resize(name.size() - 2);
  file.imports.push_back({std::move(name), is_static, is_wildcard});
}

bool has_word(const File& file, const Syntax& declaration, std::string_view word) {
  for (const Syntax& modifier : declaration[Kind::Modifiers]) {
    if (modifier.kind == Kind::Modifier && file.text(modifier) == word) return true;
  }
  return false;
}

Class& add_class(std::deque<Class>& into, File& file, const Syntax& syntax, const Class* outer,
                 std::string_view simple_name) {
  Class& added = into.emplace_back();
  added.name = outer != nullptr ? outer->name : file.package;
  added.name += added.name.empty() ? "" : ".";
  added.name += simple_name;
  added.simple_name = simple_name;
  added.kind = declares_class(syntax.kind) ? syntax.kind : Kind::Class;
  added.nature = added.kind == Kind::Enum ? Nature::Value : Nature::Object;
  added.file = &file;
  added.syntax = &syntax;
  added.outer = outer;
  added.has_outer_object = outer != nullptr && added.kind == Kind::Class &&
                           !outer->is_interface() && !has_word(file, syntax, "static");
  return added;
}

void add_nested(std::deque<Class>& into, Class& outer, unsigned depth) {
  File& file = *outer.file;
  for_each_member(members_of(outer), [&](const Syntax& member) {
    if (!declares_class(member.kind)) return;
    if (depth == kMaxClassDepth) {
      file.tree.problems.push_back({member.line, "classes are nested too deeply to be analysed"});
      return;
    }
    outer.nested.push_back(&add_class(into, file, member, &outer, file.text(member[Part::Name])));
    add_nested(into, *outer.nested.back(), depth + 1);
  });
}

/// The class of a file's members that stand in none, as in a compact source file, a template, or
/// after a syntax error. It is named for the file.
void add_implicit_class(File& file) {
  std::string_view path = file.path;
  if (path.ends_with(".java")) path = path.substr(0, path.size() - 5).substr(path.rfind('/') + 1);
  std::string& name = file.names.emplace_back(path);
  std::ranges::replace(name, '.', '_');
  if (std::ranges::find(file.classes, name, &Class::simple_name) != file.classes.end()) name += '_';
  add_class(file.classes, file, file.tree.root(), nullptr, name);
}

void link(const Universe& universe, Class& linked, unsigned depth) {
  if (linked.linking != Class::Linking::NotYet) return;
  linked.linking = Class::Linking::Running;
  File& file = *linked.file;
  const auto link_other = [&](const Class* other) {
    if (other == nullptr || !other->is_program() || depth == kMaxClassDepth) return;
    // The classes are the files' own, and one thread links them all.
    link(universe, const_cast<Class&>(*other), depth + 1);  // NOLINT(*-const-cast)
  };
  link_other(linked.outer);

  const Scope scope{universe, file, &linked};
  for (const Syntax& parameter : (*linked.syntax)[Kind::TypeParameters]) {
    const Syntax& name = parameter[Kind::TypeName];
    linked.type_parameters.push_back({.variable = file.text(name)});
    if (&parameter.last() != &name) linked.type_parameters.back().of = scope.type(*(&name + 1)).of;
  }
  const auto base = [&](const Syntax& written) {
    Type type = scope.type(written);
    link_other(type.of);
    return type.is_known() && type.of->linking == Class::Linking::Done ? type : Type();
  };
  if (const Syntax& parent = (*linked.syntax)[Kind::Extends]) linked.parent = base(parent.last());
  for (const Syntax& written : (*linked.syntax)[Kind::Implements]) {
    Type type = base(written);
    // A marker says nothing of its members, and would make the class seem partly unknown.
    if (type.is_known() && type.of->name != "java.io.Serializable" &&
        type.of->name != "java.lang.Cloneable")
      linked.interfaces.push_back(std::move(type));
  }
  if (linked.parent.is_known() && linked.parent.of->name == "java.lang.Object") linked.parent = {};
  trace_lineage(linked);
}

}  // namespace

const Syntax& members_of(const Class& owner) {
  if (owner.syntax == &kAbsent) return kAbsent;
  return owner.syntax == &owner.file->tree.root() ? *owner.syntax : (*owner.syntax)[Kind::Members];
}

void declare_classes(File& file) {
  bool has_loose_members = false;
  for_each_member(file.tree.root(), [&](const Syntax& node) {
    if (node.kind == Kind::Package) {
      file.package = canonical_name(dotted(file.text(node[Kind::Name])));
    } else if (node.kind == Kind::Import) {
      read_import(file, file.text(node));
    } else if (declares_class(node.kind)) {
      add_nested(file.classes,
                 add_class(file.classes, file, node, nullptr, file.text(node[Part::Name])), 0);
    } else if (node.kind != Kind::Module) {
      has_loose_members = true;
    }
  });
  if (has_loose_members) add_implicit_class(file);

  for (const Syntax& node : file.tree.nodes) {
    const auto is_member = [&](const Class& each) { return each.syntax == &node; };
    const bool is_local =
        node.kind == Kind::New
            ? static_cast<bool>(node[Kind::Members])
            : declares_class(node.kind) && std::ranges::none_of(file.classes, is_member);
    if (!is_local) continue;
    for (const Syntax* part : {&node[Part::Type], &node[Kind::Extends], &node[Kind::Implements]}) {
      for (const Syntax& each : part->subtree()) {
        if (each.kind == Kind::TypeName) file.extended_locally.push_back(file.text(each));
      }
    }
  }
}

Class& declare_local_class(File& file, const Syntax& syntax, const Class& outer) {
  const bool is_anonymous = !declares_class(syntax.kind);
  const std::string_view simple_name = is_anonymous ? "" : file.text(syntax[Part::Name]);
  Class& local = add_class(file.local_classes, file, syntax, &outer, simple_name);
  local.name += '#' + std::to_string(file.local_classes.size());
  local.is_anonymous = is_anonymous;
  add_nested(file.local_classes, local, 0);
  return local;
}

void link_class(const Universe& universe, Class& linked) { link(universe, linked, 0); }

}  // namespace cocoa::java
