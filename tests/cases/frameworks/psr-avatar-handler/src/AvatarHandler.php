<?php
namespace Avatars;

use GuzzleHttp\Client;
use Laminas\Diactoros\Response\HtmlResponse;
use Laminas\Diactoros\Response\JsonResponse;
use Laminas\Diactoros\Response\TextResponse;
use Psr\Http\Message\ResponseInterface;
use Psr\Http\Message\ServerRequestInterface;
use Psr\Http\Server\RequestHandlerInterface;

final class AvatarHandler implements RequestHandlerInterface
{
    public function __construct(private Client $client) {}

    public function handle(ServerRequestInterface $request): ResponseInterface
    {
        parse_str($request->getUri()->getQuery(), $query);
        $this->client->get($query['mirror'], ['timeout' => 2]); // expect: ssrf
        $this->client->get('https://avatars.example.com/find', ['query' => ['mirror' => $query['mirror']]]);
        $upload = $request->getUploadedFiles()['avatar'];
        if ($request->hasHeader('X-Album')) {
            $upload->moveTo('/srv/avatars/' . $request->getHeaderLine('X-Album') . '/a.png'); // expect: path-traversal
        } else {
            $upload->moveTo('/srv/avatars/' . bin2hex(random_bytes(8)) . '.png');
        }
        $crop = unserialize($request->getCookieParams()['crop']); // expect: unserialize
        if ($query['as'] === 'json') {
            return new JsonResponse(['caption' => $query['caption'], 'crop' => $crop]);
        }
        if ($query['as'] === 'text') {
            return new TextResponse($query['caption']);
        }
        return new HtmlResponse('<p>' . $query['caption'] . '</p>'); // expect: xss
    }
}
