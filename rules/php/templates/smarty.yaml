# Smarty 2 to 5. A function in the namespace `smarty` is what its front end writes for a modifier
# or a tag.
models:
  - {function: smarty\engine, returns: Smarty}
  - {function: smarty\assign, behaviour: smarty-assign, is: inert}
  - {function: smarty\refreshed, behaviour: smarty-refresh, is: inert}
  - {function: smarty\evaluate smarty\truncate, flows: 1 -> result}
  - {function: smarty\open}
  - {function: smarty\join, flows: 1 2 -> result as mixed}
  - {function: smarty\date_format, flows: 2 -> result as text}

  - {function: smarty\escape_html smarty\escape_htmlall smarty\escape_force, behaviour: escape-unless-markup}
  - {function: smarty\escape_url smarty\escape_hex, keeps: word percent}
  - {function: smarty\escape_urlpathinfo, keeps: word percent slash}
  - {function: smarty\escape_hexentity smarty\escape_decentity, removes: less greater single-quote double-quote backtick space newline}
  - {function: smarty\escape_quotes, removes: unescaped-single-quote}
  - {function: smarty\escape_javascript, removes: unescaped-single-quote unescaped-double-quote end-tag newline}

  # An engine is often reached through a field or a container, which hides its class.
  - {method: assign, behaviour: smarty-assign, with: {unsure: "true"}}
  - {method: display, behaviour: smarty-render, with: {unsure: "true", prints: "true"}}

classes:
  - class: Smarty Smarty\Smarty Smarty\Template Smarty\Data Smarty_Internal_Template Smarty_Data
    methods:
      - {method: assign assignGlobal, behaviour: smarty-assign, returns: static}
      - {method: assign_by_ref assignByRef, behaviour: smarty-assign-reference, returns: static}
      - {method: append append_by_ref appendByRef, behaviour: smarty-append, returns: static}
      - {method: display, behaviour: smarty-render, with: {prints: "true"}}
      - {method: fetch, behaviour: smarty-render}
      - {method: createTemplate, behaviour: smarty-create, returns: Smarty_Internal_Template}
      - {method: createData, returns: Smarty_Data}
      - {method: get_template_vars getTemplateVars getValue, behaviour: smarty-read}
      - {method: setTemplateDir addTemplateDir setCompileDir setCacheDir setConfigDir addPluginsDir, returns: static}
      - {method: "*"}
  - {class: SmartyBC, extends: Smarty}

globals: {smarty: Smarty}

tasks:
  - id: codei
    sinks:
      - {function: smarty\evaluate, argument: 1, label: "a Smarty template's text"}
  - id: file-include
    sinks:
      - {function: smarty\open, argument: 1, label: "a Smarty template's name"}
