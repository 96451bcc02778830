# Symfony: HttpFoundation, routes, controllers, processes and the HTTP client.
handlers:
  - attribute: Symfony\Component\Routing\Attribute\Route Symfony\Component\Routing\Annotation\Route
    class-prefix: App\Controller\
    flows: channel(route-parameter) -> callback(1+)

classes:
  - class: Symfony\Component\HttpFoundation\Request
    fields:
      query: Symfony\Component\HttpFoundation\InputBag
      request: Symfony\Component\HttpFoundation\InputBag
      cookies: Symfony\Component\HttpFoundation\InputBag
      attributes: Symfony\Component\HttpFoundation\ParameterBag
      headers: Symfony\Component\HttpFoundation\HeaderBag
      server: Symfony\Component\HttpFoundation\ServerBag
      files: Symfony\Component\HttpFoundation\FileBag
    methods:
      - {method: createFromGlobals, returns: Symfony\Component\HttpFoundation\Request}
      - {method: getPayload, returns: Symfony\Component\HttpFoundation\InputBag}
      - {method: get, flows: 2 -> result}
      - &session {method: getSession, returns: Symfony\Component\HttpFoundation\Session\SessionInterface}
      - {method: getUriForPath getRelativeUriForPath, flows: 1 -> result as text, prefix: "https://site.example/"}
      - {method: getContent toArray getRequestUri getPathInfo getUri}
      # These are checked, encoded or not the client's to choose.
      - method: >-
          __construct create duplicate initialize getMethod getRealMethod getHost getHttpHost getPort
          getScheme getSchemeAndHttpHost getBaseUrl getBasePath getScriptName getQueryString getClientIp
          getClientIps getLocale getDefaultLocale getPreferredLanguage getPreferredFormat getRequestFormat
          getFormat getMimeType getContentType getContentTypeFormat getProtocolVersion getTrustedProxies
      - is: textless
        method: >-
          isMethod isMethodSafe isMethodIdempotent isMethodCacheable isSecure isXmlHttpRequest isNoCache
          isFromTrustedProxy hasSession hasPreviousSession setSession setLocale setDefaultLocale setMethod
          setFormat setRequestFormat setTrustedProxies setTrustedHosts overrideGlobals
      - {method: "*", flows: channel(request-headers) -> result}
  - class: Symfony\Component\HttpFoundation\ServerBag
    methods:
      - {method: get getString all, behaviour: variable, with: {name: $_SERVER}, flows: 2 -> result}
      - {method: getHeaders, flows: channel(request-headers) -> result}
      - {method: has set getInt getBoolean, is: textless}
  - class: Symfony\Component\HttpFoundation\Session\SessionInterface Symfony\Component\HttpFoundation\Session\Session
    methods:
      - {method: get, behaviour: session-read}
      - {method: set replace, behaviour: session-write}
      - {method: "*"}
  - class: Symfony\Component\HttpFoundation\RequestStack
    methods:
      - *session
      - method: getCurrentRequest getMainRequest getMasterRequest
        returns: Symfony\Component\HttpFoundation\Request
        unknown-receiver: true
  - class: >-
      Symfony\Component\HttpKernel\Event\RequestEvent Symfony\Component\HttpKernel\Event\ResponseEvent
      Symfony\Component\HttpKernel\Event\ControllerEvent Symfony\Component\HttpKernel\Event\ExceptionEvent
    methods: [{method: getRequest, returns: Symfony\Component\HttpFoundation\Request}]
  - class: &bags >-
      Symfony\Component\HttpFoundation\InputBag Symfony\Component\HttpFoundation\ParameterBag
      Symfony\Component\HttpFoundation\HeaderBag
    methods:
      - {method: get getString, flows: 2 -> result}
      - {method: all keys getIterator getAlpha getAlnum getDigits getDate getEnum}
      - {method: filter, behaviour: filter-channel, with: {channel: request-input}}
      - {method: __construct getInt getBoolean has count contains set add replace remove, is: textless}
      - {method: "*", flows: channel(request-input) -> result}
  - class: Symfony\Component\HttpFoundation\FileBag
    methods:
      - {method: get, returns: Symfony\Component\HttpFoundation\File\UploadedFile}
  - class: Symfony\Component\HttpFoundation\File\UploadedFile
    methods:
      - {method: move, flows: 1 -> channel(file-path)}
      - {method: getContent, flows: channel(uploaded-file) -> result}
      - {method: getClientOriginalPath, flows: channel(request-input) -> result}
      - {method: getRealPath getPathname hashName guessExtension, unknown-receiver: true}
      - {method: "*"}

  - class: Symfony\Component\HttpFoundation\Response
    fields: {headers: Symfony\Component\HttpFoundation\ResponseHeaderBag}
    methods:
      - method: __construct setContent
        parameters: content status headers
        flows:
          - flow: 1 -> channel(response-body)
            unless: {3.$Content-Type: text/plain* text/csv* application/json* application/octet-stream}
          - 3.$Location 3.$location -> channel(redirect-target)
        returns: static
      - {method: "*", returns: static}
  - class: Symfony\Component\HttpFoundation\ResponseHeaderBag
    methods:
      - {method: set, behaviour: content-type, flows: {flow: 2 -> channel(redirect-target), when: {1: Location location}}}
      - {method: add replace, flows: 1.$Location 1.$location -> channel(redirect-target)}
  - class: Symfony\Component\HttpFoundation\StreamedResponse
    fields: {headers: Symfony\Component\HttpFoundation\ResponseHeaderBag}
    methods: [{method: __construct, callback: 1, behaviour: stream, with: {headers: 3}}]
  - class: Symfony\Component\HttpFoundation\JsonResponse
    methods:
      - {method: __construct setContent setData fromJsonString}
      - {method: "*"}
  - class: Symfony\Component\HttpFoundation\RedirectResponse
    fields: {headers: Symfony\Component\HttpFoundation\ResponseHeaderBag}
    methods:
      - {method: __construct setTargetUrl, flows: 1 -> channel(redirect-target)}
      - {method: "*"}
  - class: Symfony\Component\HttpFoundation\BinaryFileResponse
    methods:
      - {method: __construct setFile, flows: 1 -> channel(file-path)}
      - {method: "*"}

  - class: Symfony\Bundle\FrameworkBundle\Controller\AbstractController Symfony\Bundle\FrameworkBundle\Controller\Controller
    methods:
      - {method: redirect, flows: 1 -> channel(redirect-target)}
      - {method: file, flows: 1 -> channel(file-path)}
      - {method: generateUrl, flows: 2 -> result as text, keeps: word punctuation percent}
      - {method: createForm createFormBuilder, returns: Symfony\Component\Form\FormInterface}
      - {method: getDoctrine, returns: Doctrine\Persistence\ManagerRegistry}
      - {method: json redirectToRoute forward addFlash getParameter getUser isGranted isCsrfTokenValid denyAccessUnlessGranted}
  - class: Symfony\Component\Form\FormInterface
    methods:
      - {method: getData createView getErrors}
      - {method: isSubmitted isValid has, is: textless}
      - {method: "*", returns: Symfony\Component\Form\FormInterface}
  - class: Symfony\Component\Routing\Generator\UrlGeneratorInterface Symfony\Component\Routing\RouterInterface
    methods: [{method: generate, flows: 2 -> result as text, keeps: word punctuation percent}]
  - class: Symfony\Component\HtmlSanitizer\HtmlSanitizerInterface Symfony\Component\HtmlSanitizer\HtmlSanitizer
    methods: [{method: sanitize, removes: less greater}]
  - class: Symfony\Component\String\Slugger\SluggerInterface Symfony\Component\String\Slugger\AsciiSlugger
    methods: [{method: slug, keeps: word}]
  - class: Symfony\Component\Filesystem\Path
    methods: [{method: isBasePath, guard: {argument: 2, removes: climb root}, is: textless}]
  - class: Symfony\Component\Ldap\LdapInterface Symfony\Component\Ldap\Ldap
    methods: [{method: escape, removes: parenthesis operator}, {method: "*"}]
  - class: Symfony\Component\DomCrawler\Crawler
    methods: [{method: xpathLiteral}]
  - class: Psr\Container\ContainerInterface
    methods: [{method: get, behaviour: instantiate}, {method: "*"}]
  - class: >-
      Symfony\Component\DependencyInjection\ContainerInterface
      Symfony\Component\DependencyInjection\Container
      Symfony\Component\DependencyInjection\ContainerBuilder
    extends: Psr\Container\ContainerInterface
  - class: Symfony\Component\Process\Process Symfony\Component\Filesystem\Filesystem Symfony\Contracts\HttpClient\HttpClientInterface
    methods: [{method: "*"}]
  - class: Symfony\Component\HttpClient\HttpClient
    methods:
      - {method: create, returns: Symfony\Contracts\HttpClient\HttpClientInterface}

