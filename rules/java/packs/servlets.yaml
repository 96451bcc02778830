# Servlets, filters and JSP's objects. The front end spells jakarta as javax.
classes:
  - class: javax.servlet.ServletRequest
    methods:
      - {method: getParameter getParameterValues, flows: channel(request-parameter) -> result, unknown-receiver: true}
      - {method: getParameterMap getParameterNames getQueryString, flows: channel(request-parameter) -> result}
      - method: getHeader
        flows:
          - {flow: channel(request-header) -> result, unless: {1: &host [host, Host, x-forwarded-host, X-Forwarded-Host, x-forwarded-port,
                                                                        X-Forwarded-Port, x-forwarded-proto, X-Forwarded-Proto]}}
          - {flow: channel(request-host) -> result, when: {1: *host}}
      - {method: getHeaders getHeaderNames getContentType getRequestedSessionId, flows: channel(request-header) -> result}
      - {method: getCookies, flows: channel(request-cookie) -> result}
      - {method: getInputStream getReader getPart getParts, flows: channel(request-body) -> result}
      - {method: getRequestURI getRequestURL getPathInfo getPathTranslated, flows: channel(request-path) -> result}
      - {method: getAttribute, behaviour: read-attribute, with: {scope: request}}
      - {method: setAttribute, behaviour: write-attribute, with: {scope: request}, is: textless}
      - {method: getRealPath, flows: 1 -> result, prefix: /webapp/}
      - {method: getRequestDispatcher, behaviour: hand-to-page}
      - {method: "*"}
  - {class: javax.servlet.http.HttpServletRequest javax.servlet.ServletRequestWrapper, extends: javax.servlet.ServletRequest}
  - {class: javax.servlet.http.HttpServletRequestWrapper, extends: javax.servlet.http.HttpServletRequest}

  - class: javax.servlet.ServletResponse
    methods:
      - {method: getWriter getOutputStream, returns: cocoa.ResponseWriter}
      - {method: setContentType, behaviour: response-header, with: {header: content-type}, is: textless}
      - {method: setHeader addHeader, behaviour: response-header, is: textless}
      - {method: encodeURL encodeRedirectURL encodeUrl encodeRedirectUrl, flows: 1 -> result}
      - {method: "*"}
  - {class: javax.servlet.http.HttpServletResponse javax.servlet.ServletResponseWrapper, extends: javax.servlet.ServletResponse}
  - {class: javax.servlet.http.HttpServletResponseWrapper, extends: javax.servlet.http.HttpServletResponse}
  - class: javax.servlet.ServletOutputStream
    extends: java.io.OutputStream
    methods:
      - {method: write print println, behaviour: write, with: {to: response}}
  - class: javax.servlet.jsp.JspWriter
    extends: cocoa.ResponseWriter
    methods:
      - {method: write print println append, behaviour: write, with: {to: response}}
  - {class: javax.servlet.ServletInputStream, extends: java.io.InputStream}

  - class: javax.servlet.http.HttpSession
    methods:
      - {method: getAttribute getValue, behaviour: read-attribute, with: {scope: session}}
      - {method: setAttribute putValue, behaviour: write-attribute, with: {scope: session}, is: textless}
      - {method: "*"}
  - class: javax.servlet.ServletContext
    methods:
      - {method: getAttribute, behaviour: read-attribute, with: {scope: application}}
      - {method: setAttribute, behaviour: write-attribute, with: {scope: application}, is: textless}
      - {method: getRequestDispatcher, behaviour: hand-to-page}
      - {method: getRealPath, flows: 1 -> result, prefix: /webapp/}
      - {method: "*"}
  - class: >-
      javax.servlet.ServletConfig javax.servlet.FilterConfig javax.servlet.RequestDispatcher
    methods:
      - {method: "*"}
  - {class: javax.servlet.GenericServlet, extends: javax.servlet.ServletConfig}
  - {class: javax.servlet.http.HttpServlet, extends: javax.servlet.GenericServlet}
  - {class: javax.servlet.Filter javax.servlet.FilterChain javax.servlet.http.Cookie javax.servlet.http.Part}
  - class: javax.servlet.jsp.PageContext
    extends: javax.servlet.jsp.JspContext
    methods:
      - {method: include forward, behaviour: hand-to-page, is: textless}
  - {class: javax.servlet.jsp.tagext.BodyTagSupport, extends: javax.servlet.jsp.tagext.TagSupport}

  - class: org.apache.commons.fileupload.FileUploadBase
    methods:
      - {method: parseRequest getItemIterator parseParameterMap, flows: channel(request-body) -> result}
  - class: org.apache.commons.fileupload.servlet.ServletFileUpload org.apache.commons.fileupload.DiskFileUpload
    extends: org.apache.commons.fileupload.FileUploadBase

  - class: com.oreilly.servlet.MultipartRequest
    methods:
      - {method: getParameter getParameterValues getOriginalFileName getFilesystemName, flows: channel(request-body) -> result}

  # Struts.
  - class: org.apache.struts.actions.DispatchAction org.apache.struts.actions.LookupDispatchAction
    extends: org.apache.struts.action.Action
  - {class: org.apache.struts.actions.MappingDispatchAction, extends: org.apache.struts.actions.DispatchAction}
  - {class: com.opensymphony.xwork2.ActionSupport org.apache.struts2.ActionSupport, extends: com.opensymphony.xwork2.Action}
  - class: org.apache.struts.action.ActionMapping org.apache.struts.util.MessageResources
    methods:
      - {method: getMessage, flows: 3+ -> result as text}
      - {method: "*"}

sources:
  - {kind: session, method: "javax.servlet.http.HttpSession::getAttribute"}

tasks:
  - id: open-redirect
    sinks:
      - {method: "javax.servlet.http.HttpServletResponse::sendRedirect", argument: 1, unknown-receiver: true}

  - id: path-traversal
    sinks:
      - {class: javax.servlet.http.Part org.apache.commons.fileupload.FileItem, method: write, argument: 1}
      - {class: javax.servlet.ServletContext, method: getResource getResourceAsStream, argument: 1}
