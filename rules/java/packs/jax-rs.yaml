# JAX-RS. The front end binds a resource's parameters and sends its result.
classes:
  # Its builder is taken for the response itself.
  - class: javax.ws.rs.core.Response
    extends: cocoa.Entity
    methods:
      - {method: ok entity accepted, behaviour: entity-body}
      - {method: header, behaviour: entity-header}
      - {method: type, behaviour: entity-header, with: {header: content-type}}
      - {method: location, behaviour: entity-header, with: {header: location}}
      - {method: seeOther temporaryRedirect, flows: 1 -> channel(redirect-target), returns: static}
      - {method: "*", returns: static}
  - {class: javax.ws.rs.core.Response.ResponseBuilder, extends: javax.ws.rs.core.Response}
  - class: javax.ws.rs.core.UriInfo
    methods:
      - {method: getQueryParameters getPathParameters, flows: channel(request-parameter) -> result}
      - {method: getPath getPathSegments getRequestUri getAbsolutePath, flows: channel(request-path) -> result}
  - class: javax.ws.rs.core.HttpHeaders javax.ws.rs.container.ContainerRequestContext
    methods:
      - {method: getHeaderString getRequestHeader getRequestHeaders getHeaders, flows: channel(request-header) -> result}
      - {method: getCookies, flows: channel(request-cookie) -> result}
      - {method: getEntityStream, flows: channel(request-body) -> result}
