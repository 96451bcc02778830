# Spring MVC and Boot. The front end binds a handler's parameters and sends its result.
classes:
  - class: org.springframework.ui.Model org.springframework.ui.ModelMap org.springframework.web.servlet.ModelAndView
    extends: java.util.Map
    methods:
      - {method: addAttribute addObject, behaviour: put, returns: static}
      - {method: addAllAttributes addAllObjects mergeAttributes, behaviour: put-all}
      - {method: getAttribute, behaviour: get}
      - {method: asMap getModel getModelMap, returns: static}
  - class: org.springframework.web.servlet.ModelAndView
    methods:
      - {method: new setViewName, behaviour: name-view}
  - class: org.springframework.web.servlet.mvc.support.RedirectAttributes
    methods:
      - {method: addFlashAttribute, behaviour: write-attribute, with: {scope: request}}
      - {method: "*"}
  - {class: org.springframework.validation.BindingResult, extends: org.springframework.validation.Errors}

  - class: org.springframework.http.HttpEntity
    extends: cocoa.Entity
    methods:
      - {method: new, behaviour: entity-body}
      - {method: getBody, flows: this this.$#body -> result as mixed}
  - {class: org.springframework.http.RequestEntity, extends: org.springframework.http.HttpEntity}
  # Its builders are taken for the entity itself.
  - class: org.springframework.http.ResponseEntity
    extends: org.springframework.http.HttpEntity
    methods:
      - {method: ok body headers, behaviour: entity-body}
      - {method: header, behaviour: entity-header}
      - {method: contentType, behaviour: entity-header, with: {header: content-type}}
      - {method: location, behaviour: entity-header, with: {header: location}}
      - {method: "*", returns: static}
  - class: org.springframework.http.ResponseEntity.BodyBuilder org.springframework.http.ResponseEntity.HeadersBuilder
    extends: org.springframework.http.ResponseEntity
  - class: org.springframework.util.MultiValueMap javax.ws.rs.core.MultivaluedMap
    extends: java.util.Map
    methods:
      - {method: add set putSingle, flows: 2 -> this.each.each; 1 -> this.keys, is: textless}
      - {method: getFirst, flows: this.each.each -> result}
  - {class: org.springframework.util.LinkedMultiValueMap, extends: org.springframework.util.MultiValueMap}
  - class: org.springframework.http.HttpHeaders
    extends: org.springframework.util.MultiValueMap
    methods:
      - {method: add set put, behaviour: entity-header}
      - {method: setContentType, behaviour: entity-header, with: {header: content-type}}
      - {method: setLocation, behaviour: entity-header, with: {header: location}}
      - {method: get, behaviour: header-values}
  - class: org.springframework.http.MediaType
    methods:
      - {method: parseMediaType valueOf, behaviour: same-text}
      - {method: new, behaviour: join-path}

  - class: org.springframework.web.context.request.WebRequest
    methods:
      - {method: getParameter getParameterValues getParameterMap getParameterNames, flows: channel(request-parameter) -> result}
      - {method: getHeader getHeaderValues, flows: channel(request-header) -> result}
  - class: org.springframework.web.context.request.NativeWebRequest org.springframework.web.context.request.ServletWebRequest
    extends: org.springframework.web.context.request.WebRequest
  - class: org.springframework.web.multipart.MultipartHttpServletRequest
    extends: javax.servlet.http.HttpServletRequest
    methods:
      - {method: getFile getFiles getFileMap getFileNames, flows: channel(request-body) -> result}
  - class: org.springframework.web.reactive.function.server.ServerRequest org.springframework.web.servlet.function.ServerRequest
    methods:
      - {method: queryParam queryParams param params, flows: channel(request-parameter) -> result}
      - {method: pathVariable pathVariables, flows: channel(path-variable) -> result}
      - {method: body bodyToMono bodyToFlux formData, flows: channel(request-body) -> result}
  - class: org.springframework.web.bind.ServletRequestUtils
    methods:
      - {method: getStringParameter getStringParameters getRequiredStringParameter, flows: channel(request-parameter) -> result}

  - class: org.springframework.web.util.HtmlUtils
    methods:
      - {method: htmlEscape htmlEscapeDecimal htmlEscapeHex, removes: less greater single-quote double-quote}
      - {method: htmlUnescape, decodes: entities}
  - class: org.springframework.web.util.JavaScriptUtils
    methods:
      - {method: javaScriptEscape, removes: less greater unescaped-single-quote unescaped-double-quote newline}
  - class: org.springframework.web.util.UriUtils
    methods:
      - {method: encode, keeps: word punctuation percent}
      - {method: encodePathSegment encodeQueryParam, removes: less greater double-quote space slash scheme root}
      - {method: decode, decodes: percent}
  # Only what names the host comes at the start.
  - class: org.springframework.web.util.UriComponentsBuilder javax.ws.rs.core.UriBuilder
    methods:
      - {method: fromUriString fromHttpUrl fromUri fromPath, flows: 1 -> result}
      - {method: scheme uri, flows: 1 -> this, returns: static}
      - {method: host, flows: 1 -> this, prefix: "https://", returns: static}
      - {method: "*", flows: 1+ -> this, prefix: "https://host/", returns: static}
      - {method: toUriString toUri, flows: this -> result as data}
  - {class: org.springframework.web.servlet.support.ServletUriComponentsBuilder, extends: org.springframework.web.util.UriComponentsBuilder}
  - class: org.springframework.util.StringUtils
    methods:
      - {method: hasText hasLength, behaviour: is-empty, with: {is: not}, is: inert textless}
      - {method: isEmpty, behaviour: is-empty, is: inert textless}
      - {method: getFilename, removes: slash climb root scheme}
      - {method: getFilenameExtension, removes: slash punctuation climb root scheme}
      - {method: cleanPath trimWhitespace capitalize, behaviour: same-text, is: inert}
      - {method: replace, behaviour: replace, is: inert}
  - class: org.springframework.util.Assert com.google.common.base.Preconditions org.apache.commons.lang3.Validate
    methods:
      - {method: isTrue state checkArgument checkState, behaviour: require, is: inert textless}
      - {method: checkNotNull notNull notBlank notEmpty, behaviour: same-text, is: inert}
  - class: org.springframework.util.FileCopyUtils org.springframework.util.StreamUtils
    methods:
      - {method: copy, behaviour: copy-stream, is: textless}
  - class: org.springframework.beans.BeanUtils
    methods:
      - {method: copyProperties, flows: 1 2 -> 2, is: textless}
  - class: >-
      org.springframework.beans.factory.BeanFactory org.springframework.core.env.Environment
      org.springframework.expression.ExpressionParser org.springframework.expression.Expression
      org.springframework.core.io.ResourceLoader org.springframework.core.io.FileSystemResource
      org.springframework.core.io.ClassPathResource org.springframework.core.io.UrlResource
      org.springframework.ldap.core.LdapOperations org.springframework.security.crypto.password.PasswordEncoder
    methods:
      - {method: "*"}
  - {class: org.springframework.context.ApplicationContext, extends: org.springframework.beans.factory.BeanFactory}
  - {class: org.springframework.expression.spel.standard.SpelExpressionParser, extends: org.springframework.expression.ExpressionParser}
  - {class: org.springframework.ldap.core.LdapTemplate, extends: org.springframework.ldap.core.LdapOperations}
  - class: org.springframework.context.MessageSource
    methods:
      - {method: getMessage, flows: 2.each -> result as text}
  - class: org.springframework.ldap.support.LdapEncoder org.springframework.security.ldap.LdapEncoder
    methods:
      - {method: filterEncode nameEncode, removes: parenthesis operator}
  - {class: org.springframework.web.servlet.view.RedirectView}
  - class: reactor.core.publisher.Mono reactor.core.publisher.Flux
    extends: java.util.stream.Stream
    methods:
      - {method: just justOrEmpty, flows: 1+ -> result.each}
      - {method: block blockFirst blockLast, flows: this.each -> result}
      - {method: subscribe doOnNext, callback: 1, flows: this.each -> callback(1) result.each}

tasks:
  - id: open-redirect
    sinks:
      - {class: org.springframework.web.servlet.view.RedirectView, method: new setUrl, argument: 1}
      - {method: "org.springframework.security.web.RedirectStrategy::sendRedirect", argument: 3}

  - id: codei
    sinks:
      - {class: org.springframework.expression.ExpressionParser, method: parseExpression parseRaw, argument: 1}

  - id: path-traversal
    sinks:
      - {method: "org.springframework.web.multipart.MultipartFile::transferTo", argument: 1}
      - argument: 1
        method: new
        class: >-
          org.springframework.core.io.FileSystemResource org.springframework.core.io.PathResource
          org.springframework.core.io.ClassPathResource org.springframework.core.io.UrlResource
      - {method: "org.springframework.core.io.ResourceLoader::getResource", argument: 1}
      - {method: "org.springframework.util.FileSystemUtils::deleteRecursively", argument: 1}

  - id: ldapi
    sinks:
      - {class: org.springframework.ldap.core.LdapOperations, method: search searchForObject authenticate, argument: 2}
      - {method: "org.springframework.ldap.filter.HardcodedFilter::new", argument: 1}
