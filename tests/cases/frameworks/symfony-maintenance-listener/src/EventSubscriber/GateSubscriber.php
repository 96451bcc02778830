<?php
namespace App\EventSubscriber;

use Symfony\Component\EventDispatcher\EventSubscriberInterface;
use Symfony\Component\HttpFoundation\RedirectResponse;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\HttpKernel\Event\RequestEvent;
use Symfony\Component\HttpKernel\KernelEvents;
use Symfony\Component\Routing\Generator\UrlGeneratorInterface;
use Symfony\Contracts\HttpClient\HttpClientInterface;

class GateSubscriber implements EventSubscriberInterface
{
    public function __construct(private UrlGeneratorInterface $urls, private HttpClientInterface $http) {}

    public static function getSubscribedEvents(): array
    {
        return [KernelEvents::REQUEST => 'onRequest'];
    }

    public function onRequest(RequestEvent $event): void
    {
        $request = $event->getRequest();
        $next = $request->query->get('next');
        if ($request->query->has('skip')) {
            $event->setResponse(new RedirectResponse($next)); // expect: open-redirect
        } elseif ($request->query->has('wait')) {
            $event->setResponse(new RedirectResponse($this->urls->generate('waiting_room', ['next' => $next])));
        } elseif ($request->query->has('why')) {
            $event->setResponse(new Response("<p>$next is closed</p>", 503)); // expect: xss
        } else {
            $event->setResponse(new Response('<p>Closed to ' . $request->getClientIp() . '</p>', 503));
        }
        $callback = $request->headers->get('X-Notify');
        $this->http->request('POST', $callback); // expect: ssrf
        $this->http->request('POST', 'https://ops.example.com/waiting', ['json' => ['notify' => $callback]]);
    }
}
