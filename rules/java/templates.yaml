# What the front ends of JSP and Thymeleaf write (src/java/templates/page.h).
classes:
  - class: cocoa.Page
    methods:
      - {method: request, returns: javax.servlet.http.HttpServletRequest}
      - {method: response, returns: javax.servlet.http.HttpServletResponse}
      - {method: session, returns: javax.servlet.http.HttpSession}
      - {method: application, returns: javax.servlet.ServletContext}
      - {method: context, returns: javax.servlet.jsp.PageContext}
      - {method: out, returns: javax.servlet.jsp.JspWriter}
      - {method: text, flows: 1 -> output, is: inert textless}
      - {method: test, is: inert textless}
      - {method: either filled, flows: 1+ -> result, is: inert}
      - {method: mix, flows: 1+ -> result as mixed, is: inert}
      # A loop over a map gives its entries.
      - {method: element, flows: 1.each -> result; 1.each -> result.$value; 1.keys -> result.$key, is: inert}
      - {method: escape, removes: less greater single-quote double-quote}
      - {method: encode, keeps: word percent}
      - {method: script, removes: unescaped-single-quote unescaped-double-quote end-tag newline}
      - {method: query evaluate fetch include, is: textless}
  - class: javax.servlet.jsp.JspContext
    methods:
      - {method: setAttribute, behaviour: put}
      - {method: getAttribute findAttribute, behaviour: get}

tasks:
  - id: sqli
    sinks:
      - {method: "cocoa.Page::query", argument: 1, label: "an SQL tag"}
  - id: codei
    sinks:
      - {method: "cocoa.Page::evaluate", argument: 1, label: "an expression that Thymeleaf preprocesses"}
  - id: ssrf
    sinks:
      - {method: "cocoa.Page::fetch", argument: 1, label: "c:import"}
  - id: file-include
    sinks:
      - {method: "cocoa.Page::include", argument: 1, label: "the name of a fragment"}