# The constants of a route's requirements.
validators:
  DIGITS POSITIVE_INT DATE_YMD UUID UUID_V4 UUID_V7 ULID UID_RFC4122 UID_BASE32 UID_BASE58: {keeps: digits}
  ASCII_SLUG: {keeps: word}

sources:
  - {class: Symfony\Component\Form\FormInterface, method: getData}
  - {class: *bags, method: get all getString keys getIterator}
  - {class: Symfony\Component\HttpFoundation\Request, method: get getContent toArray}
  - class: Symfony\Component\HttpFoundation\Request
    method: getRequestUri getPathInfo getUri
    removes: scheme root
  - class: Symfony\Component\HttpFoundation\File\UploadedFile
    method: getClientOriginalName getClientOriginalExtension getClientMimeType
    removes: climb root
    unknown-receiver: true
  - {kind: command, class: Symfony\Component\Process\Process, method: getOutput getErrorOutput}

tasks:
  - id: cmdi
    sinks:
      - {class: Symfony\Component\Process\Process, method: __construct fromShellCommandline setCommandLine, argument: 1}
  - id: codei
    sinks:
      - {class: Symfony\Component\Process\PhpProcess, method: __construct, argument: 1}
      - {class: Symfony\Component\ExpressionLanguage\ExpressionLanguage, method: evaluate compile, argument: 1}
  - id: ldapi
    sinks:
      - {class: Symfony\Component\Ldap\LdapInterface Symfony\Component\Ldap\Ldap, method: query, argument: 1 2}
  - id: xpathi
    sinks:
      - {class: Symfony\Component\DomCrawler\Crawler, method: filterXPath evaluate, argument: 1}
  - id: ssrf
    sinks:
      - {class: Symfony\Contracts\HttpClient\HttpClientInterface, method: request, argument: 2}
  - id: path-traversal
    sinks:
      - {class: Symfony\Component\Filesystem\Filesystem, method: remove dumpFile appendToFile readFile mkdir touch chmod chown, argument: 1}
      - {class: Symfony\Component\Filesystem\Filesystem, method: copy rename mirror symlink hardlink, argument: 1 2}
