# PSR-7 messages, as Slim, Laminas and others use them, and Guzzle.
classes:
  - class: Psr\Http\Message\ServerRequestInterface
    extends: Psr\Http\Message\RequestInterface
    methods: [{method: getServerParams, behaviour: variable, with: {name: $_SERVER}, unknown-receiver: true}]
  - class: Slim\Psr7\Request Slim\Http\Request Slim\Http\ServerRequest Laminas\Diactoros\ServerRequest GuzzleHttp\Psr7\ServerRequest Nyholm\Psr7\ServerRequest
    extends: Psr\Http\Message\ServerRequestInterface
  - class: Psr\Http\Message\RequestInterface
    methods:
      - {method: getUri, returns: Psr\Http\Message\UriInterface}
      - {method: getMethod hasHeader getProtocolVersion}
  - class: Slim\Factory\AppFactory
    methods: [{method: create createFromContainer, returns: Slim\App}]
  - class: Slim\App Slim\Routing\RouteCollectorProxy
    methods:
      - {method: get post put patch delete options any, behaviour: route, callback: 2, flows: channel(route-parameter) -> callback(3)}
  - class: Psr\Http\Message\ResponseInterface
    methods:
      - {method: getBody, returns: Psr\Http\Message\StreamInterface}
      - {method: withHeader withAddedHeader, selector: 1, behaviour: content-type, returns: Psr\Http\Message\ResponseInterface}
      - {method: withRedirect, flows: 1 -> channel(redirect-target), returns: Psr\Http\Message\ResponseInterface}
      - {method: "*", returns: Psr\Http\Message\ResponseInterface}
  - class: Slim\Psr7\Response Slim\Http\Response Laminas\Diactoros\Response GuzzleHttp\Psr7\Response Nyholm\Psr7\Response
    extends: Psr\Http\Message\ResponseInterface
  - class: Psr\Http\Message\StreamInterface
    methods:
      - {method: write, flows: 1 -> channel(response-body), is: textless}
  - class: Laminas\Diactoros\Response\HtmlResponse
    methods: [{method: __construct, flows: 1 -> channel(response-body)}]
  - class: Laminas\Diactoros\Response\RedirectResponse
    methods: [{method: __construct, flows: 1 -> channel(redirect-target)}]

  - {class: GuzzleHttp\Client, extends: GuzzleHttp\ClientInterface}
  - class: GuzzleHttp\ClientInterface
    methods: [{method: "*"}]

sources:
  - class: Psr\Http\Message\ServerRequestInterface
    method: getQueryParams getParsedBody getCookieParams getUploadedFiles
    unknown-receiver: true
  - class: Psr\Http\Message\ServerRequestInterface
    method: getBody getHeader getHeaderLine getHeaders getParam getParams getQueryParam getParsedBodyParam
  - {class: Psr\Http\Message\UriInterface, method: getQuery getPath, removes: scheme root}
  - {class: Psr\Http\Message\UploadedFileInterface, method: getClientFilename getClientMediaType, removes: climb root, unknown-receiver: true}

tasks:
  - id: path-traversal
    sinks:
      - {class: Psr\Http\Message\UploadedFileInterface, method: moveTo, argument: 1, unknown-receiver: true}
  - id: open-redirect
    sinks:
      - {class: Psr\Http\Message\ResponseInterface, method: withHeader, argument: 2, when: Location location}
  - id: ssrf
    sinks:
      - {class: GuzzleHttp\ClientInterface, method: get post put patch delete head getAsync postAsync, argument: 1}
      - {class: GuzzleHttp\ClientInterface, method: request requestAsync, argument: 2}
