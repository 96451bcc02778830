# Views that are files of PHP or Blade, and the functions with which frameworks run them.
marker: class_uses_recursive

models:
  - {function: view, behaviour: template, returns: Illuminate\View\View, is: fallback}
  - {method: 'Illuminate\Routing\ResponseFactory::view', behaviour: template, returns: Illuminate\View\View}
  - {method: 'CI_Loader::view', behaviour: template, returns: CI_Loader}
  - {method: 'CI_Loader::vars', behaviour: view-share}

  # What Blade's front end writes for echoes, directives and components.
  - {function: blade\e, behaviour: escape-unless-markup, with: &htmlable {markup: Illuminate\Contracts\Support\Htmlable}, is: inert}
  - {function: blade\section, behaviour: escape-unless-markup, first: 2, with: *htmlable, is: inert}
  - {function: blade\insert, behaviour: view-insert, is: inert}
  - {function: blade\insert_if, behaviour: view-insert, first: 2, is: inert}
  - {function: blade\isolated, behaviour: view-insert, with: {alone: "true"}, is: inert}
  - {function: blade\each, behaviour: view-each, is: inert}
  - {function: blade\component, behaviour: view-component, is: inert}
  - {function: blade\lang, flows: 1 -> result; 2+.each -> result as text}

classes:
  - class: Illuminate\View\Factory Illuminate\Contracts\View\Factory Illuminate\Support\Facades\View
    methods:
      - {method: make first, behaviour: template, returns: Illuminate\View\View}
      - {method: share, behaviour: view-share}
      - {method: renderEach, behaviour: view-each}
  - class: Illuminate\View\View
    methods:
      - {method: render toHtml __toString, flows: this -> result}
      # view() with no arguments gives the factory.
      - {method: make first, behaviour: template, returns: Illuminate\View\View}
      - {method: "*", behaviour: template-variable, returns: static}
  - {class: Illuminate\Contracts\View\View, extends: Illuminate\View\View}
  - class: Illuminate\Support\HtmlString
    extends: Illuminate\Contracts\Support\Htmlable
    methods:
      - {method: __construct, flows: 1 -> this}
      - {method: toHtml __toString, flows: this -> result}
