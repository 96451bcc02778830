# Tags with which a program's comments describe its own functions, for Psalm and for MediaWiki's Phan
# plugin. Each word of a tag gives a channel: the argument that the tag names goes into it, or else
# the result comes out of it.
tags: psalm-taint-source psalm-taint-sink psalm-taint-escape param-taint return-taint

sources:
  - channel: psalm-taint-source:input return-taint:tainted
    label: the result of a function that is marked as input

tasks:
  - id: xss
    sources: {channel: "psalm-taint-source:html", label: &marked the result of a function that is marked as input}
    sinks: {channel: "psalm-taint-sink:html psalm-taint-sink:has_quotes param-taint:exec_html", label: &sink a parameter that is marked as a sink}
    sanitisers:
      - {channel: "psalm-taint-escape:html", removes: less greater}
      - {channel: "psalm-taint-escape:has_quotes", removes: single-quote double-quote}
  - id: sqli
    sources: {channel: "psalm-taint-source:sql", label: *marked}
    sinks: {channel: "psalm-taint-sink:sql param-taint:exec_sql", label: *sink}
    sanitisers: {channel: "psalm-taint-escape:sql"}
  - id: cmdi
    sources: {channel: "psalm-taint-source:shell", label: *marked}
    sinks: {channel: "psalm-taint-sink:shell param-taint:exec_shell", label: *sink}
    sanitisers: {channel: "psalm-taint-escape:shell"}
  - id: codei
    sinks: {channel: "psalm-taint-sink:eval psalm-taint-sink:callable", label: *sink}
    sanitisers: {channel: "psalm-taint-escape:eval psalm-taint-escape:callable"}
  - id: file-include
    sinks: {channel: "psalm-taint-sink:include", label: *sink}
    sanitisers: {channel: "psalm-taint-escape:include"}
  - id: path-traversal
    sinks: {channel: "psalm-taint-sink:file", label: *sink}
    sanitisers: {channel: "psalm-taint-escape:file"}
  - id: ldapi
    sinks: {channel: "psalm-taint-sink:ldap", label: *sink}
    sanitisers: {channel: "psalm-taint-escape:ldap"}
  - id: xpathi
    sinks: {channel: "psalm-taint-sink:xpath", label: *sink}
    sanitisers: {channel: "psalm-taint-escape:xpath"}
  - id: open-redirect
    sinks: {channel: "psalm-taint-sink:header", label: *sink, language: header}
    sanitisers: {channel: "psalm-taint-escape:header"}
  - id: ssrf
    sinks: {channel: "psalm-taint-sink:ssrf", label: *sink}
    sanitisers: {channel: "psalm-taint-escape:ssrf"}
  - id: unserialize
    sinks: {channel: "psalm-taint-sink:unserialize", label: *sink}
    sanitisers: {channel: "psalm-taint-escape:unserialize"}
