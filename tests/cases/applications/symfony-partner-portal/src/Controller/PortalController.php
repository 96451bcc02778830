<?php
namespace App\Controller;

use Symfony\Bundle\FrameworkBundle\Controller\AbstractController;
use Symfony\Component\HttpFoundation\{BinaryFileResponse, RedirectResponse, Request, Response};
use Symfony\Component\Routing\Attribute\Route;
use Symfony\Contracts\HttpClient\HttpClientInterface;

class PortalController extends AbstractController
{
    private const BROCHURES = ['spring' => 'spring.pdf', 'winter' => 'winter.pdf'];

    public function __construct(private HttpClientInterface $client) {}

    #[Route('/portal/webhook', methods: ['POST'])]
    public function testWebhook(Request $request): Response
    {
        $payload = json_decode($request->getContent(), true);
        $this->client->request('POST', $payload['endpoint'], ['json' => ['ping' => true]]); // expect: ssrf
        $this->client->request('POST', 'https://audit.example.org/events', ['json' => $payload]);
        return new Response('', 204);
    }

    #[Route('/portal/brochure')]
    public function brochure(Request $request): Response
    {
        $name = $request->query->get('name');
        if (isset(self::BROCHURES[$name])) {
            return new BinaryFileResponse('/srv/brochures/' . self::BROCHURES[$name]);
        }
        return new BinaryFileResponse('/srv/brochures/archive/' . $name); // expect: path-traversal
    }

    #[Route('/portal/leave')]
    public function leave(Request $request): Response
    {
        $target = $request->query->get('target', '');
        if (in_array($target, ['/portal', '/help'], true)) {
            return $this->redirect($target);
        }
        if ($request->query->getBoolean('external')) {
            return new RedirectResponse($target); // expect: open-redirect
        }
        return $this->redirectToRoute('portal_home', ['from' => $target]);
    }
}
