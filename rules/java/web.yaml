# What the front end calls around a handler (src/java/vocabulary.h), and the channels that all the
# web frameworks share.
variables:
  request: {persists: true, forwarded: true}
  session: {persists: true}
  application: {persists: true}

templates: .html .jsp

models:
  - {function: cocoa.parameter, flows: channel(request-parameter) -> result}
  - {function: cocoa.pathVariable, flows: channel(path-variable) -> result}
  - {function: cocoa.header, flows: channel(request-header) -> result}
  - {function: cocoa.cookie, flows: channel(request-cookie) -> result}
  - {function: cocoa.body, flows: channel(request-body) -> result}
  - {function: cocoa.requestAttribute, behaviour: read-attribute, with: {scope: request}}
  - {function: cocoa.sessionAttribute, behaviour: read-attribute, with: {scope: session}}
  - {function: cocoa.responseWriter, returns: cocoa.ResponseWriter}
  - {function: cocoa.matching, behaviour: matching, is: inert}
  - {function: cocoa.respond, behaviour: respond, is: inert}
  - {function: cocoa.view, behaviour: view, is: inert}
  - {function: cocoa.redirect, flows: 1 -> channel(redirect-target), is: inert textless}
  - {function: cocoa.forward, behaviour: hand-to-page, is: inert textless}
  - {function: cocoa.property, behaviour: property, is: inert}

classes:
  - {class: cocoa.ResponseWriter, extends: java.io.PrintWriter javax.servlet.ServletOutputStream}
  - class: cocoa.Runtime
    methods:
      - {method: property, behaviour: property, is: inert}
  - class: cocoa.Locations
    extends: java.util.List
    methods:
      - {method: add, flows: 1 -> channel(redirect-target), is: textless}

sources:
  - {channel: request-parameter, label: a parameter of the request}
  - {channel: request-header, label: a header of the request}
  # Nobody chooses the host that another's browser asks for.
  - {channel: request-host, label: the host that the request names, not-for: xss open-redirect}
  - {channel: request-cookie, label: a cookie}
  - {channel: request-body, label: the body of the request}
  - {channel: path-variable, label: a part of the request's path}
  # It starts with a path on this site.
  - {channel: request-path, label: the request's path, removes: scheme root}
  - {kind: session, function: cocoa.sessionAttribute, label: an attribute of the session}

tasks:
  - id: xss
    sinks:
      - {function: echo, argument: 1, label: the response}
      - {channel: response-body, label: the response}

  - id: open-redirect
    sinks:
      - {channel: redirect-target, label: a redirect}

  - id: file-include
    sinks:
      - {channel: included-page, label: the page that a request is handed to}
      - {channel: view-name, label: the name of a view}
