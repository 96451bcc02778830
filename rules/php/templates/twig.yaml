# Twig 1 to 3, and the libraries that render its templates. A function in the namespace `twig` is
# the filter or function of that name in a template.
models:
  - {function: twig\attribute, behaviour: twig-attribute, is: inert}
  - {function: twig\method, behaviour: twig-method, is: inert}
  - {function: twig\globals, behaviour: twig-globals, is: inert}
  - {function: twig\environment, returns: Twig\Environment}
  - {function: twig\request, returns: Symfony\Component\HttpFoundation\Request}
  - {function: twig\session, returns: Symfony\Component\HttpFoundation\Session\SessionInterface}

  - {function: twig\autoescape, behaviour: escape-unless-markup, with: {markup: Twig\Markup}}
  - {function: twig\escape_html, behaviour: escape-unless-markup}
  # A browser decodes the entities in an attribute, so a URL keeps its scheme.
  - {function: twig\escape_html_attr twig\escape_html_attr_relaxed, removes: less greater single-quote double-quote backtick space newline}
  - {function: twig\escape_js twig\escape_css, keeps: word}
  - {function: twig\escape_url, keeps: word percent}

  - {function: twig\first twig\last twig\cycle twig\random twig\find, flows: 1 1.each -> result}
  - {function: twig\slice twig\sort twig\reverse twig\shuffle twig\spaceless twig\convert_encoding, flows: 1 -> result}
  - {function: twig\batch, flows: 1 -> result.each}
  - {function: twig\date twig\format_date twig\format_datetime twig\format_time, flows: 2 -> result as text}
  - function: >-
      twig\abs twig\round twig\date_modify twig\format_number twig\format_currency twig\dump
      twig\sanitize_html twig\is_granted twig\csrf_token twig\form twig\form_start twig\form_end
      twig\form_row twig\form_widget twig\form_label twig\form_errors twig\form_rest twig\form_help
      twig\render twig\render_esi twig\controller twig\source
  - {function: twig\slug, keeps: word punctuation}
  # Symfony encodes the parameters of a route, and puts the site's own address first.
  - {function: twig\path twig\url, flows: 2 -> result as text, keeps: word punctuation percent, prefix: /route/}
  - {function: twig\asset, flows: 1 -> result as text, prefix: /assets/}
  - {function: twig\trans twig\t, flows: 1 -> result; 2.each -> result as text}

  # An engine is often reached through a container, which hides its class.
  - {method: render, behaviour: twig-render-if-named}

classes:
  - class: Twig\Environment Twig_Environment
    methods:
      - {method: render, behaviour: twig-render}
      - {method: display, behaviour: twig-render, with: &prints {prints: "true"}}
      - {method: load loadTemplate resolveTemplate createTemplate, behaviour: twig-load, returns: Twig\TemplateWrapper}
      - {method: addGlobal, behaviour: twig-add-global}
      - {method: "*"}
  - class: Twig\TemplateWrapper Twig\Template Twig_TemplateWrapper Twig_Template
    methods:
      - {method: render, behaviour: twig-render-loaded}
      - {method: display, behaviour: twig-render-loaded, with: *prints}
      - {method: renderBlock, behaviour: twig-render-block}
      - {method: displayBlock, behaviour: twig-render-block, with: *prints}
      - {method: "*"}
  - class: Twig\Markup
    methods:
      - {method: __construct, flows: 1 -> this}
      - {method: __toString, flows: this -> result}
  - {class: Twig_Markup, extends: Twig\Markup}
  - class: Symfony\Bundle\FrameworkBundle\Controller\AbstractController Symfony\Bundle\FrameworkBundle\Controller\Controller
    methods:
      - {method: render renderView renderForm stream, behaviour: twig-render}
      - {method: renderBlock renderBlockView, behaviour: twig-render-block, first: 2}
  - class: Slim\Views\Twig
    methods:
      - {method: create fromRequest, returns: Slim\Views\Twig}
      - {method: render, behaviour: twig-render, first: 2}
      - {method: fetch, behaviour: twig-render}
      - {method: getEnvironment, returns: Twig\Environment}
  - class: Timber\Timber Timber
    methods:
      - {method: render, behaviour: twig-render, with: *prints}
      - {method: compile fetch, behaviour: twig-render}

tasks:
  - id: codei
    sinks:
      - {class: Twig\Environment Twig_Environment, method: createTemplate, argument: 1}
      - {function: twig\template_from_string, argument: 1, label: template_from_string()}
      - {class: Slim\Views\Twig, method: fetchFromString, argument: 1}
      - {class: Timber\Timber Timber, method: render_string compile_string, argument: 1}
