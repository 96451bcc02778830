// PHP's template languages as front ends. docs/templates.md says what is read, and how.
#pragma once

#include "frontend/front_end.h"

namespace cocoa::php::templates {

frontend::FrontEnd blade();
frontend::FrontEnd twig();
frontend::FrontEnd smarty();
/// Files that may be templates by their names, and Symfony's settings for Twig.
frontend::FrontEnd twig_by_content();
/// Templates of engines that have no front end, so that reports can list them.
frontend::FrontEnd unread();

/// Lowers the templates of a batch whose PHP has been lowered, and sets bundled engines aside.
void lower(const frontend::Batch& batch);

}  // namespace cocoa::php::templates
