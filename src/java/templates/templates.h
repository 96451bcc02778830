// Java's template languages as front ends. docs/templates.md says what is read, and how.
#pragma once

#include <optional>

#include "frontend/front_end.h"
#include "java/templates/page.h"
#include "java/templates/site.h"

namespace cocoa::java::templates {

frontend::FrontEnd jsp();
frontend::FrontEnd thymeleaf();
/// Templates of engines that have no front end, so that reports can list them.
frontend::FrontEnd unread();

/// The Java that a file stands for, if it is a template. A template that cannot be read is given
/// its reason. Any text gives a translation, and threads may call this together.
std::optional<Translation> translate(const Site& site, frontend::File& file);

/// Gives the unit that was lowered from a translation the template's own lines, problems and
/// waivers.
void relocate(const Translation& translation, frontend::File& file);

Translation translate_thymeleaf(const Site& site, const Site::Entry& entry);

}  // namespace cocoa::java::templates
